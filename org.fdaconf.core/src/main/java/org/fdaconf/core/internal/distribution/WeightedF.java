package org.fdaconf.core.internal.distribution;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The distribution of Σ wⱼ F(1, df) with independent terms. */
public final class WeightedF implements WeightedSum {
  /** One minus the lower tail has an absolute error near 1e-11, so it serves only down to here. */
  private static final double LOG_SMALLEST_COMPLEMENT = Math.log(1e-4);

  /** More degrees of freedom than this change no tail above 1e-300 by a millionth of itself. */
  private static final double LARGEST_DF = 1e12;

  private final Weights weights;
  private final double df;
  private final FCumulant cumulant;

  private WeightedF(Weights weights, double df) {
    this.weights = weights;
    this.df = df;
    cumulant = new FCumulant(weights.relative(), df);
  }

  /** The weights are positive, of any scale and in any order; df is real and at least 1. */
  public static WeightedF of(double[] weights, double df) {
    // Welch's formula can round to just below 1.
    if (!(df > 1 - 1e-9)) {
      throw new IllegalArgumentException("Degrees of freedom must be at least 1: " + df);
    }
    return new WeightedF(Weights.of(weights), Math.min(df, LARGEST_DF));
  }

  @Override
  public double logUpperTail(double x) {
    return Double.isNaN(x) ? x : new Tail().apply(x / weights.largest()).logTail();
  }

  @Override
  public double upperQuantile(double alpha) {
    double logAlpha = Quantiles.logOf(alpha);
    double t = TwoSided.student(df).quantile(logAlpha);
    if (alpha == 0 || alpha == 1 || Double.isInfinite(t * t)) {
      return t * t;
    }
    return weights.largest() * Quantiles.solve(new Tail(), logAlpha, guess(alpha, t), t * t / 2);
  }

  /** Roughly the quantile, from t², that of the largest term alone. */
  private double guess(double alpha, double t) {
    // The chi-square's, plus what df adds to the largest term's quantile and the others' mean.
    double z = TwoSided.normal().quantile(Math.log(alpha));
    double light =
        weights.roughChiSquareQuantile(alpha)
            + (t * t - z * z)
            + (weights.sum() - 1) * 2 / Math.max(df - 2, 0.5);
    if (df > 4) {
      return light;
    }
    // Heavy tails add up, and each is proportional to its weight to the power df/2.
    double total = Arrays.stream(weights.relative()).map(w -> Math.pow(w, df / 2)).sum();
    return Math.max(light, t * t * Math.pow(total, 2 / df));
  }

  /** The tail in units of the largest weight. Keeps its last path for the next x. */
  private final class Tail implements DoubleFunction<TailPoint> {
    private @Nullable SaddleContour contour;

    @Override
    public TailPoint apply(double x) {
      if (x < SaddleContour.SMALLEST_X) {
        return TailPoint.CERTAIN;
      }
      if (Double.isInfinite(x)) {
        return TailPoint.IMPOSSIBLE;
      }
      if (!isSurelyFar(x)) {
        if (contour == null || !contour.reaches(x)) {
          contour = SaddleContour.forLowerTail(cumulant, x);
        }
        TailPoint point = contour.at(x);
        if (point.logTail() > LOG_SMALLEST_COMPLEMENT) {
          return point;
        }
      }
      return CutContour.tail(cumulant, x);
    }

    /** Q exceeds x only if some Fⱼ exceeds x / Σw. */
    private boolean isSurelyFar(double x) {
      double logEach = TwoSided.student(df).logTail(Math.sqrt(x / weights.sum()));
      return Math.log(cumulant.terms()) + logEach < LOG_SMALLEST_COMPLEMENT;
    }
  }
}
