package org.fdaconf.core.internal.band;

import java.util.Arrays;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.QuietPoints;
import org.fdaconf.core.linalg.Kernels;

/**
 * How quickly the standardised estimate changes from point to point.
 *
 * <p>At each point it is ⟨Z, e(t)⟩ for a standard normal Z and the unit vector e(t) ∝ (√λⱼ vⱼ(t)).
 * The distance between two points is the angle between their vectors, the arc cosine of their
 * correlation. It depends on the units of neither the curves nor the grid.
 */
final class Roughness {
  private final Eigenpairs pairs;
  private final double[] standardError;
  private final QuietPoints quiet;

  /** What makes (√λⱼ vⱼ(t)) a unit vector, together with a quiet point's own direction. */
  private final double[] inverseNorm;

  Roughness(Estimate estimate) {
    pairs = Fit.of(estimate).spectrum().eigenpairs(Progress.NONE);
    standardError = estimate.standardError();
    quiet = QuietPoints.of(pairs, standardError);
    inverseNorm = new double[standardError.length];
    Arrays.setAll(
        inverseNorm, i -> quiet.scale(i) / (quiet.rest(i) > 0 ? 1 : Math.sqrt(quiet.shown()[i])));
  }

  boolean varies(int point) {
    return standardError[point] > 0;
  }

  /**
   * The distance from each point i to point i + offset. What the eigenpairs miss of a quiet point
   * counts as uncorrelated, which errs on the safe side.
   */
  double[] distances(int offset) {
    double[] distances = new double[standardError.length - offset];
    for (int j = 0; j < pairs.values().length; j++) {
      double[] unit = pairs.functions()[j].clone();
      Kernels.scale(unit, inverseNorm, Math.sqrt(pairs.values()[j]));
      for (int i = 0; i < distances.length; i++) {
        double difference = unit[i + offset] - unit[i];
        distances[i] += difference * difference;
      }
    }
    // From the chord, since a correlation near 1 has lost the digits that matter.
    for (int i = 0; i < distances.length; i++) {
      double chord =
          Math.sqrt(
              distances[i] + Math.pow(quiet.rest(i), 2) + Math.pow(quiet.rest(i + offset), 2));
      distances[i] = 2 * Math.asin(Math.min(chord / 2, 1));
    }
    return distances;
  }
}
