package org.fdaconf.core.internal.band;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.distribution.TwoSided;

/**
 * The band Bgkf, from the Gaussian kinematic formula for a t field with ν degrees of freedom:
 *
 * <pre>
 * P(max |T| > u) ≈ L₀ P(|T| > u) + (L₁/π + 2 L₂ γ u / (2π)^(3/2)) (1 + u²/ν)^(−(ν−1)/2)
 * </pre>
 *
 * with γ = Γ((ν+1)/2) / (Γ(ν/2) √(ν/2)), or its Gaussian limit where there is no ν. Bonferroni's
 * bound over the grid's points takes its place where that is smaller.
 */
public final class KinematicBand implements BandMethod {
  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    Components.all().resolve(estimate, progress);
    return Widths.of(level -> BandMethod.standardErrors(estimate, criticalValue(estimate, level)));
  }

  @Override
  public OptionalDouble log10p(ComputedBand band, Extremes observed) {
    double logP = logP(band.estimate(), observed.judgedBy(band.side()));
    // Where the formula exceeds 1 it was cut off, and half of that bounds nothing.
    boolean halved = band.side() != Side.BOTH && logP < 0;
    return OptionalDouble.of((halved ? logP - Math.log(2) : logP) / Math.log(10));
  }

  /** The multiple of the standard error at which {@link #logP} is ln(1 − level). */
  static double criticalValue(Estimate estimate, double level) {
    return criticalValue(estimate, df(estimate), level);
  }

  /** The same for a field as rough as the estimate, with other degrees of freedom. */
  public static double criticalValue(Estimate estimate, double df, double level) {
    Curvatures curvatures = Curvatures.of(estimate);
    TwoSided marginal = marginal(df);
    double logAlpha = Math.log1p(-level);
    double pointwise = marginal.quantile(logAlpha);
    double bonferroni = marginal.quantile(logAlpha - Math.log(curvatures.points()));
    DoubleUnaryOperator excess = u -> logEuler(estimate.grid(), df, curvatures, u) - logAlpha;
    if (excess.applyAsDouble(bonferroni) >= 0) {
      return bonferroni;
    }
    if (excess.applyAsDouble(pointwise) <= 0) {
      return pointwise;
    }
    return new BrentSolver(1e-14, 0, 0).findRoot(excess, pointwise, bonferroni);
  }

  /** ln P(max |T| > maxAbsT), at most 0. */
  static double logP(Estimate estimate, double maxAbsT) {
    if (Double.isInfinite(maxAbsT)) {
      return Double.NEGATIVE_INFINITY;
    }
    Curvatures curvatures = Curvatures.of(estimate);
    TwoSided marginal = TwoSided.of(estimate.degreesOfFreedom());
    double bonferroni = Math.log(curvatures.points()) + marginal.logTail(maxAbsT);
    return Math.min(
        Math.min(logEuler(estimate.grid(), df(estimate), curvatures, maxAbsT), bonferroni), 0);
  }

  /** The logarithm of the formula, kept from rising with u where u is small. */
  private static double logEuler(Grid grid, double df, Curvatures curvatures, double u) {
    int dimension = grid.axes().size();
    if (df <= dimension) {
      // Such a field has poles, and the formula does not fall to 0.
      return Double.POSITIVE_INFINITY;
    }
    double areaPeak = dimension == 2 ? Math.max(u, 1 / Math.sqrt(1 - 2 / df)) : u;
    double gamma =
        Double.isInfinite(df) ? 1 : 1 / GammaRatio.delta(df / 2, 0.5) / Math.sqrt(df / 2);
    double areaFactor = 2 * curvatures.area() * gamma / Math.pow(2 * Math.PI, 1.5);
    return logSum(
        Math.log(Math.max(curvatures.euler(), 1)) + marginal(df).logTail(u),
        logSum(
            Math.log(curvatures.length() / Math.PI) + logDecay(u, df),
            Math.log(areaFactor) + Math.log(areaPeak) + logDecay(areaPeak, df)));
  }

  private static double df(Estimate estimate) {
    return estimate.degreesOfFreedom().orElse(Double.POSITIVE_INFINITY);
  }

  private static TwoSided marginal(double df) {
    return Double.isInfinite(df) ? TwoSided.normal() : TwoSided.student(df);
  }

  /** ln (1 + u²/ν)^(−(ν−1)/2) */
  private static double logDecay(double u, double df) {
    if (Double.isInfinite(df)) {
      return -u * u / 2;
    }
    return -(df - 1) / 2 * (u < 1e150 ? Math.log1p(u * u / df) : 2 * Math.log(u) - Math.log(df));
  }

  private static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
