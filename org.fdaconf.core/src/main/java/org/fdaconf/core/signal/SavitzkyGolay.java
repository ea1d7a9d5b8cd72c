package org.fdaconf.core.signal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Replaces each value by that of the least-squares polynomial through a window around it, or by a
 * derivative. Near an end, the polynomial of the first or last window serves.
 */
public final class SavitzkyGolay {
  public static final int MAX_DEGREE = 10;

  /** [place in the window][power]: what a coefficient adds to the result there. */
  private final double[][] powers;

  /** [power][place]: the coefficients, from a window's values. */
  private final double[][] fit;

  private final double[] centre;

  /** A window of an odd number of points, more than the degree, that lie {@code step} apart. */
  public SavitzkyGolay(int points, int degree, int derivative, double step) {
    int half = points / 2;
    double[][] design = new double[points][degree + 1];
    powers = new double[points][degree + 1];
    for (int power = 0; power <= degree; power++) {
      double[] unit = new double[power + 1];
      unit[power] = 1;
      PolynomialFunction derived = new PolynomialFunction(unit);
      for (int order = 0; order < derivative; order++) {
        derived = derived.polynomialDerivative();
      }
      for (int i = 0; i < points; i++) {
        double u = (double) (i - half) / half;
        design[i][power] = Math.pow(u, power);
        powers[i][power] = derived.value(u) / Math.pow(half * step, derivative);
      }
    }
    var solver = new QRDecomposition(new Array2DRowRealMatrix(design, false)).getSolver();
    fit = solver.getInverse().getData();
    centre = new Array2DRowRealMatrix(fit, false).preMultiply(powers[half]);
  }

  /** Filters in place, each stretch between gaps by itself. One shorter than a window is lost. */
  public void apply(double[] signal) {
    Runs.filter(signal, this::filtered);
  }

  private double[] filtered(double[] run) {
    double[] result = new double[run.length];
    int last = run.length - centre.length;
    if (last < 0) {
      Arrays.fill(result, Double.NaN);
      return result;
    }
    int half = centre.length / 2;
    for (int start = 0; start <= last; start++) {
      result[start + half] = dot(centre, run, start);
    }
    double[] head = Arrays.stream(fit).mapToDouble(row -> dot(row, run, 0)).toArray();
    double[] tail = Arrays.stream(fit).mapToDouble(row -> dot(row, run, last)).toArray();
    for (int i = 0; i < half; i++) {
      result[i] = dot(powers[i], head, 0);
      result[run.length - 1 - i] = dot(powers[centre.length - 1 - i], tail, 0);
    }
    return result;
  }

  private static double dot(double[] weights, double[] values, int start) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[start + i];
    }
    return sum;
  }
}
