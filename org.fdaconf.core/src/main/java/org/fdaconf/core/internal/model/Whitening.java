package org.fdaconf.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.linalg.Vectors;

/**
 * Makes a pattern's rows uncorrelated and of one variance, if the working covariance holds. Least
 * squares on such rows is the mixed model's generalised least squares.
 */
final class Whitening {
  /** Takes out a shift that the rows of each run share: x − f v (v·x), with v a shift's image. */
  private record Shift(Units runs, double[] image, double[] forward, double[] backward) {
    void apply(double[] x, double[] factors) {
      double[] along = runs.products(image, x);
      Arrays.setAll(along, run -> along[run] * factors[run]);
      runs.add(x, along, image);
    }
  }

  private final Pattern pattern;
  private final double[] scales;

  /** Each subject's Cholesky factor; none unless the visits have a covariance of their own. */
  private final double[][][] roots;

  private final List<Shift> shifts = new ArrayList<>();

  Whitening(Pattern pattern, WorkingCovariance covariance) {
    this.pattern = pattern;
    scales =
        pattern.rows().stream()
            .mapToDouble(row -> Math.sqrt(row.weight() / covariance.own))
            .toArray();
    roots = new double[covariance.isUnstructured() ? pattern.subjects().count() : 0][][];
    Arrays.setAll(roots, subject -> covariance.root(pattern.visits(subject)));
    addShift(pattern.subjects(), covariance.subject);
    addShift(pattern.units(), covariance.cluster);
  }

  private void addShift(Units runs, double variance) {
    if (variance > 0) {
      double[] image = levels();
      double[] squares = runs.products(image, image);
      shifts.add(
          new Shift(
              runs,
              image,
              Arrays.stream(squares).map(s -> (1 / Math.sqrt(1 + variance * s) - 1) / s).toArray(),
              Arrays.stream(squares).map(s -> (Math.sqrt(1 + variance * s) - 1) / s).toArray()));
    }
  }

  /** What becomes of a 1 in every row. */
  double[] levels() {
    double[] ones = new double[scales.length];
    Arrays.fill(ones, 1);
    return apply(ones);
  }

  /** By about how much it can magnify rounding. */
  double gain() {
    double least = 1;
    for (double[][] root : roots) {
      for (int i = 0; i < root.length; i++) {
        least = Math.min(least, root[i][i]);
      }
    }
    return 4 * Vectors.largest(scales) / least;
  }

  double[] apply(double[] values) {
    double[] x = new double[values.length];
    Arrays.setAll(x, row -> values[row] * scales[row]);
    for (int subject = 0; subject < roots.length; subject++) {
      double[][] root = roots[subject];
      int start = pattern.subjects().start(subject);
      for (int i = 0; i < root.length; i++) {
        for (int j = 0; j < i; j++) {
          x[start + i] -= root[i][j] * x[start + j];
        }
        x[start + i] /= root[i][i];
      }
    }
    shifts.forEach(shift -> shift.apply(x, shift.forward));
    return x;
  }

  double[] undo(double[] whitened) {
    double[] x = whitened.clone();
    for (int s = shifts.size() - 1; s >= 0; s--) {
      shifts.get(s).apply(x, shifts.get(s).backward);
    }
    for (int subject = 0; subject < roots.length; subject++) {
      double[][] root = roots[subject];
      int start = pattern.subjects().start(subject);
      for (int i = root.length - 1; i >= 0; i--) {
        x[start + i] *= root[i][i];
        for (int j = 0; j < i; j++) {
          x[start + i] += root[i][j] * x[start + j];
        }
      }
    }
    Arrays.setAll(x, row -> x[row] / scales[row]);
    return x;
  }

  /** Of a design whose columns have a value for each of all rows. */
  ColumnSpace space(List<double[]> columns) {
    return new ColumnSpace(
        scales.length, columns.stream().map(pattern::pick).map(this::apply).toList());
  }
}
