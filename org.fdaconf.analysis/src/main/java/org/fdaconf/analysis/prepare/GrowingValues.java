package org.fdaconf.analysis.prepare;

import java.util.Arrays;

/** A list of primitive numbers that starts small, since a table may hold a million short ones. */
final class GrowingValues {
  private double[] values = {};
  private int size;

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 2);
    }
    values[size++] = value;
  }

  /** Empties the list, so that the table is never held twice. */
  double[] take() {
    double[] taken = Arrays.copyOf(values, size);
    values = new double[0];
    size = 0;
    return taken;
  }
}
