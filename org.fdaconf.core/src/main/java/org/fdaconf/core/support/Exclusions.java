package org.fdaconf.core.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Direction;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;

/** Finds the connected sets of points at which a band excludes a null curve. */
public final class Exclusions {
  private final Grid grid;
  private final double[] lower;
  private final double[] upper;
  private final double[] estimate;
  private final double[] nullCurve;
  private final boolean[] visited;

  private Exclusions(
      Grid grid, double[] lower, double[] upper, double[] estimate, double[] nullCurve) {
    this.grid = grid;
    this.lower = lower;
    this.upper = upper;
    this.estimate = estimate;
    this.nullCurve = nullCurve;
    this.visited = new boolean[grid.size()];
  }

  public static List<Exclusion> find(
      Grid grid, double[] lower, double[] upper, double[] estimate, double[] nullCurve) {
    Exclusions search = new Exclusions(grid, lower, upper, estimate, nullCurve);
    List<Exclusion> found = new ArrayList<>();
    for (int point = 0; point < grid.size(); point++) {
      for (Direction direction : Direction.values()) {
        if (!search.visited[point] && search.clearance(point, direction) > 0) {
          found.add(search.grow(point, direction));
        }
      }
    }
    return found;
  }

  /** Whether a point with this band and null value belongs to an exclusion. */
  public static boolean excludes(double lower, double upper, double nullValue) {
    return clearance(lower, upper, nullValue, Direction.ABOVE) > 0
        || clearance(lower, upper, nullValue, Direction.BELOW) > 0;
  }

  private double clearance(int point, Direction direction) {
    return clearance(lower[point], upper[point], nullCurve[point], direction);
  }

  /** How far the band's nearer edge lies beyond the null value; positive where it is excluded. */
  private static double clearance(
      double lower, double upper, double nullValue, Direction direction) {
    double clearance = direction == Direction.ABOVE ? lower - nullValue : nullValue - upper;
    // A band of zero width must not exclude a value that differs from it by rounding alone.
    // A one-sided band does not show its width, so it may have none.
    boolean noWidth = lower == upper || Double.isInfinite(upper - lower);
    boolean rounding = noWidth && Math.abs(clearance) <= 8 * Math.ulp(nullValue);
    return rounding ? 0 : clearance;
  }

  private Exclusion grow(int start, Direction direction) {
    int dimensions = grid.axes().size();
    double[] from = new double[dimensions];
    double[] to = new double[dimensions];
    Arrays.fill(from, Double.POSITIVE_INFINITY);
    Arrays.fill(to, Double.NEGATIVE_INFINITY);
    int peak = start;
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    visited[start] = true;
    while (!open.isEmpty()) {
      int point = open.poll();
      if (Math.abs(difference(point)) > Math.abs(difference(peak))) {
        peak = point;
      }
      for (int dimension = 0; dimension < dimensions; dimension++) {
        from[dimension] = Math.min(from[dimension], reach(point, dimension, -1, direction, open));
        to[dimension] = Math.max(to[dimension], reach(point, dimension, 1, direction, open));
      }
    }
    int largest = peak;
    List<Extent> extents =
        IntStream.range(0, dimensions)
            .mapToObj(axis -> new Extent(from[axis], to[axis], grid.position(largest, axis)))
            .toList();
    return new Exclusion(direction, difference(peak), extents);
  }

  /** How far the exclusion goes towards a neighbour, which is queued if it is excluded too. */
  private double reach(
      int point, int dimension, int step, Direction direction, Deque<Integer> open) {
    double here = grid.position(point, dimension);
    int index = grid.index(point, dimension) + step;
    if (index < 0 || index == grid.axes().get(dimension).size()) {
      return here;
    }
    int stride = dimension == 0 && grid.isSurface() ? grid.axes().get(1).size() : 1;
    int neighbour = point + step * stride;
    double inside = clearance(point, direction);
    double outside = clearance(neighbour, direction);
    if (Double.isNaN(outside)) {
      return here;
    }
    if (outside <= 0) {
      return here + (grid.position(neighbour, dimension) - here) * inside / (inside - outside);
    }
    if (!visited[neighbour]) {
      visited[neighbour] = true;
      open.add(neighbour);
    }
    return here;
  }

  private double difference(int point) {
    return estimate[point] - nullCurve[point];
  }
}
