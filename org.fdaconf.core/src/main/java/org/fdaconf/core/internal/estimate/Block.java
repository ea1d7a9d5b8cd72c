package org.fdaconf.core.internal.estimate;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Text;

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

  /** A contrast of a linear model, with one covariance for all the sample's curves. */
  static Block of(Sample sample, LinearModel model, double[] contrast, double constantWeight) {
    double loading = Vectors.length(contrast);
    return new Block(
        sample,
        model.basisFrom(contrast),
        loading,
        constantWeight,
        loading * loading / model.degreesOfFreedom());
  }

  /** A multiple of the sample's mean. */
  static Block mean(Sample sample, double weight, double varianceFactor) {
    double[] constant = LinearModel.ofMean(sample.count()).basis(0);
    return new Block(
        sample, new double[][] {constant}, weight * constant[0], weight, varianceFactor);
  }

  /** A multiple of a mean whose covariance is S/n. */
  static Block ownVariance(Sample sample, double weight) {
    double n = sample.count();
    if (n < 2) {
      throw new InvalidInputException(
          "%s has only %s. At least 2 are needed to see how curves vary."
              .formatted(Text.quote(sample.name()), Text.count(sample.count(), "curve")));
    }
    return mean(sample, weight, weight * weight / (n * (n - 1)));
  }

  int degreesOfFreedom() {
    return sample.count() - basis.length;
  }
}
