package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.model.Row;

/** Whether every cell that the model's terms tell apart has enough independent units. */
final class Attendance implements Predicate<int[]> {
  /** A point is tested where each cell has so many, or all that it ever had. */
  static final int LEAST_UNITS = 3;

  private record Margin(Crossing cells, int[] cellOf, int[] units) {}

  private final List<Row> rows;
  private final int channels;
  private final List<Margin> margins = new ArrayList<>();

  /** Refuses a design with cells that are empty, or that show no variance of their own. */
  Attendance(Arrangement design, Crossing cells, List<Term> terms, List<Row> rows, int[] cellOf) {
    this.rows = rows;
    channels = design.channelCount();
    int[] all = IntStream.range(0, rows.size()).toArray();
    for (Term term : Term.largest(terms)) {
      var own = new Crossing(term.factors());
      int[] ownCells =
          Arrays.stream(cellOf).map(cell -> own.cellWith(f -> cells.level(f, cell))).toArray();
      var margin = new Margin(own, ownCells, count(own, ownCells, all));
      DesignFaults.requireFilled(design, own, margin.units);
      margins.add(margin);
    }
  }

  private int[] count(Crossing cells, int[] cellOf, int[] places) {
    int[] counts = new int[cells.cells()];
    int[] last = new int[counts.length];
    Arrays.fill(last, -1);
    for (int row : places) {
      counts[cellOf[row]] += last[cellOf[row]] == rows.get(row).unit() ? 0 : 1;
      last[cellOf[row]] = rows.get(row).unit();
    }
    return counts;
  }

  @Override
  public boolean test(int[] places) {
    for (Margin margin : margins) {
      int[] seen = count(margin.cells, margin.cellOf, places);
      for (int cell = 0; cell < seen.length; cell++) {
        if (seen[cell] < Math.min(LEAST_UNITS, margin.units[cell])) {
          return false;
        }
      }
    }
    if (channels == 1 || places.length == rows.size()) {
      return true;
    }
    // Channels need as many degrees of freedom among the units.
    return Arrays.stream(places).map(row -> rows.get(row).unit()).distinct().count()
        >= channels + Arrays.stream(places).map(row -> rows.get(row).group()).distinct().count();
  }
}
