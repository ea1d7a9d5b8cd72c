package org.fdaconf.core.internal.model;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * One subject in one repeated cell. Rows come in the order of unit, subject and visit.
 *
 * @param unit the subject, or its cluster: what is independent
 * @param group the set of units with its spread
 * @param visit the repeated cell
 * @param weight its precision, beside the other rows'
 * @param curves one for each channel, with NaN where nothing was measured
 */
public record Row(int unit, int subject, int group, int visit, double weight, double[][] curves) {
  public boolean has(int point) {
    return has(curves, point);
  }

  /** Channels are tested together, so a row needs them all. */
  public static boolean has(double[][] curves, int point) {
    for (double[] curve : curves) {
      if (Double.isNaN(curve[point])) {
        return false;
      }
    }
    return true;
  }

  /** The runs of rows that agree in a number, such as their subject. */
  static Units runs(List<Row> rows, ToIntFunction<Row> key) {
    int[] starts =
        IntStream.rangeClosed(0, rows.size())
            .filter(
                r ->
                    r == 0
                        || r == rows.size()
                        || key.applyAsInt(rows.get(r)) != key.applyAsInt(rows.get(r - 1)))
            .toArray();
    int[] ids = new int[starts.length - 1];
    int[] groups = new int[ids.length];
    for (int run = 0; run < ids.length; run++) {
      ids[run] = key.applyAsInt(rows.get(starts[run]));
      groups[run] = rows.get(starts[run]).group;
    }
    return new Units(starts, ids, groups, new double[0]);
  }
}
