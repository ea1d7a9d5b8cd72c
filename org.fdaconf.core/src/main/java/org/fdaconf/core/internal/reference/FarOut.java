package org.fdaconf.core.internal.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Finds reference curves that do not belong with the rest. The band cannot: it always leaves out
 * its share of them, and a few faulty curves widen it enough to hide one another.
 */
public final class FarOut {
  /** Tukey's outer fence, in interquartile ranges above the upper quartile. */
  private static final double FENCE = 3;

  private FarOut() {}

  /**
   * Those whose largest distance from the pointwise median is past the fence. The unit at a point
   * is the distance within which three quarters of the curves lie.
   */
  public static List<Integer> among(double[][] curves) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double[] scores = new double[curves.length];
    double[] values = new double[curves.length];
    for (int point = 0; point < curves[0].length; point++) {
      for (int curve = 0; curve < values.length; curve++) {
        values[curve] = curves[curve][point];
      }
      double median = percentile.evaluate(values, 50);
      Arrays.setAll(values, curve -> Math.abs(values[curve] - median));
      double unit = percentile.evaluate(values, 75);
      if (unit > Moments.rounding(median)) {
        Arrays.setAll(scores, curve -> Math.max(scores[curve], values[curve] / unit));
      }
    }
    double upper = percentile.evaluate(scores, 75);
    // Where most scores tie, as with counts, the fence would otherwise stand on the quartile
    // itself.
    double range = Math.max(upper - percentile.evaluate(scores, 25), upper / 5);
    return IntStream.range(0, scores.length)
        .filter(curve -> scores[curve] > upper + FENCE * range)
        .boxed()
        .toList();
  }
}
