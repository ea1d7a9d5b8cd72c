package org.fdaconf.analysis.input;

import org.fdaconf.core.Grid;

/** Missing values within one curve, which are NaN. */
public final class Gaps {
  private Gaps() {}

  /** The first missing point, or -1. */
  public static int first(double[] curve) {
    for (int point = 0; point < curve.length; point++) {
      if (Double.isNaN(curve[point])) {
        return point;
      }
    }
    return -1;
  }

  /**
   * Fills each gap, in place, by the straight line between its known neighbours. A surface takes
   * the mean of the lines along those axes that have a neighbour on both sides.
   *
   * @return false, with the curve unchanged, if a gap touches an end
   */
  public static boolean fillInner(Grid grid, double[] curve) {
    double[] filled = bridged(grid, curve);
    if (first(filled) >= 0) {
      return false;
    }
    System.arraycopy(filled, 0, curve, 0, curve.length);
    return true;
  }

  /** A copy with the inner gaps filled as by {@link #fillInner}; those at an end stay. */
  public static double[] bridged(Grid grid, double[] curve) {
    if (!grid.isSurface()) {
      return bridged(grid, 0, curve);
    }
    // The second round reaches points whose neighbours the first one filled.
    return bridgedBothWays(grid, bridgedBothWays(grid, curve));
  }

  private static double[] bridgedBothWays(Grid grid, double[] curve) {
    double[] filled = bridged(grid, 0, curve);
    double[] across = bridged(grid, 1, curve);
    for (int point = 0; point < curve.length; point++) {
      if (Double.isNaN(filled[point])) {
        filled[point] = across[point];
      } else if (!Double.isNaN(across[point])) {
        filled[point] += (across[point] - filled[point]) / 2;
      }
    }
    return filled;
  }

  private static double[] bridged(Grid grid, int dimension, double[] curve) {
    double[] filled = curve.clone();
    double[] x = grid.axes().get(dimension).positions();
    int lines = grid.size() / x.length;
    int stride = dimension == 0 ? lines : 1;
    for (int line = 0; line < lines; line++) {
      bridge(x, filled, dimension == 0 ? line : line * x.length, stride, Double.POSITIVE_INFINITY);
    }
    return filled;
  }

  /** Fills, in place, the gaps of one line of values whose sides are at most so far apart. */
  public static void bridge(double[] x, double[] values, int start, int stride, double longest) {
    int known = -1;
    for (int i = 0; i < x.length; i++) {
      double right = values[start + i * stride];
      if (Double.isNaN(right)) {
        continue;
      }
      for (int gap = known + 1; known >= 0 && gap < i && x[i] - x[known] <= longest; gap++) {
        double left = values[start + known * stride];
        double share = (x[gap] - x[known]) / (x[i] - x[known]);
        values[start + gap * stride] = left + share * (right - left);
      }
      known = i;
    }
  }
}
