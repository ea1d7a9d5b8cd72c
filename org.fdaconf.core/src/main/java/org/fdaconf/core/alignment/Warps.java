package org.fdaconf.core.alignment;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;

/**
 * A warp γ is given by its values at the grid's positions t. The aligned curve is x(γ(t)), so γ(t)
 * − t is positive where the curve runs late.
 */
public final class Warps {
  private static final int FEWEST_FOR_SPLINE = 5;

  private Warps() {}

  /**
   * The curve at the warp's positions, by Akima's spline, which keeps peaks and does not ring at
   * steps. A gap stays a gap, and beyond either end the curve keeps its last value.
   */
  public static double[] apply(double[] positions, double[] curve, double[] warp) {
    int[] seen = IntStream.range(0, curve.length).filter(i -> !Double.isNaN(curve[i])).toArray();
    DoubleUnaryOperator smooth = t -> at(positions, curve, t);
    if (seen.length >= FEWEST_FOR_SPLINE) {
      // The library takes tiny slopes for equal ones, so it gets a curve and an axis of size 1.
      double span = positions[positions.length - 1] - positions[0];
      var range = Arrays.stream(seen).mapToDouble(i -> curve[i]).summaryStatistics();
      double size = Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
      var spline =
          new AkimaSplineInterpolator()
              .interpolate(
                  Arrays.stream(seen).mapToDouble(i -> positions[i] / span).toArray(),
                  Arrays.stream(seen)
                      .mapToDouble(i -> (curve[i] - range.getMin()) / size)
                      .toArray());
      smooth = t -> range.getMin() + size * spline.value(t / span);
    }
    double[] warped = new double[warp.length];
    for (int i = 0; i < warp.length; i++) {
      double t = Math.max(positions[0], Math.min(positions[positions.length - 1], warp[i]));
      double straight = at(positions, curve, t);
      boolean known = Double.isNaN(straight) || Arrays.binarySearch(positions, t) >= 0;
      warped[i] = known ? straight : smooth.applyAsDouble(t);
    }
    return warped;
  }

  /** Straight lines that take each curve's landmarks to the mean ones, and keep both ends. */
  public static double[][] throughLandmarks(double[] positions, double[][] landmarks) {
    double[][] knots = new double[landmarks.length][landmarks[0].length + 2];
    for (int c = 0; c < knots.length; c++) {
      knots[c][0] = positions[0];
      System.arraycopy(landmarks[c], 0, knots[c], 1, landmarks[c].length);
      knots[c][knots[c].length - 1] = positions[positions.length - 1];
    }
    return centred(knots, positions);
  }

  /** Where a curve is highest between two positions, by a parabola; NaN if that is at an edge. */
  public static double peak(double[] positions, double[] curve, double from, double to) {
    int[] inside =
        IntStream.range(0, curve.length)
            .filter(i -> from <= positions[i] && positions[i] <= to && !Double.isNaN(curve[i]))
            .toArray();
    int best = 0;
    for (int k = 1; k < inside.length; k++) {
      best = curve[inside[k]] > curve[inside[best]] ? k : best;
    }
    if (best == 0 || best == inside.length - 1) {
      return Double.NaN;
    }
    int i = inside[best];
    double before = positions[i] - positions[inside[best - 1]];
    double after = positions[inside[best + 1]] - positions[i];
    double rise = (curve[i] - curve[inside[best - 1]]) / before;
    double fall = (curve[i] - curve[inside[best + 1]]) / after;
    return positions[i] - before / 2 + (before + after) / 2 * rise / (rise + fall);
  }

  /** Warps known at common knots, as functions of their own mean; so they average to no warp. */
  static double[][] centred(double[][] warps, double[] positions) {
    double[] mean = new double[warps[0].length];
    Arrays.setAll(mean, i -> Arrays.stream(warps).mapToDouble(w -> w[i]).average().orElseThrow());
    mean[0] = warps[0][0];
    mean[mean.length - 1] = warps[0][mean.length - 1];
    return Arrays.stream(warps).map(warp -> at(mean, warp, positions)).toArray(double[][]::new);
  }

  static double[] at(double[] x, double[] y, double[] positions) {
    return Arrays.stream(positions).map(t -> at(x, y, t)).toArray();
  }

  /** By straight lines, and level beyond the ends. */
  private static double at(double[] x, double[] y, double t) {
    int found = Arrays.binarySearch(x, t);
    if (found >= 0) {
      return y[found];
    }
    int right = -found - 1;
    if (right == 0 || right == x.length) {
      return y[Math.min(right, x.length - 1)];
    }
    return y[right - 1]
        + (y[right] - y[right - 1]) * (t - x[right - 1]) / (x[right] - x[right - 1]);
  }
}
