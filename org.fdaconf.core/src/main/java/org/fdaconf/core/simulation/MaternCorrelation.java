package org.fdaconf.core.simulation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * ρ(d) = 2^(1−ν)/Γ(ν) · (√(2ν) d)^ν K_ν(√(2ν) d), as the mixture E exp(−d²/2G) over a gamma
 * variable G of shape ν and mean 1.
 *
 * <p>The trapezoid rule in u = ln G converges geometrically, overflows for no ν, and has positive
 * weights, so that every correlation matrix is positive semi-definite.
 */
final class MaternCorrelation {
  /** Below this u, exp(−d²/2G) is 0 for every distance that is not. */
  private static final double LOWEST = -700;

  private static final double NEGLIGIBLE = -45;

  private final double[] rates;
  private final double[] weights;

  MaternCorrelation(double nu) {
    double step = Math.min(0.2, 0.4 / Math.sqrt(nu));
    double top = 0;
    while (logDensity(nu, top) > NEGLIGIBLE) {
      top += step;
    }
    double[] nodes =
        DoubleStream.iterate(
                top - step, u -> u > LOWEST && logDensity(nu, u) > NEGLIGIBLE, u -> u - step)
            .toArray();
    double[] density = Arrays.stream(nodes).map(u -> Math.exp(logDensity(nu, u))).toArray();
    // Past the last node the density falls geometrically. That mass counts for a tiny ν.
    double total = Arrays.stream(density).sum() + density[nodes.length - 1] / Math.expm1(nu * step);
    rates = Arrays.stream(nodes).map(u -> Math.exp(-u) / 2).toArray();
    weights = Arrays.stream(density).map(value -> value / total).toArray();
  }

  double at(double distance) {
    if (distance == 0) {
      return 1;
    }
    double square = distance * distance;
    double sum = 0;
    for (int k = 0; k < rates.length && -square * rates[k] > NEGLIGIBLE; k++) {
      sum += weights[k] * Math.exp(-square * rates[k]);
    }
    return sum;
  }

  private static double logDensity(double nu, double u) {
    return nu * (u - Math.expm1(u));
  }
}
