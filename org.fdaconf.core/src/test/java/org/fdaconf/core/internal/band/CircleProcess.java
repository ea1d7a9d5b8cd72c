package org.fdaconf.core.internal.band;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;

/**
 * X(t) = σ(t) (Z₁ cos φ(t) + Z₂ sin φ(t)) on [0, 1]. Its standardised version moves along a circle,
 * so the length of any stretch is the change of φ over it.
 */
record CircleProcess(DoubleUnaryOperator angle, DoubleUnaryOperator sigma) {
  static final double KNOWN = Double.POSITIVE_INFINITY;

  static CircleProcess steady(double length) {
    return new CircleProcess(t -> length * t, t -> 1 + t);
  }

  static double[] evenly(int points) {
    return IntStream.range(0, points).mapToDouble(i -> i / (points - 1.0)).toArray();
  }

  static Estimate supplied(Grid grid, double[][] covariance, double df) {
    double[] centre = new double[grid.size()];
    return Estimate.of(
        df == KNOWN
            ? Design.supplied(grid, centre, covariance)
            : Design.supplied(grid, centre, covariance, df));
  }

  double covariance(double s, double t) {
    return sigma.applyAsDouble(s)
        * sigma.applyAsDouble(t)
        * Math.cos(angle.applyAsDouble(s) - angle.applyAsDouble(t));
  }

  Estimate estimate(double[] positions, double df) {
    double[][] covariance = new double[positions.length][positions.length];
    for (int i = 0; i < positions.length; i++) {
      for (int k = 0; k < positions.length; k++) {
        covariance[i][k] = covariance(positions[i], positions[k]);
      }
    }
    return supplied(Grid.of(positions), covariance, df);
  }
}
