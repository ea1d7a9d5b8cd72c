package org.fdaconf.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Least squares of curves on regressors that may repeat each other, point by point. */
public final class Projection {
  private static final double NEGLIGIBLE = 1e-9;

  private Projection() {}

  /**
   * Takes from each curve what the regressors explain. NaN is a gap.
   *
   * @param regressors each with a value for every curve
   */
  public static void remove(List<double[]> regressors, double[][] curves) {
    List<double[]> basis = List.of();
    int[] last = {};
    for (int i = 0; i < curves[0].length; i++) {
      int point = i;
      int[] rows =
          IntStream.range(0, curves.length)
              .filter(row -> !Double.isNaN(curves[row][point]))
              .toArray();
      basis = Arrays.equals(rows, last) ? basis : orthonormal(regressors, rows);
      last = rows;
      double[] values = Arrays.stream(rows).mapToDouble(row -> curves[row][point]).toArray();
      reduce(values, basis);
      for (int k = 0; k < rows.length; k++) {
        curves[rows[k]][point] = values[k];
      }
    }
  }

  private static List<double[]> orthonormal(List<double[]> regressors, int[] rows) {
    List<double[]> basis = new ArrayList<>();
    for (double[] regressor : regressors) {
      double[] rest = Arrays.stream(rows).mapToDouble(row -> regressor[row]).toArray();
      double before = Math.sqrt(dot(rest, rest));
      reduce(rest, basis);
      double length = Math.sqrt(dot(rest, rest));
      if (length > NEGLIGIBLE * before) {
        basis.add(Arrays.stream(rest).map(value -> value / length).toArray());
      }
    }
    return basis;
  }

  private static void reduce(double[] values, List<double[]> basis) {
    for (double[] direction : basis) {
      double share = dot(values, direction);
      Arrays.setAll(values, k -> values[k] - share * direction[k]);
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }
}
