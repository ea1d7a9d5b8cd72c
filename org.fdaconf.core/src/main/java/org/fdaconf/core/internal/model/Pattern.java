package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.List;

/**
 * The rows that some points have in common.
 *
 * @param places each row's among all
 */
record Pattern(int[] places, List<Row> rows, Units subjects, Units units) {
  static Pattern of(List<Row> all, int[] places) {
    List<Row> rows = Arrays.stream(places).mapToObj(all::get).toList();
    return new Pattern(places, rows, Row.runs(rows, Row::subject), Row.runs(rows, Row::unit));
  }

  double[] values(int point, int channel) {
    double[] values = new double[places.length];
    Arrays.setAll(values, row -> rows.get(row).curves()[channel][point]);
    return values;
  }

  /** Of a value for each of all rows. */
  double[] pick(double[] all) {
    double[] values = new double[places.length];
    Arrays.setAll(values, row -> all[places[row]]);
    return values;
  }

  /** A subject's visits, as bits. */
  int visits(int subject) {
    int visits = 0;
    for (int row = subjects.start(subject); row < subjects.end(subject); row++) {
      visits |= 1 << rows.get(row).visit();
    }
    return visits;
  }
}
