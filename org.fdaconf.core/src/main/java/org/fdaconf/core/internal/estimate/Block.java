package org.fdaconf.core.internal.estimate;

import java.util.Arrays;

/**
 * One independent sample's part in an estimate: θ̂ gains {@code loading} times the curves'
 * coefficient on the first row of the basis, and its covariance gains {@code varianceFactor} times
 * the cross-products of the residuals.
 *
 * @param basis orthonormal rows, with one entry for each curve, that span the design
 * @param constantWeight what θ̂ gains when 1 is added to every curve, exactly
 */
record Block(
    Sample sample, double[][] basis, double loading, double constantWeight, double varianceFactor) {

  /** The mean of the sample, with a sign. */
  static Block mean(Sample sample, int sign, double varianceFactor) {
    double[] constant = new double[sample.count()];
    Arrays.fill(constant, 1 / Math.sqrt(sample.count()));
    return new Block(sample, new double[][] {constant}, sign * constant[0], sign, varianceFactor);
  }

  int degreesOfFreedom() {
    return sample.count() - basis.length;
  }
}
