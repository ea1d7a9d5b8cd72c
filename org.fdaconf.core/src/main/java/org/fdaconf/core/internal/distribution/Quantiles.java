package org.fdaconf.core.internal.distribution;

import java.util.function.DoubleFunction;

/** Inverts the upper tail of a positive random variable. */
final class Quantiles {
  /** Convergence is quadratic, so a last step of this size leaves about its square. */
  private static final double LAST_STEP = 3e-8;

  private static final int MOST_STEPS = 200;

  private Quantiles() {}

  /** ln alpha, for an alpha that is a probability. */
  static double logOf(double alpha) {
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException("Not a probability: " + alpha);
    }
    return Math.log(alpha);
  }

  /**
   * Newton's method on ln(−ln tail) against ln x, which is nearly straight at both ends. A step
   * that leaves the bracket is replaced by bisection.
   *
   * @param floor a positive number that the quantile is known to exceed
   */
  static double solve(DoubleFunction<TailPoint> tail, double logTail, double start, double floor) {
    double low = floor;
    double high = Double.POSITIVE_INFINITY;
    double x = Math.min(Math.max(start, floor), Double.MAX_VALUE);
    for (int i = 0; i < MOST_STEPS; i++) {
      TailPoint point = tail.apply(x);
      if (point.logTail() <= logTail) {
        high = x;
      } else if (x == Double.MAX_VALUE) {
        return Double.POSITIVE_INFINITY;
      } else {
        low = x;
      }
      double step = Math.log(logTail / point.logTail()) * (point.logTail() / point.slope());
      double next = Math.min(x * Math.exp(step), Double.MAX_VALUE);
      if (Math.abs(step) < LAST_STEP) {
        return next;
      }
      if (high <= low * (1 + 1e-14)) {
        return high;
      }
      if (next > low && next < high) {
        x = next;
      } else if (Double.isInfinite(high)) {
        x = Math.min(2 * x, Double.MAX_VALUE);
      } else {
        x = Math.sqrt(low) * Math.sqrt(high);
      }
    }
    throw new IllegalStateException("No quantile was found for the log tail " + logTail);
  }
}
