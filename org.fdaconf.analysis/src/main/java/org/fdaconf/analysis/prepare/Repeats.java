package org.fdaconf.analysis.prepare;

import java.util.Arrays;

/** What happens where a curve has several values at one position. */
public enum Repeats {
  MEAN,
  /** The first in the order of the rows that is not missing. */
  FIRST,
  FAIL;

  /** Puts each value at its target. NaN stands where no value arrives. */
  public double[] settle(double[] unsorted, int[] targets, int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    int[] counts = new int[size];
    for (int i = 0; i < targets.length; i++) {
      int at = targets[i];
      if (!Double.isNaN(unsorted[i]) && (counts[at]++ == 0 || this == MEAN)) {
        values[at] =
            counts[at] == 1 ? unsorted[i] : values[at] + (unsorted[i] - values[at]) / counts[at];
      }
    }
    return values;
  }
}
