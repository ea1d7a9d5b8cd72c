package org.fdaconf.core.linalg;

import java.util.Arrays;

/** A large matrix times the four vectors of {@link LeadingEigen}, in one pass over its rows. */
public final class BlockProducts {
  /** Fixed, so that the sums do not depend on the number of threads. */
  private static final int PARTS = 8;

  private BlockProducts() {}

  /** Gives row i its factor for each of the vectors. */
  private interface Factors {
    void find(int row, double[] factors);
  }

  /** A x for a symmetric A. */
  public static double[][] symmetric(double[][] a, double[][] x, double scale) {
    return combine(a, scale, (row, factors) -> Arrays.setAll(factors, k -> x[k][row]));
  }

  /** RᵀR x. */
  public static double[][] gram(double[][] r, double[][] x, double scale) {
    return combine(r, scale, (row, factors) -> dots(r[row], x, factors));
  }

  private static double[][] combine(double[][] rows, double scale, Factors source) {
    int length = rows[0].length;
    var parts = new Partition(rows.length, PARTS);
    double[][][] sums = new double[PARTS][LeadingEigen.BLOCK][length];
    SharedWork.run(
        PARTS,
        4.0 * LeadingEigen.BLOCK * rows.length * length,
        part -> {
          double[] factors = new double[LeadingEigen.BLOCK];
          for (int i = parts.start(part); i < parts.end(part); i++) {
            source.find(i, factors);
            for (int k = 0; k < factors.length; k++) {
              Kernels.addMultiple(sums[part][k], scale * factors[k], rows[i], 0, length);
            }
          }
        });
    for (int part = 1; part < PARTS; part++) {
      for (int k = 0; k < LeadingEigen.BLOCK; k++) {
        Kernels.addMultiple(sums[0][k], 1, sums[part][k], 0, length);
      }
    }
    return sums[0];
  }

  private static void dots(double[] row, double[][] x, double[] dots) {
    double[] x0 = x[0];
    double[] x1 = x[1];
    double[] x2 = x[2];
    double[] x3 = x[3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int j = 0; j < row.length; j++) {
      s0 += row[j] * x0[j];
      s1 += row[j] * x1[j];
      s2 += row[j] * x2[j];
      s3 += row[j] * x3[j];
    }
    dots[0] = s0;
    dots[1] = s1;
    dots[2] = s2;
    dots[3] = s3;
  }
}
