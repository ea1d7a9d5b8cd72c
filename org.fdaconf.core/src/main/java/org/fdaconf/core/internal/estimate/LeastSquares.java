package org.fdaconf.core.internal.estimate;

import java.util.Arrays;

/**
 * Least squares of curves on an orthonormal basis, in one pass.
 *
 * <p>Givens rotations fold each curve into the coefficients and leave a recursive residual. These
 * have the cross-products of the ordinary residuals, with nothing subtracted that could cancel. The
 * first curve is taken off all curves beforehand, so a large offset costs no accuracy; the basis
 * must therefore span the constant.
 */
final class LeastSquares {
  private final double[][] basis;
  private final double[][] triangle;
  private final double[][] coefficients;
  private final double[] sumOfSquares;
  private final double[] shift;
  private final double[] predictors;
  private final double[] residual;

  LeastSquares(double[][] basis, int points) {
    this.basis = basis;
    triangle = new double[basis.length][basis.length];
    coefficients = new double[basis.length][points];
    sumOfSquares = new double[points];
    shift = new double[points];
    predictors = new double[basis.length];
    residual = new double[points];
  }

  /** Takes the curves in order. Returns the recursive residual, in an array that it reuses. */
  double[] add(double[] curve, int index) {
    if (index == 0) {
      System.arraycopy(curve, 0, shift, 0, shift.length);
    }
    for (int i = 0; i < residual.length; i++) {
      residual[i] = curve[i] - shift[i];
    }
    Arrays.setAll(predictors, m -> basis[m][index]);
    for (int m = 0; m < basis.length; m++) {
      if (predictors[m] != 0) {
        double length = Math.hypot(triangle[m][m], predictors[m]);
        double cosine = triangle[m][m] / length;
        double sine = predictors[m] / length;
        rotate(triangle[m], predictors, cosine, sine);
        rotate(coefficients[m], residual, cosine, sine);
        predictors[m] = 0;
      }
    }
    for (int i = 0; i < residual.length; i++) {
      sumOfSquares[i] += residual[i] * residual[i];
    }
    return residual;
  }

  /** The first curve, which was taken off all. */
  double[] shift() {
    return shift;
  }

  /** The shifted curves' coefficients on the basis; the final triangle is the identity. */
  double[][] coefficients() {
    return coefficients;
  }

  double[] sumOfSquares() {
    return sumOfSquares;
  }

  /** The ordinary residual of a curve that was added under that index. */
  double[] residual(double[] curve, int index) {
    double[] result = new double[curve.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = curve[i] - shift[i];
    }
    for (int m = 0; m < basis.length; m++) {
      double weight = basis[m][index];
      double[] coefficient = coefficients[m];
      for (int i = 0; i < result.length; i++) {
        result[i] -= weight * coefficient[i];
      }
    }
    return result;
  }

  private static void rotate(double[] kept, double[] incoming, double cosine, double sine) {
    for (int i = 0; i < kept.length; i++) {
      double old = kept[i];
      kept[i] = cosine * old + sine * incoming[i];
      incoming[i] = cosine * incoming[i] - sine * old;
    }
  }
}
