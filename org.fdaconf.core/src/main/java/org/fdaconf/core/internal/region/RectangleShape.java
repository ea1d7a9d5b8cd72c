package org.fdaconf.core.internal.region;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fdaconf.core.internal.distribution.TwoSided;

/**
 * A family of nested rectangles. In each of the paper's, the bounds zⱼ satisfy offsetⱼ + g(zⱼ) =
 * size, for an increasing g and one size, which its {@link Weighting} gives.
 *
 * <p>Everything is on the scale of logarithms, so that far tails keep their relative accuracy. The
 * hazard of a bound is −log Φsym(z); the hazards add up to −log(1 − α).
 */
public final class RectangleShape {
  private static final TwoSided NORMAL = TwoSided.normal();

  /** Below exp of this, a probability and its hazard agree to the last digit. */
  private static final double LOG_NEGLIGIBLE = -37;

  private final double[] offsets;
  private final DoubleUnaryOperator g;
  private final DoubleUnaryOperator inverse;

  /** The offsets are the logarithms of the values to that exponent. */
  RectangleShape(
      double[] values, double exponent, DoubleUnaryOperator g, DoubleUnaryOperator inverse) {
    this.offsets =
        Arrays.stream(values).map(value -> exponent * Math.log(value / values[0])).toArray();
    this.g = g;
    this.inverse = inverse;
  }

  /** The size of the rectangle whose bound on component j is z. */
  public double size(int j, double z) {
    return z == 0 ? Double.NEGATIVE_INFINITY : offsets[j] + g.applyAsDouble(z);
  }

  /** The bound on component j of the rectangle of that size. */
  public double bound(int j, double size) {
    return inverse.applyAsDouble(size - offsets[j]);
  }

  /** log(1 − Πⱼ Φsym(zⱼ)) of the rectangle of that size. */
  public double logAlpha(double size) {
    return size == Double.NEGATIVE_INFINITY ? 0 : logTailOf(logTotalHazard(size));
  }

  /** The size at which Πⱼ Φsym(zⱼ) is the level. */
  public double sizeAt(double level) {
    double target = Math.log(-Math.log(level));
    // Too small if one component has twice the whole hazard; too large if each has half its share.
    double low = size(0, boundWithHazard(target + Math.log(2)));
    double high =
        Arrays.stream(offsets).max().orElseThrow()
            + g.applyAsDouble(boundWithHazard(target - Math.log(2.0 * offsets.length)));
    return new BrentSolver(1e-14, 1e-13, 1e-13)
        .findRoot(size -> logTotalHazard(size) - target, low, high);
  }

  private double logTotalHazard(double size) {
    double[] terms =
        IntStream.range(0, offsets.length).mapToDouble(j -> logHazard(bound(j, size))).toArray();
    double largest = Arrays.stream(terms).max().orElseThrow();
    if (Double.isInfinite(largest)) {
      return largest;
    }
    return largest + Math.log(Arrays.stream(terms).map(term -> Math.exp(term - largest)).sum());
  }

  static double logHazard(double z) {
    if (z < 1) {
      return Math.log(-Math.log(inside(z)));
    }
    double logTail = NORMAL.logTail(z);
    return logTail < LOG_NEGLIGIBLE ? logTail : Math.log(-Math.log1p(-Math.exp(logTail)));
  }

  static double boundWithHazard(double logHazard) {
    double logTail = logTailOf(logHazard);
    return logTail == 0 ? 0 : NORMAL.quantile(logTail);
  }

  /** log(1 − exp(−hazard)). */
  private static double logTailOf(double logHazard) {
    if (logHazard < LOG_NEGLIGIBLE) {
      return logHazard;
    }
    double hazard = Math.exp(logHazard);
    return hazard < 1 ? Math.log(-Math.expm1(-hazard)) : Math.log1p(-Math.exp(-hazard));
  }

  /** Φsym(z) = P(|Z| ≤ z). */
  static double inside(double z) {
    return Erf.value(z / Math.sqrt(2));
  }
}
