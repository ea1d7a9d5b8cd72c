package org.fdaconf.core;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fdaconf.core.internal.distribution.WeightedSum;
import org.fdaconf.core.internal.region.EllipsoidShape;
import org.fdaconf.core.internal.region.Weighting;
import org.fdaconf.core.support.Lazy;

/**
 * The curves h with Σⱼ ⟨θ̂ − h, vⱼ⟩²/cⱼ² ≤ ξ. Here ξ is the 1 − α quantile of Σⱼ (λⱼ/cⱼ²) χ²₁, or
 * for small samples of Σⱼ (λⱼ/cⱼ²) F(1, df).
 *
 * @since 1.0.0
 */
public final class Ellipsoid extends Region {
  /**
   * Bounds on the two one-sided Hausdorff distances between the ghost region and the region that
   * the true covariance would give: the paper's Theorems 2 and 3.
   */
  public record HausdorffBounds(double ghostToTrue, double trueToGhost) {}

  private final EllipsoidShape shape;
  private final WeightedSum distribution;
  private final Supplier<Double> criticalValue;

  Ellipsoid(Estimate estimate, RegionType type, RegionOptions options) {
    super(estimate, type, options);
    shape = EllipsoidShape.of((Weighting.OfEllipsoid) type.weighting(), eigenvalues());
    distribution = shape.distribution(degreesOfFreedom());
    criticalValue = new Lazy<>(() -> distribution.upperQuantile(1 - level()));
  }

  /** ξ. */
  public double criticalValue() {
    return criticalValue.get();
  }

  @Override
  public double[] radii() {
    double xi = criticalValue();
    return Arrays.stream(shape.squaredAxes()).map(c2 -> Math.sqrt(xi * c2)).toArray();
  }

  /**
   * Plug-in values of √(Σⱼ 8 ξ c₁² ‖Ĉ − C‖²/αⱼ²), and of that plus √(ξ c_J²). The gaps αⱼ are those
   * of the estimated eigenvalues, so a repeated one gives infinity. ‖Ĉ − C‖² is replaced by its
   * Gaussian bound ((Σλ)² + Σλ²)/df, and by 0 where the covariance is known.
   */
  public HausdorffBounds hausdorffBounds() {
    double[] all = estimate().eigenvalues(components() + 1);
    double inverseSquaredGaps = 0;
    for (int j = 0; j < components(); j++) {
      double below = all[j] - (j + 1 < all.length ? all[j + 1] : 0);
      double gap = j == 0 ? below : Math.min(below, all[j - 1] - all[j]);
      inverseSquaredGaps += 1 / (gap * gap);
    }
    double[] radii = radii();
    double rotation = 0;
    if (estimate().degreesOfFreedom().isPresent()) {
      double trace = estimate().totalVariance();
      double squaredError =
          trace
              * trace
              * (1 + estimate().fit().spectrum().sumOfSquaredShares())
              / estimate().degreesOfFreedom().getAsDouble();
      rotation = radii[0] * Math.sqrt(8 * squaredError * inverseSquaredGaps);
    }
    return new HausdorffBounds(rotation, rotation + radii[radii.length - 1]);
  }

  @Override
  TestResult judge(double[] nullCurve) {
    double[] coefficients = coefficients(nullCurve);
    double statistic = statistic(coefficients);
    double logP = Math.min(0, distribution.logUpperTail(statistic));
    return new TestResult(statistic, logP / Math.log(10), unseenShare(nullCurve, coefficients));
  }

  @Override
  boolean encloses(double[] curve) {
    double[] coefficients = coefficients(curve);
    return statistic(coefficients) <= criticalValue();
  }

  private double statistic(double[] coefficients) {
    double sum = 0;
    for (int j = 0; j < coefficients.length; j++) {
      sum += coefficients[j] * coefficients[j] / shape.squaredAxes()[j];
    }
    return sum;
  }
}
