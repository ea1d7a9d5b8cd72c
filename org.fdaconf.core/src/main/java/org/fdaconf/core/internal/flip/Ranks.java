package org.fdaconf.core.internal.flip;

import java.util.Arrays;

/** Where a sample stands among the draws. */
public final class Ranks {
  /** A draw of this share of a statistic ties with it: only rounding keeps them apart. */
  public static final double TIE = 1 - 1e-9;

  private Ranks() {}

  /** How many of the values are at least as large as the statistic. */
  public static int reaching(double[] values, double statistic) {
    double least = statistic * TIE;
    int count = 0;
    for (double value : values) {
      count += value >= least ? 1 : 0;
    }
    return count;
  }

  /**
   * How many draws are at least as extreme as the sample by the smallest of several p-values, with
   * ties broken by their sum.
   *
   * @param statistics for each statistic its draws, and last the sample
   */
  public static int reachingJointly(double[]... statistics) {
    int sample = statistics[0].length - 1;
    int[] smallest = new int[sample + 1];
    int[] sum = new int[sample + 1];
    Arrays.fill(smallest, Integer.MAX_VALUE);
    for (double[] values : statistics) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      for (int draw = 0; draw <= sample; draw++) {
        int rank = sorted.length - below(sorted, values[draw] * TIE);
        smallest[draw] = Math.min(smallest[draw], rank);
        sum[draw] += rank;
      }
    }
    int count = 0;
    for (int draw = 0; draw < sample; draw++) {
      if (smallest[draw] < smallest[sample]
          || (smallest[draw] == smallest[sample] && sum[draw] <= sum[sample])) {
        count++;
      }
    }
    return count;
  }

  /** Unlike {@link Arrays#binarySearch}, it finds the first of equal values. */
  private static int below(double[] sorted, double value) {
    int low = 0;
    for (int length = sorted.length; length > 1; length -= length / 2) {
      low += sorted[low + length / 2 - 1] < value ? length / 2 : 0;
    }
    return sorted[low] < value ? low + 1 : low;
  }
}
