package org.fdaconf.core.smoothing;

import java.util.Arrays;

/** The B-splines of one degree on given breakpoints, with the end knots repeated. */
final class SplineBasis {
  private final double[] breaks;
  private final int degree;

  SplineBasis(double[] breaks, int degree) {
    this.breaks = breaks;
    this.degree = degree;
  }

  int size() {
    return breaks.length - 1 + degree;
  }

  int degree() {
    return degree;
  }

  /** The interval that holds x, which is also the first B-spline that is not zero there. */
  int interval(double x) {
    int found = Arrays.binarySearch(breaks, x);
    return Math.min(found >= 0 ? found : -found - 2, breaks.length - 2);
  }

  /** A derivative at x of the degree + 1 B-splines that live on an interval (Cox and de Boor). */
  double[] values(int interval, double x, int order) {
    double[] values = new double[degree + 1];
    values[0] = 1;
    for (int k = 1; k <= degree; k++) {
      boolean differentiate = k > degree - order;
      double carried = 0;
      for (int j = 0; j < k; j++) {
        double left = breaks[Math.max(interval + j + 1 - k, 0)];
        double right = breaks[Math.min(interval + j + 1, breaks.length - 1)];
        double share = values[j] / (right - left);
        values[j] = carried + share * (differentiate ? -k : right - x);
        carried = share * (differentiate ? k : x - left);
      }
      values[k] = carried;
    }
    return values;
  }
}
