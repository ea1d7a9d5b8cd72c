package org.fdaconf.core.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/**
 * Householder's reduction T = Qᵀ A Q of a symmetric matrix, with Q = Hₙ₋₁ ⋯ H₁ and Hₖ = I − uₖuₖᵀ.
 *
 * @param offDiagonal entry k joins k and k + 1; the last is 0
 * @param reflectors row k holds uₖ, which is zero from index k on
 */
record Tridiagonal(double[] diagonal, double[] offDiagonal, double[][] reflectors) {
  /** A row whose squares sum to less counts as zero, which keeps slow subnormal numbers away. */
  private static final double NEGLIGIBLE = 1e-100;

  private static final int ROWS_PER_TASK = 64;

  /** The time of one entry of a pass, which waits for memory, in operations of a product. */
  private static final int COST_OF_ENTRY = 32;

  /**
   * Reduces a matrix whose largest entry is near 1, and overwrites it with the reflectors.
   *
   * <p>A step is A ← A − u wᵀ − w uᵀ, with y = A u and w = y − (uᵀy / 2) u. One pass over the lower
   * triangle finishes a step and forms the next y.
   */
  static Tridiagonal of(double[][] a, Progress progress) {
    int n = a.length;
    double[] diagonal = new double[n];
    double[] offDiagonal = new double[n];
    double[][] partial = new double[Partition.of(n, ROWS_PER_TASK).parts()][n];
    double[] u = new double[n];
    double[] w = new double[n];
    for (int k = n - 1; k > 0; k--) {
      double left = (double) k / n;
      progress.report(1 - left * left * left);
      double[] next = a[k];
      Kernels.addMultiple(next, -u[k], w, 0, k + 1);
      Kernels.addMultiple(next, -w[k], u, 0, k + 1);
      diagonal[k] = next[k];
      offDiagonal[k - 1] = makeReflector(next, k);
      pass(a, k, u, w, partial);
      u = next;
      Kernels.addMultiple(w, -Kernels.dot(u, w, k) / 2, u, 0, k);
    }
    diagonal[0] = a[0][0] - 2 * u[0] * w[0];
    Arrays.fill(a[0], 0);
    return new Tridiagonal(diagonal, offDiagonal, a);
  }

  /** Turns the first k entries x into the u with (I − u uᵀ) x = (0, …, 0, β), and returns β. */
  private static double makeReflector(double[] x, int k) {
    double last = x[k - 1];
    double others = Kernels.dot(x, x, k - 1);
    if (others < NEGLIGIBLE) {
      Arrays.fill(x, 0);
      return last;
    }
    Arrays.fill(x, k, x.length, 0);
    double beta = -Math.copySign(Math.sqrt(others + last * last), last);
    x[k - 1] = last - beta;
    double scale = 1 / Math.sqrt(beta * (beta - last));
    for (int j = 0; j < k; j++) {
      x[j] *= scale;
    }
    return beta;
  }

  /** Applies the step (u, w) to the leading k rows, then overwrites w with A uₖ. */
  private static void pass(double[][] a, int k, double[] u, double[] w, double[][] partial) {
    double[] next = a[k];
    var rows = Partition.of(k, ROWS_PER_TASK);
    SharedWork.run(
        rows.parts(),
        (double) COST_OF_ENTRY * k * k / 2,
        task -> {
          int part = rows.parts() - 1 - task;
          int end = rows.end(part);
          double[] y = partial[part];
          Arrays.fill(y, 0, end, 0);
          for (int i = rows.start(part); i < end; i++) {
            double[] row = a[i];
            updateAndAdd(row, u, w, u[i], w[i], y, next[i], i + 1);
            y[i] += Kernels.dot(row, next, i);
          }
        });
    Arrays.fill(w, 0, k, 0);
    for (int part = 0; part < rows.parts(); part++) {
      Kernels.addMultiple(w, 1, partial[part], 0, rows.end(part));
    }
  }

  private static void updateAndAdd(
      double[] row,
      double[] u,
      double[] w,
      double ui,
      double wi,
      double[] y,
      double factor,
      int k) {
    for (int j = 0; j < k; j++) {
      double entry = row[j] - (ui * w[j] + wi * u[j]);
      row[j] = entry;
      y[j] += factor * entry;
    }
  }
}
