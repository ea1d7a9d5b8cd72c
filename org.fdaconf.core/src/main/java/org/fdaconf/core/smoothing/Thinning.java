package org.fdaconf.core.smoothing;

import java.util.List;
import java.util.stream.IntStream;

/** Bounds the cost of cross-validation, which smooths each curve some fifty times. */
final class Thinning {
  private static final int MOST_VALUES = 2_000_000;

  private Thinning() {}

  /** All curves, or evenly spaced ones that hold about two million values. */
  static List<double[]> of(List<double[]> curves) {
    int count = Math.min(curves.size(), Math.max(10, MOST_VALUES / curves.get(0).length));
    return IntStream.range(0, count)
        .mapToObj(i -> curves.get((int) ((long) i * curves.size() / count)))
        .toList();
  }
}
