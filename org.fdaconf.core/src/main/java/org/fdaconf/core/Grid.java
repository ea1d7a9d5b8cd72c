package org.fdaconf.core;

import java.util.List;
import org.fdaconf.core.support.Limits;

/**
 * The points at which curves are known, and the inner product ⟨f, g⟩ = Σ wᵢ f(tᵢ) g(tᵢ) on them.
 *
 * <p>A surface has two axes. Its second axis runs fastest: point {@code i * y.size() + j} lies at
 * (xᵢ, yⱼ), with the product of the axes' weights. Immutable.
 *
 * @since 1.0.0
 */
public final class Grid {
  private final List<Axis> axes;
  private final double[] weights;

  private Grid(List<Axis> axes) {
    long size = 1;
    for (Axis axis : axes) {
      size *= axis.size();
    }
    Limits.requirePoints(size);
    this.axes = axes;
    this.weights = new double[(int) size];
    for (int point = 0; point < size; point++) {
      weights[point] = 1;
      for (int dimension = 0; dimension < axes.size(); dimension++) {
        weights[point] *= axes.get(dimension).weight(index(point, dimension));
      }
    }
  }

  /**
   * The grid of a curve with these positions.
   *
   * @throws InvalidInputException if {@link Axis#of} refuses the positions, or they are over
   *     1,000,000
   */
  public static Grid of(double... positions) {
    return of(Axis.of(positions));
  }

  /**
   * The grid of a curve along this axis.
   *
   * @throws InvalidInputException if it has over 1,000,000 points
   */
  public static Grid of(Axis axis) {
    return new Grid(List.of(axis));
  }

  /**
   * Every x with every y.
   *
   * @throws InvalidInputException if that makes over 1,000,000 points
   */
  public static Grid surface(Axis x, Axis y) {
    return new Grid(List.of(x, y));
  }

  public int size() {
    return weights.length;
  }

  public boolean isSurface() {
    return axes.size() == 2;
  }

  public List<Axis> axes() {
    return axes;
  }

  /** Where a point lies on the axis of the given dimension, as an index into that axis. */
  public int index(int point, int dimension) {
    if (!isSurface()) {
      return point;
    }
    int columns = axes.get(1).size();
    return dimension == 0 ? point / columns : point % columns;
  }

  public double position(int point, int dimension) {
    return axes.get(dimension).position(index(point, dimension));
  }

  public double[] weights() {
    return weights.clone();
  }

  public double innerProduct(double[] f, double[] g) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * f[i] * g[i];
    }
    return sum;
  }

  /** Whether both grids have the same positions, up to rounding; names and labels aside. */
  public boolean matches(Grid other) {
    if (axes.size() != other.axes.size()) {
      return false;
    }
    for (int dimension = 0; dimension < axes.size(); dimension++) {
      if (!axes.get(dimension).matches(other.axes.get(dimension))) {
        return false;
      }
    }
    return true;
  }

  /** A point as a message names it: "JAN", "0.5" or "(2, 3)". */
  public String describe(int point) {
    String first = axes.get(0).describe(index(point, 0));
    return isSurface() ? "(" + first + ", " + axes.get(1).describe(index(point, 1)) + ")" : first;
  }

  /**
   * Refuses, under that name, values that are not one finite number for each point.
   *
   * @throws InvalidInputException if a value is missing, surplus or not finite
   */
  public void requireCurve(double[] values, String name) {
    if (values.length != size()) {
      throw new InvalidInputException(
          "%s has %d values, but the grid has %s. Resample it to that grid."
              .formatted(name, values.length, this));
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            "%s is %s at %s. Replace that value with a finite number."
                .formatted(name, values[i], describe(i)));
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Grid grid && axes.equals(grid.axes);
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }

  @Override
  public String toString() {
    return isSurface() ? axes.get(0) + " by " + axes.get(1) : axes.get(0).toString();
  }
}
