package org.fdaconf.core.internal.region;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.distribution.WeightedChiSquare;
import org.fdaconf.core.internal.distribution.WeightedF;
import org.fdaconf.core.internal.distribution.WeightedSum;

/** The paper's cⱼ² for the first J eigenvalues. */
public record EllipsoidShape(double[] eigenvalues, double[] squaredAxes) {
  public static EllipsoidShape of(Weighting.OfEllipsoid weighting, double[] eigenvalues) {
    return new EllipsoidShape(eigenvalues, weighting.squaredAxes(eigenvalues));
  }

  /** λⱼ/cⱼ². */
  public double[] weights() {
    return IntStream.range(0, eigenvalues.length)
        .mapToDouble(j -> eigenvalues[j] / squaredAxes[j])
        .toArray();
  }

  /** The distribution of the statistic under the null hypothesis. */
  public WeightedSum distribution(OptionalDouble degreesOfFreedom) {
    return degreesOfFreedom.isPresent()
        ? WeightedF.of(weights(), degreesOfFreedom.getAsDouble())
        : WeightedChiSquare.of(weights());
  }
}
