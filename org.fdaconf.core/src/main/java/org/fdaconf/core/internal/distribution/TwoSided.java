package org.fdaconf.core.internal.distribution;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The distribution of |T| for a standard normal or Student's T, on the scale of the log tail. */
public final class TwoSided {
  private static final TwoSided NORMAL = new TwoSided(Double.POSITIVE_INFINITY, 0);
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

  /** From here on the terms of Student's series fall below 1e-30 before they can grow. */
  private static final double FAR = 12;

  /** Below this P(|T| ≤ z) = 2 z density(0) to double precision. */
  private static final double NEAR = 1e-9;

  private final double df;

  /** ln B(df/2, ½). */
  private final double logBeta;

  private TwoSided(double df, double logBeta) {
    this.df = df;
    this.logBeta = logBeta;
  }

  public static TwoSided normal() {
    return NORMAL;
  }

  public static TwoSided student(double df) {
    if (!(df > 0)) {
      throw new IllegalArgumentException("Degrees of freedom must be positive: " + df);
    }
    return Double.isInfinite(df) ? NORMAL : new TwoSided(df, LogBeta.value(df / 2, 0.5));
  }

  /** Student's distribution where there are degrees of freedom, else the normal. */
  public static TwoSided of(OptionalDouble df) {
    return df.isPresent() ? student(df.getAsDouble()) : NORMAL;
  }

  /** ln P(|T| > |z|). */
  public double logTail(double z) {
    return Double.isNaN(z) ? z : at(Math.abs(z)).logTail();
  }

  /** The z ≥ 0 with ln P(|T| > z) = logTail; infinite if no double is that far out. */
  public double quantile(double logTail) {
    if (!(logTail <= 0)) {
      throw new IllegalArgumentException("Not the logarithm of a probability: " + logTail);
    }
    if (Double.isInfinite(logTail)) {
      return Double.POSITIVE_INFINITY;
    }
    if (-logTail < NEAR * densityAtZero()) {
      return Math.abs(Math.expm1(logTail)) / densityAtZero();
    }
    double normal = normalQuantile(logTail);
    if (Double.isInfinite(df)) {
      return normal;
    }
    // Wallace's approximation, turned round.
    double start = Math.sqrt(df * Math.expm1(normal * normal / Math.max(df - 0.5, df / 2)));
    return Quantiles.solve(this::at, logTail, start, normal / 2);
  }

  private static double normalQuantile(double logTail) {
    if (logTail > -1) {
      return ROOT_TWO * InverseErf.value(-Math.expm1(logTail));
    }
    if (logTail > -700) {
      return ROOT_TWO * InverseErfc.value(Math.exp(logTail));
    }
    double start = ROOT_TWO * Math.sqrt(-logTail);
    return logTail < -1e20 ? start : Quantiles.solve(TwoSided::normalAt, logTail, start, 1);
  }

  /** The density of |T| at 0. */
  private double densityAtZero() {
    return Double.isInfinite(df) ? ROOT_TWO_OVER_PI : 2 * Math.exp(-logBeta) / Math.sqrt(df);
  }

  private TailPoint at(double z) {
    if (Double.isInfinite(z)) {
      return TailPoint.IMPOSSIBLE;
    }
    if (z < NEAR) {
      double inside = z * densityAtZero();
      return new TailPoint(z == 0 ? 0 : Math.log1p(-inside), -inside / (1 - inside));
    }
    if (Double.isInfinite(df)) {
      return normalAt(z);
    }
    return z < FAR ? studentAt(z) : farStudentAt(z);
  }

  private static TailPoint normalAt(double z) {
    double scaled = Erfcx.value(z / ROOT_TWO);
    double logTail = z < 1 ? Math.log1p(-Erf.value(z / ROOT_TWO)) : Math.log(scaled) - z / 2 * z;
    return new TailPoint(logTail, -z * ROOT_TWO_OVER_PI / scaled);
  }

  /** P(|T| ≤ z) is the regularised beta function I(z²/(df + z²); ½, df/2). */
  private TailPoint studentAt(double z) {
    double share = z * z / (df + z * z);
    double logTail =
        z < 1
            ? Math.log1p(-RegularizedBeta.value(share, 0.5, df / 2))
            : Math.log(RegularizedBeta.complement(share, 0.5, df / 2));
    double logFall = -(df + 1) / 2 * Math.log1p(z * z / df);
    return new TailPoint(logTail, -z * densityAtZero() * Math.exp(logFall - logTail));
  }

  /**
   * With a = df/2 and r = df/z², the tail is (1 + 1/r)⁻ᵃ √(1 + r) ₂F₁(½, 1; a + 1; −r) / aB(a, ½).
   */
  private TailPoint farStudentAt(double z) {
    double a = df / 2;
    double r = df / z / z;
    double series = 1;
    double term = 1;
    for (int k = 0; Math.abs(term) > 1e-17; k++) {
      term *= -r / (a + 1 + k) * (k + 0.5);
      series += term;
    }
    double logBase = r > 1e-100 ? Math.log1p(1 / r) : 2 * Math.log(z) - Math.log(df);
    double logTail = -a * logBase + Math.log1p(r) / 2 + Math.log(series / a) - logBeta;
    return new TailPoint(logTail, -df / (1 + r) / series);
  }
}
