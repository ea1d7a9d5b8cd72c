package org.fdaconf.core.alignment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.SharedWork;

/** One shift for each recording: that at which it correlates best with the mean of the aligned. */
public final class Shifts {
  private static final int ROUNDS = 6;
  private static final int MOST_POINTS = 4000;

  private Shifts() {}

  /**
   * The warps, whose shifts average to zero.
   *
   * @param recordings each with one curve for every channel
   * @param reach the largest shift that is tried, as a share of the axis
   */
  public static double[][] of(Axis axis, double[][][] recordings, double reach, Progress progress) {
    Outlines outlines = Outlines.of(axis, recordings, MOST_POINTS, progress.part(0, 0.2));
    double[] even = outlines.positions();
    double[][][] curves = outlines.values();
    int most = (int) Math.ceil(reach * (even.length - 1));
    double[] lags =
        IntStream.rangeClosed(-most, most).mapToDouble(lag -> lag * (even[1] - even[0])).toArray();
    double[] shifts = new double[curves.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] template = new double[curves[0].length][even.length];
      for (int r = 0; r < curves.length; r++) {
        for (int c = 0; c < template.length; c++) {
          double[] moved = Warps.at(even, curves[r][c], moved(even, shifts[r]));
          Kernels.addMultiple(template[c], 1, moved, 0, even.length);
        }
      }
      double done = 0.2 + 0.8 * round / ROUNDS;
      SharedWork.run(
          curves.length,
          10.0 * curves.length * lags.length * even.length,
          r -> {
            progress.report(done);
            double[] fit = new double[lags.length];
            Arrays.setAll(fit, k -> correlation(template, curves[r], k - most));
            double best = Warps.peak(lags, fit, lags[0], lags[2 * most]);
            shifts[r] =
                Double.isNaN(best) ? Math.signum(fit[2 * most] - fit[0]) * lags[2 * most] : best;
          });
      double mean = Arrays.stream(shifts).average().orElseThrow();
      Arrays.setAll(shifts, r -> shifts[r] - mean);
    }
    return Arrays.stream(shifts).mapToObj(s -> moved(axis.positions(), s)).toArray(double[][]::new);
  }

  private static double[] moved(double[] positions, double shift) {
    return Arrays.stream(positions).map(t -> t + shift).toArray();
  }

  /** Over the points that both have. It ignores a curve's height and baseline. */
  private static double correlation(double[][] template, double[][] curve, int lag) {
    int from = Math.max(0, -lag);
    int count = template[0].length - Math.abs(lag);
    double both = 0;
    double first = 0;
    double second = 0;
    for (int c = 0; c < template.length; c++) {
      double sumX = 0;
      double sumY = 0;
      for (int i = from; i < from + count; i++) {
        double x = template[c][i];
        double y = curve[c][i + lag];
        sumX += x;
        sumY += y;
        both += x * y;
        first += x * x;
        second += y * y;
      }
      both -= sumX * sumY / count;
      first -= sumX * sumX / count;
      second -= sumY * sumY / count;
    }
    return first > 0 && second > 0 ? both / Math.sqrt(first * second) : 0;
  }
}
