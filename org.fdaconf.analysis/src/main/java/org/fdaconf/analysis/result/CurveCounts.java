package org.fdaconf.analysis.result;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.support.Text;

/** How many curves, and pairs of them, an estimate rests on. */
public final class CurveCounts {
  private CurveCounts() {}

  /** A paired estimate has two groups too, but its effective size is the whole number of pairs. */
  public static boolean hasIndependentGroups(Estimate estimate) {
    return estimate.groups().size() == 2
        && estimate.effectiveSampleSize() < estimate.groups().get(0).count() * (1 - 1e-9);
  }

  public static OptionalInt pairs(Estimate estimate) {
    return estimate.groups().size() == 2 && !hasIndependentGroups(estimate)
        ? OptionalInt.of(estimate.groups().get(0).count())
        : OptionalInt.empty();
  }

  /** "12", "12 (a: 5, b: 7)" or "36, in 18 pairs". */
  public static String describe(Estimate estimate) {
    OptionalInt pairs = pairs(estimate);
    if (pairs.isPresent()) {
      return estimate.curveCount() + ", in " + Text.count(pairs.getAsInt(), "pair");
    }
    String groups =
        estimate.groups().stream()
            .map(group -> group.name() + ": " + group.count())
            .collect(Collectors.joining(", ", " (", ")"));
    return estimate.curveCount() + (estimate.groups().size() > 1 ? groups : "");
  }
}
