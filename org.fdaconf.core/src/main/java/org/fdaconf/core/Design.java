package org.fdaconf.core;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.MeanDesigns;
import org.fdaconf.core.internal.estimate.RegressionDesign;
import org.fdaconf.core.internal.estimate.SuppliedDesign;

/**
 * Which curve is estimated, and from what. {@link Estimate#of} does the work.
 *
 * @since 1.0.0
 */
public final class Design {
  private final Function<Progress, Fit> fitter;

  Design(Function<Progress, Fit> fitter) {
    this.fitter = fitter;
  }

  /** The mean curve, with n − 1 degrees of freedom. */
  public static Design oneSample(Curves curves) {
    return new Design(progress -> MeanDesigns.oneSample(curves.sample(), progress));
  }

  /** The difference of two independent groups' means, a − b, by {@link Variances#WELCH}. */
  public static Design twoSample(Curves a, Curves b) {
    return twoSample(a, b, Variances.WELCH);
  }

  public static Design twoSample(Curves a, Curves b, Variances variances) {
    return new Design(
        progress -> MeanDesigns.twoSample(a.sample(), b.sample(), variances, progress));
  }

  /** The mean of the differences a − b, where curve i of a and curve i of b are one pair. */
  public static Design paired(Curves a, Curves b) {
    return new Design(progress -> MeanDesigns.paired(a.sample(), b.sample(), progress));
  }

  /**
   * The contrast Σ cₖ βₖ(t) in the model Yᵢ(t) = β₀(t) + Σ xᵢₖ βₖ(t) + εᵢ(t).
   *
   * @param covariates one row for each curve, without a column for the intercept
   * @param contrast the intercept's weight, then each covariate's: {0, 1} is a simple slope
   * @throws InvalidInputException if the covariates or weights are not finite or do not match, the
   *     weights are all zero, the curves are too few, or the contrast cannot be estimated
   */
  public static Design regression(Curves curves, double[][] covariates, double[] contrast) {
    RegressionDesign design = RegressionDesign.of(curves.sample(), covariates, contrast);
    return new Design(design::fit);
  }

  /**
   * Any estimator's curve, with the known covariance of that estimate itself.
   *
   * @throws InvalidInputException as {@link #supplied(Grid, double[], double[][], int,
   *     OptionalDouble)} does
   */
  public static Design supplied(Grid grid, double[] centre, double[][] covariance) {
    return supplied(grid, centre, covariance, 1, OptionalDouble.empty());
  }

  /**
   * Any estimator's curve, with an estimated covariance of that estimate itself.
   *
   * @throws InvalidInputException as {@link #supplied(Grid, double[], double[][], int,
   *     OptionalDouble)} does
   */
  public static Design supplied(
      Grid grid, double[] centre, double[][] covariance, double degreesOfFreedom) {
    return supplied(grid, centre, covariance, 1, OptionalDouble.of(degreesOfFreedom));
  }

  /**
   * An estimate whose covariance is the given one divided by {@code curves}, as that of a mean is.
   *
   * @param degreesOfFreedom empty where the covariance is known
   * @throws InvalidInputException if the centre or the covariance is not finite and on the grid,
   *     the covariance is not symmetric, has a negative variance or is too large, or the curves or
   *     degrees of freedom are below 1
   */
  public static Design supplied(
      Grid grid,
      double[] centre,
      double[][] covariance,
      int curves,
      OptionalDouble degreesOfFreedom) {
    grid.requireCurve(centre, "The estimate");
    for (int row = 0; row < covariance.length; row++) {
      grid.requireCurve(covariance[row], "Row " + (row + 1) + " of the covariance");
    }
    SuppliedDesign design = SuppliedDesign.of(grid, centre, covariance, curves, degreesOfFreedom);
    return new Design(design::fit);
  }

  Fit fit(Progress progress) {
    return fitter.apply(progress);
  }
}
