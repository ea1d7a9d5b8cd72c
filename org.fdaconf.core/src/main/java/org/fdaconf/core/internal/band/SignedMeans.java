package org.fdaconf.core.internal.band;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Σᵢ gᵢ rowᵢ / n on a strip of points, for many draws of random signs g.
 *
 * <p>Five rows have only 32 signed sums. These are tabulated, and a draw picks one with five random
 * bits: one addition in place of five multiplications and five additions.
 */
final class SignedMeans {
  private static final int BITS = 5;
  private static final int MASK = (1 << BITS) - 1;
  private static final int TABLES = 4;

  private final double[][] sums;
  private final double[][][] tables;
  private final double[] term;

  SignedMeans(int draws, int width) {
    sums = new double[draws][width];
    tables = new double[TABLES][1 << BITS][width];
    term = new double[width];
  }

  /**
   * One mean for each draw, on the points {@code from} to {@code to} − 1, moved to index 0. The
   * signs depend on the random stream and the number of rows alone. The next call overwrites the
   * result.
   */
  double[][] draw(
      double[][] rows, int from, int to, UniformRandomProvider random, Runnable heartbeat) {
    int width = to - from;
    for (double[] sum : sums) {
      Arrays.fill(sum, 0);
    }
    for (int first = 0; first < rows.length; first += TABLES * BITS) {
      heartbeat.run();
      for (int k = 0; k < TABLES; k++) {
        tabulate(tables[k], rows, first + k * BITS, from, width);
      }
      for (double[] sum : sums) {
        add(sum, random.nextInt(), width);
      }
    }
    return sums;
  }

  /** Bit b of an entry's index is set where row first + b is subtracted. */
  private void tabulate(double[][] table, double[][] rows, int first, int from, int width) {
    Arrays.fill(table[0], 0);
    for (int bit = 0; bit < BITS; bit++) {
      double weight = 0;
      if (first + bit < rows.length) {
        weight = 1.0 / rows.length;
        System.arraycopy(rows[first + bit], from, term, 0, width);
      }
      for (int entry = 0; entry < 1 << bit; entry++) {
        branch(table[entry], table[entry + (1 << bit)], weight, term, width);
      }
    }
  }

  private static void branch(
      double[] plus, double[] minus, double weight, double[] row, int width) {
    for (int t = 0; t < width; t++) {
      double before = plus[t];
      double step = weight * row[t];
      minus[t] = before - step;
      plus[t] = before + step;
    }
  }

  private void add(double[] sum, int signs, int width) {
    double[] a = tables[0][signs & MASK];
    double[] b = tables[1][(signs >> BITS) & MASK];
    double[] c = tables[2][(signs >> (2 * BITS)) & MASK];
    double[] d = tables[3][(signs >> (3 * BITS)) & MASK];
    for (int t = 0; t < width; t++) {
      sum[t] += (a[t] + b[t]) + (c[t] + d[t]);
    }
  }
}
