package org.fdaconf.analysis.input;

import org.fdaconf.core.Axis;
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
    Axis axis = grid.axes().get(dimension);
    int lines = grid.size() / axis.size();
    int stride = dimension == 0 ? lines : 1;
    for (int line = 0; line < lines; line++) {
      int start = dimension == 0 ? line : line * axis.size();
      int known = -1;
      for (int i = 0; i < axis.size(); i++) {
        double right = curve[start + i * stride];
        if (Double.isNaN(right)) {
          continue;
        }
        for (int gap = known + 1; known >= 0 && gap < i; gap++) {
          double left = curve[start + known * stride];
          double from = axis.position(known);
          double share = (axis.position(gap) - from) / (axis.position(i) - from);
          filled[start + gap * stride] = left + share * (right - left);
        }
        known = i;
      }
    }
    return filled;
  }
}
