package org.fdaconf.core.internal.region;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.distribution.WeightedChiSquare;
import org.fdaconf.core.internal.distribution.WeightedF;
import org.fdaconf.core.internal.distribution.WeightedSum;

/** The paper's cⱼ² for the first J eigenvalues. Rc and Rc1 borrow those of Ec and Ec1. */
public record EllipsoidShape(double[] eigenvalues, double[] squaredAxes) {
  public static EllipsoidShape of(RegionType type, double[] eigenvalues) {
    double[] squaredAxes = new double[eigenvalues.length];
    RegionType plain = type.largeSample();
    double tail = 0;
    for (int j = eigenvalues.length - 1; j >= 0; j--) {
      tail += eigenvalues[j];
      squaredAxes[j] =
          switch (plain) {
            case ENORM -> 1;
            case EPC -> eigenvalues[j];
            case EC, RC -> Math.sqrt(eigenvalues[j]);
            case EC1, RC1 -> Math.sqrt(tail);
            default -> throw new IllegalArgumentException(type + " has no fixed axes");
          };
    }
    return new EllipsoidShape(eigenvalues, squaredAxes);
  }

  /** λⱼ/cⱼ². */
  double[] weights() {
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
