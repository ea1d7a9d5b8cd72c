package org.fdaconf.core.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/** Multiplies out the reflections of a {@link Tridiagonal} reduction. */
final class Reflections {
  private static final int SMALL_BLOCK = 6;
  private static final int LARGE_BLOCK = 24;
  private static final int LARGE_SIDE = 200;

  private Reflections() {}

  /** Q = Hₙ₋₁ ⋯ H₁ in padded rows. It starts from the right, where only a corner differs from I. */
  static double[][] product(double[][] reflectors, Progress progress) {
    int n = reflectors.length;
    double[][] q = new double[n][Kernels.padded(n)];
    for (int i = 0; i < n; i++) {
      q[i][i] = 1;
    }
    int block = n < LARGE_SIDE ? SMALL_BLOCK : LARGE_BLOCK;
    double[][] work = new double[block][Kernels.padded(n)];
    for (int side = (n - 1) % block + 1; side <= n; side += block) {
      double done = (double) side / n;
      progress.report(done * done * done);
      double[][] u = Arrays.copyOfRange(reflectors, Math.max(0, side - block), side);
      reflect(Arrays.copyOf(q, side), u, Arrays.copyOf(work, u.length));
    }
    return q;
  }

  /**
   * Applies several reflections to the square M as two matrix products: M ← M + Σⱼ uⱼ wⱼᵀ, with wⱼ
   * = −(Mᵀuⱼ + Σₗ (uⱼᵀuₗ) wₗ) over l below j.
   */
  private static void reflect(double[][] m, double[][] u, double[][] w) {
    int side = m.length;
    double[][] overlap = new double[u.length][u.length];
    for (int j = 0; j < u.length; j++) {
      for (int l = 0; l < j; l++) {
        overlap[j][l] = Kernels.dot(u[j], u[l], side);
      }
    }
    var strips = Partition.strips(side);
    SharedWork.run(
        strips.parts(),
        4.0 * u.length * side * side,
        strip -> {
          int from = strips.start(strip);
          int to = strips.end(strip);
          for (double[] row : w) {
            Arrays.fill(row, from, to, 0);
          }
          Kernels.addProduct(w, u, m, from, to);
          for (int j = 0; j < u.length; j++) {
            double[] row = w[j];
            for (int l = 0; l < j; l++) {
              Kernels.addMultiple(row, overlap[j][l], w[l], from, to);
            }
            for (int t = from; t < to; t++) {
              row[t] = -row[t];
            }
          }
          Kernels.addTransposedProduct(m, u, 0, w, from, to);
        });
  }
}
