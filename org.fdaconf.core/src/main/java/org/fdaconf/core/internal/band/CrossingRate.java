package org.fdaconf.core.internal.band;

import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The Kac–Rice formula for the crossings of a sloping line by a Gaussian or t process T. */
final class CrossingRate {
  private final double df;
  private final ContinuousDistribution value;

  /** The derivative of T given its value, standardised: Student's t with ν + 1 degrees. */
  private final ContinuousDistribution derivative;

  CrossingRate(OptionalDouble degreesOfFreedom) {
    df = degreesOfFreedom.orElse(Double.POSITIVE_INFINITY);
    value = student(df);
    derivative = student(df + 1);
  }

  private static ContinuousDistribution student(double df) {
    return Double.isInfinite(df) ? NormalDistribution.of(0, 1) : TDistribution.of(df);
  }

  /** P(|T| > u). */
  double outside(double u) {
    return 2 * value.survivalProbability(u);
  }

  /**
   * How often |T| is expected to leave the band within a short step: 2 f(u) E(sD − rise)₊, where D
   * is the standardised derivative and s = distance · √((ν + u²) / (ν + 1)).
   *
   * @param u the band's edge in the middle of the step
   * @param rise how much the edge rises over the step
   * @param distance the step's length, as {@link Roughness} measures it
   */
  double exits(double u, double rise, double distance) {
    double spread = distance * Math.sqrt((1 + u * u / df) / (1 + 1 / df));
    if (!(Math.abs(rise) < 1e12 * spread)) {
      return 2 * value.density(u) * Math.max(-rise, 0);
    }
    double k = rise / spread;
    double excess =
        (1 + (1 + k * k) / df) * derivative.density(k) - k * derivative.survivalProbability(k);
    return 2 * value.density(u) * spread * excess;
  }
}
