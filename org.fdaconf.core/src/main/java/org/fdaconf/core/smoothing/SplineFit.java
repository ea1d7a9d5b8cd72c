package org.fdaconf.core.smoothing;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;

/** What both smoothers share: a spline basis on the axis rescaled to [0, 1], and its evaluation. */
final class SplineFit {
  private final SplineBasis basis;
  private final double[] unit;
  private final Grid unitGrid;
  private final double[] ones;
  private final double[] centred;
  private final double range;
  private final int[] intervals;
  private final double[][] values;

  SplineFit(Axis axis, SplineBasis basis) {
    this.basis = basis;
    this.unit = unitPositions(axis);
    this.unitGrid = Grid.of(unit);
    this.ones = Arrays.stream(unit).map(t -> 1).toArray();
    double middle = coefficient(unit, ones);
    this.centred = Arrays.stream(unit).map(t -> t - middle).toArray();
    this.range = axis.position(axis.size() - 1) - axis.position(0);
    this.intervals = Arrays.stream(unit).mapToInt(basis::interval).toArray();
    this.values = new double[unit.length][];
    Arrays.setAll(values, i -> basis.values(intervals[i], unit[i], 0));
  }

  static double[] unitPositions(Axis axis) {
    double start = axis.position(0);
    double range = axis.position(axis.size() - 1) - start;
    return Arrays.stream(axis.positions()).map(t -> (t - start) / range).toArray();
  }

  Grid unitGrid() {
    return unitGrid;
  }

  /** For each point, the first B-spline that is not zero there. */
  int[] intervals() {
    return intervals;
  }

  /** For each point, the B-splines that are not zero there. */
  double[][] values() {
    return values;
  }

  /**
   * Fits the curve less its least-squares line, and adds the line back. Both smoothers leave a line
   * as it is, but would lose digits to an offset of 1e9 or a huge penalty.
   */
  double[] derivative(double[] curve, int order, UnaryOperator<double[]> coefficientsOf) {
    if (curve.length != unit.length) {
      throw new InvalidInputException(
          "A curve has %s values, but the grid has %s points. Resample it to that grid."
              .formatted(curve.length, unit.length));
    }
    if (order < 0 || order > basis.degree()) {
      throw new InvalidInputException(
          "Splines of degree %s have no derivative of order %s. Choose an order from 0 to %s, or B-splines of a higher degree."
              .formatted(basis.degree(), order, basis.degree()));
    }
    double[] result = new double[curve.length];
    Arrays.setAll(result, i -> curve[i] - curve[0]);
    double level = coefficient(result, ones);
    double slope = coefficient(result, centred);
    Arrays.setAll(result, i -> result[i] - level - slope * centred[i]);
    double[] coefficients = coefficientsOf.apply(result);
    double perUnit = Math.pow(range, -order);
    for (int i = 0; i < result.length; i++) {
      double[] splines = order == 0 ? values[i] : basis.values(intervals[i], unit[i], order);
      double sum = 0;
      for (int k = 0; k < splines.length; k++) {
        sum += splines[k] * coefficients[intervals[i] + k];
      }
      result[i] =
          switch (order) {
            case 0 -> (sum + level + slope * centred[i]) + curve[0];
            case 1 -> (sum + slope) * perUnit;
            default -> sum * perUnit;
          };
    }
    return result;
  }

  private double coefficient(double[] curve, double[] direction) {
    return unitGrid.innerProduct(curve, direction) / unitGrid.innerProduct(direction, direction);
  }
}
