package org.fdaconf.core.internal.reference;

import java.util.Arrays;
import org.fdaconf.core.InvalidInputException;

/** The pointwise mean, and a standard deviation that is exactly 0 where all curves agree. */
record Moments(double[] mean, double[] deviation) {
  private static final int ROUNDING_ULPS = 16;

  static Moments of(Trials trials) {
    double[] mean = trials.mean();
    double[] squares = new double[mean.length];
    double[] farthest = new double[mean.length];
    for (int[] subject : trials.subjects()) {
      for (int curve : subject) {
        for (int point = 0; point < mean.length; point++) {
          double residual = trials.curves()[curve][point] - mean[point];
          squares[point] += residual * residual / subject.length;
          farthest[point] = Math.max(farthest[point], Math.abs(residual));
        }
      }
    }
    if (!(Arrays.stream(farthest).max().orElseThrow() < 1e100)) {
      throw new InvalidInputException(
          "The reference curves are too large to compute with. Change their units, so that they lie between 1e-60 and 1e60.");
    }
    int df = Math.max(1, trials.subjects().size() - 1);
    double[] deviation = new double[mean.length];
    Arrays.setAll(
        deviation,
        point -> farthest[point] <= rounding(mean[point]) ? 0 : Math.sqrt(squares[point] / df));
    return new Moments(mean, deviation);
  }

  /** How far values of this size may differ and still be the same. */
  static double rounding(double value) {
    return ROUNDING_ULPS * Math.ulp(value);
  }
}
