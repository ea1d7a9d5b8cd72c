package org.fdaconf.core;

import java.util.Arrays;
import org.fdaconf.core.internal.region.FlipTest;
import org.fdaconf.core.linalg.Vectors;

/**
 * The region Eflip: the curves that the test of a {@link Comparison} does not reject. That test
 * flips the signs of the residual curves, and joins the mean of the pointwise F, its maximum, and
 * Ec. It looks in every direction, so no share is unseen, and the components serve only {@link
 * #radii}, {@link #coefficients} and {@link #ghostContains}. Its statistic is the largest F.
 *
 * @since 1.1.0
 */
public final class ResampledRegion extends Region {
  /** So many standard errors from θ̂, no draw is as extreme as the sample. */
  private static final double FAR = 1e9;

  private static final double RADIUS_TOLERANCE = 1e-3;

  private final FlipTest flips;

  ResampledRegion(Estimate estimate, RegionOptions options) {
    super(estimate, RegionType.EFLIP, options);
    flips = new FlipTest(estimate.fit(), options);
  }

  /**
   * {@link #test(double[])}, which draws anew for each curve, with its progress.
   *
   * @throws InvalidInputException if the curve is not finite and on the estimate's grid, or the
   *     draws do not fit into memory
   */
  public TestResult test(double[] nullCurve, Progress progress) {
    estimate().grid().requireCurve(nullCurve, "The null curve");
    return flips.test(nullCurve, progress);
  }

  /** Whether the region contains the curve that gave this result: whether p exceeds α. */
  public boolean accepts(TestResult result) {
    return result.p() > (1 - level()) * (1 + 1e-9);
  }

  /**
   * What the p-values come from.
   *
   * @since 1.2.0
   */
  public Calibration calibration() {
    return flips.calibration();
  }

  /** The least p-value that the draws, or all sign patterns of few curves, can give. */
  public double smallestP() {
    return flips.signs().p(0);
  }

  /** Whether the curves have no more sign patterns than there are draws, so that all are used. */
  public boolean isExhaustive() {
    return flips.signs().isExhaustive();
  }

  /** The standard error that the draws add to a p-value; 0 if all sign patterns are used. */
  public double monteCarloError(TestResult result) {
    return flips.error(result.p());
  }

  /** Found by bisection to three digits, at some fifteen tests each; infinite if no p reaches α. */
  @Override
  public double[] radii() {
    double[] radii = new double[components()];
    Arrays.setAll(radii, this::radius);
    return radii;
  }

  private double radius(int component) {
    double deviation = Math.sqrt(eigenvalues()[component]);
    double inside = deviation / FAR;
    double outside = deviation * FAR;
    if (reaches(component, outside)) {
      return Double.POSITIVE_INFINITY;
    }
    while (outside > inside * (1 + RADIUS_TOLERANCE)) {
      double middle = Math.sqrt(inside) * Math.sqrt(outside);
      if (reaches(component, middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private boolean reaches(int component, double distance) {
    double[] curve = estimate().centre();
    Vectors.add(curve, distance, estimate().eigenfunction(component));
    return encloses(curve);
  }

  @Override
  TestResult judge(double[] nullCurve) {
    return test(nullCurve, Progress.NONE);
  }

  @Override
  boolean encloses(double[] curve) {
    return accepts(judge(curve));
  }
}
