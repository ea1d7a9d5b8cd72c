package org.fdaconf.core.internal.flip;

/** Loops with one draw in each vector lane. They stay this small so that Java vectorises them. */
public final class Lanes {
  private Lanes() {}

  /** sum += factor x y. */
  public static void addProduct(double[] sum, double factor, double[] x, double[] y) {
    for (int d = 0; d < sum.length; d++) {
      sum[d] += factor * x[d] * y[d];
    }
  }

  /** quotient = x / y. */
  public static void divide(double[] quotient, double[] x, double[] y) {
    for (int d = 0; d < quotient.length; d++) {
      quotient[d] = x[d] / y[d];
    }
  }

  public static void raise(double[] values, double[] least) {
    for (int d = 0; d < values.length; d++) {
      values[d] = Math.max(values[d], least[d]);
    }
  }

  static void raise(double[] values, double least) {
    for (int d = 0; d < values.length; d++) {
      values[d] = Math.max(values[d], least);
    }
  }
}
