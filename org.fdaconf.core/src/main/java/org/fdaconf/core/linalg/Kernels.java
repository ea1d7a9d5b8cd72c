package org.fdaconf.core.linalg;

/**
 * The inner loops of matrix products, on the columns {@code from} to {@code to} − 1.
 *
 * <p>Java 17 turns a loop into vector instructions only if all its arrays have the same index, it
 * sums nothing across iterations, and its body is small: two rows by three terms is the largest
 * that it takes, and one term more is four times slower. Every entry adds its terms in order and
 * without fused multiply-add, so the result does not depend on blocking, threads or processor.
 */
public final class Kernels {
  /** Columns at a time: five rows fit the first-level cache. It needs no {@link #padded} room. */
  static final int STRIP = 510;

  /** Terms at a time: so many rows of a strip stay in the second-level cache. */
  static final int DEPTH = 96;

  private Kernels() {}

  /**
   * The next length at which an array and its 16-byte header fill whole cache lines. Such rows, if
   * allocated together, are aligned alike, which makes the loops up to a third faster.
   */
  static int padded(int length) {
    return ((length + 1) | 7) - 1;
  }

  /** cᵢ += Σₗ a[i][l] bₗ, for all rows of c and b. */
  public static void addProduct(double[][] c, double[][] a, double[][] b, int from, int to) {
    for (int first = 0; first < b.length; first += DEPTH) {
      int last = Math.min(b.length, first + DEPTH);
      int i = 0;
      for (; i + 2 <= c.length; i += 2) {
        double[] p = a[i];
        double[] q = a[i + 1];
        int l = first;
        for (; l + 3 <= last; l += 3) {
          addThreeToTwo(c, i, b, l, p[l], p[l + 1], p[l + 2], q[l], q[l + 1], q[l + 2], from, to);
        }
        for (; l < last; l++) {
          addMultiple(c[i], p[l], b[l], from, to);
          addMultiple(c[i + 1], q[l], b[l], from, to);
        }
      }
      for (int l = first; i < c.length && l < last; l++) {
        addMultiple(c[i], a[i][l], b[l], from, to);
      }
    }
  }

  /** cᵢ += Σₗ a[l][offset + i] bₗ, for all rows of c and b. */
  static void addTransposedProduct(
      double[][] c, double[][] a, int offset, double[][] b, int from, int to) {
    for (int first = 0; first < b.length; first += DEPTH) {
      int last = Math.min(b.length, first + DEPTH);
      int i = 0;
      for (; i + 2 <= c.length; i += 2) {
        int m = offset + i;
        int l = first;
        for (; l + 3 <= last; l += 3) {
          double[] x = a[l];
          double[] y = a[l + 1];
          double[] z = a[l + 2];
          addThreeToTwo(c, i, b, l, x[m], y[m], z[m], x[m + 1], y[m + 1], z[m + 1], from, to);
        }
        for (; l < last; l++) {
          addMultiple(c[i], a[l][m], b[l], from, to);
          addMultiple(c[i + 1], a[l][m + 1], b[l], from, to);
        }
      }
      for (int l = first; i < c.length && l < last; l++) {
        addMultiple(c[i], a[l][offset + i], b[l], from, to);
      }
    }
  }

  /** sum += factor row. */
  public static void addMultiple(double[] sum, double factor, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] += factor * row[j];
    }
  }

  /** sum += factor row², entry by entry. */
  public static void addSquares(double[] sum, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * row[j] * row[j];
    }
  }

  /** Multiplies each value by its own factor and a common one. */
  public static void scale(double[] values, double[] factors, double factor) {
    for (int j = 0; j < values.length; j++) {
      values[j] *= factors[j] * factor;
    }
  }

  /** Four partial sums, so that an addition need not wait for the one before. */
  static double dot(double[] x, double[] y, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      s0 += x[j] * y[j];
      s1 += x[j + 1] * y[j + 1];
      s2 += x[j + 2] * y[j + 2];
      s3 += x[j + 3] * y[j + 3];
    }
    for (; j < length; j++) {
      s0 += x[j] * y[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Rows i and i + 1 of c gain rows l to l + 2 of b, with the factors p and q. */
  private static void addThreeToTwo(
      double[][] c,
      int i,
      double[][] b,
      int l,
      double p0,
      double p1,
      double p2,
      double q0,
      double q1,
      double q2,
      int from,
      int to) {
    double[] c0 = c[i];
    double[] c1 = c[i + 1];
    double[] b0 = b[l];
    double[] b1 = b[l + 1];
    double[] b2 = b[l + 2];
    for (int j = from; j < to; j++) {
      double x = b0[j];
      double y = b1[j];
      double z = b2[j];
      c0[j] = c0[j] + p0 * x + p1 * y + p2 * z;
      c1[j] = c1[j] + q0 * x + q1 * y + q2 * z;
    }
  }
}
