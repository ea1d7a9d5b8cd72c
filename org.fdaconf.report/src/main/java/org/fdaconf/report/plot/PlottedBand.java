package org.fdaconf.report.plot;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Exclusions;
import org.fdaconf.core.support.Margins;

/**
 * One band, in the order of its grid.
 *
 * @param name for the legend
 * @param pValue as "p = 0.03 (Ecs)"; empty where the table has none
 * @param lower like {@code upper}, infinite on the open side of a one-sided band
 * @param nullCurve empty where there is none
 * @param margins where the band is about equivalence; it then has no null curve
 */
record PlottedBand(
    String comparison,
    String name,
    boolean isPointwise,
    String pValue,
    Grid grid,
    double[] estimate,
    double[] lower,
    double[] upper,
    double[] nullCurve,
    Optional<Margins> margins) {

  /** Whether the band is compared with anything. */
  boolean isJudged() {
    return margins.isPresent() || nullCurve.length > 0;
  }

  /** Whether the band excludes the null curve there, or reaches beyond its margins. */
  boolean isMarked(int point) {
    return margins.isPresent()
        ? margins.get().room(point, lower[point], upper[point]) < 0
        : Exclusions.excludes(lower[point], upper[point], nullCurve[point]);
  }

  /** The stretches of the points that {@link #isMarked}. */
  List<Exclusion> marked() {
    if (margins.isPresent()) {
      return margins.get().breaches(lower, upper);
    }
    return nullCurve.length == 0
        ? List.of()
        : Exclusions.find(grid, lower, upper, estimate, nullCurve);
  }
}
