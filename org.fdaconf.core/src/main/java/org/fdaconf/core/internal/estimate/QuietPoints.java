package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the eigenpairs fail to show a point's variance. A point that is far quieter than the others
 * has its variance in components below the rank cut, or lost in the rounding of those above it. Its
 * standard error is still exact, so the bands add what is missing as noise of the point's own:
 *
 * <pre>
 * T(t) = scale(t) Σⱼ √λⱼ zⱼ vⱼ(t) + rest(t) z(t)
 * </pre>
 *
 * @param shown Σⱼ λⱼ vⱼ(t)² as a share of the point's variance
 */
public record QuietPoints(double[] standardError, double[] shown) {
  /** A share of the variance below the accuracy of a half-width. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Eigenpairs that show so many times a point's variance show only their own errors there. */
  private static final double SPURIOUS = 2;

  /** From all the eigenpairs. */
  public static QuietPoints of(Eigenpairs pairs, double[] standardError) {
    double[] shown = pairs.sumOfSquares(pairs.values());
    Arrays.setAll(
        shown, t -> standardError[t] > 0 ? shown[t] / standardError[t] / standardError[t] : 1);
    return new QuietPoints(standardError, shown);
  }

  /** 1/se, or 0 where the eigenpairs say nothing about the point. */
  public double scale(int point) {
    return standardError[point] > 0 && shown[point] < SPURIOUS ? 1 / standardError[point] : 0;
  }

  /** The deviation that is missing, in standard errors; 0 at every ordinary point. */
  public double rest(int point) {
    double missing = shown[point] < SPURIOUS ? 1 - shown[point] : 1;
    return missing > NEGLIGIBLE ? Math.sqrt(missing) : 0;
  }

  public long count() {
    return IntStream.range(0, shown.length).filter(point -> rest(point) > 0).count();
  }
}
