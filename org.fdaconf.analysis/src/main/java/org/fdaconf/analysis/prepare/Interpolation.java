package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import org.fdaconf.core.Grid;

/** Straight lines between a curve's points. Nothing is extrapolated: outside, values are NaN. */
public final class Interpolation {
  /** Positions that differ by less than this share of their spacing differ only by rounding. */
  private static final double ROUNDING = 1e-6;

  private Interpolation() {}

  /** A point between two indices, or exactly on one if they are equal; -1 lies outside. */
  record Place(int left, int right, double share) {
    static final Place OUTSIDE = new Place(-1, -1, 0);

    boolean isExact() {
      return left >= 0 && left == right;
    }
  }

  static Place locate(double[] positions, double target) {
    if (positions.length < 2) {
      return positions.length == 1 && positions[0] == target ? new Place(0, 0, 0) : Place.OUTSIDE;
    }
    int found = Arrays.binarySearch(positions, target);
    int right = Math.max(1, Math.min(found < 0 ? -found - 1 : found, positions.length - 1));
    int left = right - 1;
    double share = (target - positions[left]) / (positions[right] - positions[left]);
    if (Math.abs(share) <= ROUNDING) {
      return new Place(left, left, 0);
    } else if (Math.abs(share - 1) <= ROUNDING) {
      return new Place(right, right, 0);
    }
    return share < 0 || share > 1 ? Place.OUTSIDE : new Place(left, right, share);
  }

  /** The positions from {@code from} to {@code to}, both included up to rounding. */
  public static double[] within(double[] positions, double from, double to) {
    Place first = locate(positions, from);
    Place last = locate(positions, to);
    double lowest = first.isExact() ? positions[first.left()] : from;
    double highest = last.isExact() ? positions[last.left()] : to;
    int start = Arrays.binarySearch(positions, lowest);
    int end = Arrays.binarySearch(positions, highest);
    start = start < 0 ? -start - 1 : start;
    end = Math.max(start, end < 0 ? -end - 1 : end + 1);
    return end - start == positions.length ? positions : Arrays.copyOfRange(positions, start, end);
  }

  /** The value at a position, from those at the ascending positions. */
  public static double at(double[] positions, double[] values, double position) {
    Place place = locate(positions, position);
    return place.left() < 0 ? Double.NaN : along(values, 0, place);
  }

  /** Whether each of the targets is one of the positions. */
  static boolean contains(double[] positions, double[] targets) {
    return Arrays.stream(targets).allMatch(target -> locate(positions, target).isExact());
  }

  /** The values on the grid; bilinear for a surface. */
  static double[] onto(Grid grid, RawCurve curve, double[] values) {
    int width = curve.y().length;
    double[] result = new double[grid.size()];
    for (int point = 0; point < result.length; point++) {
      Place x = locate(curve.x(), grid.position(point, 0));
      Place y = grid.isSurface() ? locate(curve.y(), grid.position(point, 1)) : new Place(0, 0, 0);
      if (x.left() < 0 || y.left() < 0) {
        result[point] = Double.NaN;
      } else {
        double left = along(values, x.left() * width, y);
        result[point] = left + x.share() * (along(values, x.right() * width, y) - left);
      }
    }
    return result;
  }

  private static double along(double[] values, int offset, Place y) {
    double left = values[offset + y.left()];
    return left + y.share() * (values[offset + y.right()] - left);
  }
}
