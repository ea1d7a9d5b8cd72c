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
 * @param note why it was not, or on how many points it was; empty for a complete curve
 */
public record ScoredCurve(
    String key, String name, @Nullable String group, @Nullable CurveScore score, String note) {
  public boolean isOutside() {
    return score != null && score.isOutside();
  }

  public String verdict() {
    return score == null ? "not scored" : score.isOutside() ? "outside" : "inside";
  }
}
