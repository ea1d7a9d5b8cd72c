package org.fdaconf.core.internal.band;

import java.util.Arrays;
import org.fdaconf.core.Estimate;

/**
 * How quickly the standardised estimate changes from point to point.
 *
 * <p>At each point it is ⟨Z, e(t)⟩ for a standard normal Z and the unit vector e(t) ∝ (√λⱼ vⱼ(t)).
 * The distance between two points is the angle between their vectors, the arc cosine of their
 * correlation. It depends on the units of neither the curves nor the grid.
 */
final class Roughness {
  private final Estimate estimate;
  private final double[] standardError;
  private final double[] roots;

  /** 1 / ‖(√λⱼ vⱼ(t))‖, or 0 where the eigenpairs do not resolve the point's variance. */
  private final double[] inverseNorm;

  Roughness(Estimate estimate) {
    this.estimate = estimate;
    standardError = estimate.standardError();
    roots = Arrays.stream(estimate.eigenvalues()).map(Math::sqrt).toArray();
    double[] resolved = new double[standardError.length];
    for (int j = 0; j < roots.length; j++) {
      double[] eigenfunction = estimate.eigenfunction(j);
      for (int i = 0; i < resolved.length; i++) {
        double share = varies(i) ? roots[j] * eigenfunction[i] / standardError[i] : 0;
        resolved[i] += share * share;
      }
    }
    inverseNorm = new double[resolved.length];
    for (int i = 0; i < resolved.length; i++) {
      if (resolved[i] > 0.5 && resolved[i] < 2) {
        inverseNorm[i] = 1 / (standardError[i] * Math.sqrt(resolved[i]));
      }
    }
  }

  boolean varies(int point) {
    return standardError[point] > 0;
  }

  /**
   * The distance from each point i to point i + offset. A point whose variance is too small beside
   * the others' for the eigenpairs to show it counts as uncorrelated, which errs on the safe side.
   */
  double[] distances(int offset) {
    double[] distances = new double[standardError.length - offset];
    for (int j = 0; j < roots.length; j++) {
      double[] unit = estimate.eigenfunction(j);
      for (int i = 0; i < unit.length; i++) {
        unit[i] *= roots[j] * inverseNorm[i];
      }
      for (int i = 0; i < distances.length; i++) {
        double difference = unit[i + offset] - unit[i];
        distances[i] += difference * difference;
      }
    }
    // From the chord, since a correlation near 1 has lost the digits that matter.
    for (int i = 0; i < distances.length; i++) {
      boolean resolved = inverseNorm[i] > 0 && inverseNorm[i + offset] > 0;
      distances[i] =
          resolved ? 2 * Math.asin(Math.min(Math.sqrt(distances[i]) / 2, 1)) : Math.PI / 2;
    }
    return distances;
  }
}
