package org.fdaconf.study;

import java.util.Arrays;

/** Lays a trial's figures end to end, and reads their means back in the same order. */
final class Figures {
  private final double[] means;
  private int read;

  Figures(double[] means) {
    this.means = means;
  }

  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  /** A count from 0 to {@code most}, in a form whose mean is its distribution. */
  static double[] tally(int count, int most) {
    double[] indicators = new double[most + 1];
    indicators[count] = 1;
    return indicators;
  }

  double next() {
    return means[read++];
  }

  double[] next(int count) {
    read += count;
    return Arrays.copyOfRange(means, read - count, read);
  }

  /** The median of what {@link #tally} recorded. */
  int nextMedian(int most) {
    double[] shares = next(most + 1);
    int median = 0;
    for (double below = shares[0]; below < 0.5; below += shares[median]) {
      median++;
    }
    return median;
  }
}
