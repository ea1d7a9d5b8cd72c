package org.fdaconf.core.internal.guard;

import org.fdaconf.core.internal.flip.Lanes;

/**
 * Whether and where an effect shows.
 *
 * @param error the Monte Carlo standard error of p
 * @param threshold exactly the points whose statistic exceeds it have an adjusted p ≤ α
 */
public record Verdict(double p, double error, double[] adjustedP, double threshold) {
  /** What both calibrations allow. */
  Verdict and(Verdict other) {
    double[] larger = adjustedP.clone();
    Lanes.raise(larger, other.adjustedP);
    return new Verdict(
        Math.max(p, other.p),
        p >= other.p ? error : other.error,
        larger,
        Math.max(threshold, other.threshold));
  }
}
