package org.fdaconf.analysis.reference;

import org.fdaconf.core.CurveScore;
import org.jspecify.annotations.Nullable;

/**
 * What became of one row.
 *
 * @param key the row's key
 * @param name its identifier, or else its key
 * @param group empty without groups; null if the row names none
 * @param score null if the curve was not scored
 * @param decided false if it was not scored, or stays in the band on too few points to be called
 *     inside
 * @param note why it was not, or on how many points it was; empty for a complete curve
 */
public record ScoredCurve(
    String key,
    String name,
    @Nullable String group,
    @Nullable CurveScore score,
    boolean decided,
    String note) {
  public boolean isOutside() {
    return score != null && score.isOutside();
  }

  public String verdict() {
    return score == null
        ? "not scored"
        : !decided ? "too few points" : isOutside() ? "outside" : "inside";
  }
}
