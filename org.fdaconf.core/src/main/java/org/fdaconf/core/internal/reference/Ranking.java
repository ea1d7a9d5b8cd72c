package org.fdaconf.core.internal.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The scores of reference curves, among which a new one is ranked: p = (1 + the weight of those
 * that are at least as large) / (subjects + 1).
 */
final class Ranking {
  /** Scores that differ by rounding alone are ties, and a tie counts as "at least as large". */
  private static final double TIE = 1 + 1e-9;

  /** So that p = 0.1 is within 1 − 0.9, which is 0.09999999999999998 as a double. */
  private static final double SLACK = 1e-12;

  private final double[] descending;

  /** Element k is the p of a score that k of the reference's reach. */
  private final double[] pValues;

  Ranking(double[] scores, double[] weights) {
    int[] order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(curve -> -scores[curve]))
            .mapToInt(curve -> curve)
            .toArray();
    descending = Arrays.stream(order).mapToDouble(curve -> TIE * scores[curve]).toArray();
    double total = Math.rint(Arrays.stream(weights).sum()) + 1;
    pValues = new double[scores.length + 1];
    double reached = 1;
    for (int k = 0; k < order.length; k++) {
      pValues[k] = reached / total;
      reached += weights[order[k]];
    }
    pValues[order.length] = 1;
  }

  /** The fewest subjects with which a p can reach 1 − level. */
  static long subjectsNeeded(double level) {
    return Math.max(3, (long) Math.ceil(1 / (1 - level + SLACK)) - 1);
  }

  double p(double score) {
    return pValues[reaching(score)];
  }

  /**
   * The same, kept on the side of 1 − level where the band put the curve, whatever the rounding.
   */
  double p(double score, double level, boolean outside) {
    int last = lastRejected(level);
    int count = reaching(score);
    return pValues[outside ? Math.min(count, last) : Math.max(count, last + 1)];
  }

  /** A score has p ≤ 1 − level exactly if it is above this one. */
  double threshold(double level) {
    return descending[lastRejected(level)];
  }

  private int lastRejected(double level) {
    int found = Arrays.binarySearch(pValues, 0, descending.length, 1 - level + SLACK);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private int reaching(double score) {
    int low = 0;
    int high = descending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (descending[middle] >= score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
