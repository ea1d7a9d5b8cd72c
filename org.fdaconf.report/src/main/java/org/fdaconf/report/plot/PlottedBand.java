package org.fdaconf.report.plot;

import java.util.List;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Exclusions;

/**
 * One band of a band table, in the order of its grid.
 *
 * @param nullCurve empty where there is none
 */
record PlottedBand(
    String comparison,
    String symbol,
    double level,
    Grid grid,
    double[] estimate,
    double[] lower,
    double[] upper,
    double[] nullCurve) {

  boolean isPointwise() {
    return symbol.equalsIgnoreCase(BandType.POINTWISE.symbol());
  }

  String name() {
    return BandNames.of(symbol, level);
  }

  boolean excludes(int point) {
    return Exclusions.excludes(lower[point], upper[point], nullCurve[point]);
  }

  List<Exclusion> exclusions() {
    return nullCurve.length == 0
        ? List.of()
        : Exclusions.find(grid, lower, upper, estimate, nullCurve);
  }
}
