package org.fdaconf.analysis.curves;

import java.util.Arrays;
import org.fdaconf.analysis.input.Gaps;

/** A running mean. Each point uses the curves that have it. */
public final class RunningMean {
  private final double[] mean;
  private long count;

  /** How many curves lack each point; empty until one does. */
  private int[] lacking = {};

  public RunningMean(int points) {
    mean = new double[points];
    Arrays.fill(mean, Double.NaN);
  }

  public void add(double[] curve) {
    count++;
    if (lacking.length == 0 && Gaps.first(curve) >= 0) {
      lacking = new int[mean.length];
    }
    for (int point = 0; point < mean.length; point++) {
      long seen = lacking.length == 0 ? count : count - lacking[point];
      if (Double.isNaN(curve[point])) {
        lacking[point]++;
      } else {
        mean[point] = seen == 1 ? curve[point] : mean[point] + (curve[point] - mean[point]) / seen;
      }
    }
  }

  public long count() {
    return count;
  }

  /** The live array; NaN where no curve has a value. */
  public double[] values() {
    return mean;
  }
}
