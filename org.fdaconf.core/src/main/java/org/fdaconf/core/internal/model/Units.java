package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The independent units among a model's rows: subjects, or clusters. A unit's rows follow each
 * other, and are resampled together.
 *
 * @param starts each unit's first row, and last the number of rows
 * @param ids each unit's place among all of the study, ascending, which decides its signs
 * @param groups for each unit, the set of those with its spread; empty if regular
 * @param levels what a shift of a whole unit does to each of its rows; empty if regular
 */
public record Units(int[] starts, int[] ids, int[] groups, double[] levels) {
  /** Each has the same rows, which are orthonormal contrasts of its cells. */
  static Units regular(int count, int rowsEach) {
    return new Units(
        IntStream.rangeClosed(0, count).map(unit -> unit * rowsEach).toArray(),
        IntStream.range(0, count).toArray(),
        new int[0],
        new double[0]);
  }

  public boolean isRegular() {
    return groups.length == 0;
  }

  public int count() {
    return ids.length;
  }

  public int start(int unit) {
    return starts[unit];
  }

  public int end(int unit) {
    return starts[unit + 1];
  }

  /** For each unit, Σ x y over its rows. */
  public double[] products(double[] x, double[] y) {
    double[] sums = new double[count()];
    for (int unit = 0; unit < sums.length; unit++) {
      double sum = 0;
      for (int row = starts[unit], end = starts[unit + 1]; row < end; row++) {
        sum += x[row] * y[row];
      }
      sums[unit] = sum;
    }
    return sums;
  }

  /** Adds to each unit's rows its own multiple of x. */
  public void add(double[] sum, double[] factors, double[] x) {
    for (int unit = 0; unit < factors.length; unit++) {
      for (int row = start(unit); row < end(unit); row++) {
        sum[row] += factors[unit] * x[row];
      }
    }
  }

  /** Each row gets the mean over its unit's rows. */
  public double[] means(double[] values) {
    double[] means = new double[values.length];
    for (int unit = 0; unit < count(); unit++) {
      double sum = 0;
      for (int row = start(unit); row < end(unit); row++) {
        sum += values[row];
      }
      Arrays.fill(means, start(unit), end(unit), sum / (end(unit) - start(unit)));
    }
    return means;
  }
}
