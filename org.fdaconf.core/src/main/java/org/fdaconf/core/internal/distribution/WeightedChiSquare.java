package org.fdaconf.core.internal.distribution;

import java.util.function.DoubleFunction;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/** The distribution of Σ wⱼ χ²₁ with independent terms. */
public final class WeightedChiSquare implements WeightedSum {
  /** Beyond this multiple of the largest weight the log tail is −x/2 to double precision. */
  private static final double LARGEST_X = 1e30;

  private final Weights weights;

  private WeightedChiSquare(Weights weights) {
    this.weights = weights;
  }

  /** The weights are positive, of any scale and in any order. */
  public static WeightedChiSquare of(double[] weights) {
    return new WeightedChiSquare(Weights.of(weights));
  }

  @Override
  public double logUpperTail(double x) {
    return Double.isNaN(x) ? x : new Tail().apply(x / weights.largest()).logTail();
  }

  @Override
  public double upperQuantile(double alpha) {
    double logAlpha = Quantiles.logOf(alpha);
    double z = TwoSided.normal().quantile(logAlpha);
    if (alpha == 0 || alpha == 1) {
      return z;
    }
    double start = weights.roughChiSquareQuantile(alpha);
    return weights.largest() * Quantiles.solve(new Tail(), logAlpha, start, z * z / 2);
  }

  /** The upper quantile of the gamma distribution with the same mean Σw and variance 2Σw². */
  public double gammaUpperQuantile(double alpha) {
    double scale = 2 * weights.sumOfSquares() / weights.sum();
    GammaDistribution gamma = GammaDistribution.of(weights.sum() / scale, scale);
    // The library keeps its accuracy only in the smaller tail.
    return weights.largest()
        * (alpha > 0.5
            ? gamma.inverseCumulativeProbability(1 - alpha)
            : gamma.inverseSurvivalProbability(alpha));
  }

  /** The path between the origin and the first branch point, 1, for x above the mean. */
  private SaddleContour forUpperTail(double x) {
    // c and 1 − c both come from their log ratio: far out, 1 − c is below the precision of c.
    double logit =
        SaddleContour.root(
            t -> Math.log(sum(tilted(t)) / (x + 2 + 2 * Math.exp(-t))),
            -Math.log(2 * weights.sum()),
            Math.log(2 * x + 8),
            0.02 / Math.sqrt(weights.relative().length));
    double saddle = 1 / (1 + Math.exp(-logit));
    double[] tilted = tilted(logit);
    double height = 0;
    double curvature = 1 / (saddle * saddle);
    for (int j = 0; j < tilted.length; j++) {
      height += Math.log1p(saddle * tilted[j]) / 2;
      curvature += tilted[j] * tilted[j] / 2;
    }
    return new SaddleContour(
        x, saddle, height, 1 / Math.sqrt(curvature), new ChiSquareCumulant(tilted)::at);
  }

  /** wⱼ / (1 − wⱼ c): the weights whose cumulant function is K(c + δ) − K(c). */
  private double[] tilted(double logit) {
    double gap = 1 / (1 + Math.exp(logit));
    double[] tilted = weights.relative().clone();
    for (int j = 0; j < tilted.length; j++) {
      tilted[j] /= 1 - tilted[j] + tilted[j] * gap;
    }
    return tilted;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The tail in units of the largest weight. Keeps its last path for the next x. */
  private final class Tail implements DoubleFunction<TailPoint> {
    private @Nullable SaddleContour contour;

    @Override
    public TailPoint apply(double x) {
      if (x < SaddleContour.SMALLEST_X) {
        return TailPoint.CERTAIN;
      }
      if (x > LARGEST_X) {
        return new TailPoint(-x / 2, -x / 2);
      }
      if (contour == null || !contour.reaches(x)) {
        contour =
            x < weights.sum()
                ? SaddleContour.forLowerTail(new ChiSquareCumulant(weights.relative()), x)
                : forUpperTail(x);
      }
      return contour.at(x);
    }
  }
}
