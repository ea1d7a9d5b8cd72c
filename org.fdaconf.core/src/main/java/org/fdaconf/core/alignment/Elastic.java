package org.fdaconf.core.alignment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.SharedWork;

/**
 * Srivastava's alignment of square-root velocity functions q = x′/√|x′| to their mean. Each q has
 * the norm 1, so that a curve's height does not change its warp.
 */
public final class Elastic {
  private static final int ROUNDS = 3;

  /**
   * A path moves in whole cells. So the last round averages those of the curve moved by parts of
   * one.
   */
  private static final double[] NUDGES = {-0.375, -0.125, 0.125, 0.375};

  /** The search takes the square of this. */
  private static final int MOST_POINTS = 601;

  /** The penalty on noiseless curves, which only keeps their flat stretches unwarped. */
  private static final double LEAST_PENALTY = 0.05;

  /** What the penalty gains with the size of the noise, beside that of the curves. */
  private static final double NOISE_PENALTY = 10;

  private Elastic() {}

  /**
   * The warps, which average to none.
   *
   * @param recordings each with one curve for every channel
   */
  public static double[][] of(Axis axis, double[][][] recordings, Progress progress) {
    Outlines outlines = Outlines.of(axis, recordings, MOST_POINTS, progress.part(0, 0.1));
    double penalty = LEAST_PENALTY + NOISE_PENALTY * Math.sqrt(outlines.noise());
    double[][][] curves = outlines.values();
    double[] even = outlines.positions();
    double[][][] velocities =
        Arrays.stream(curves).map(Elastic::velocity).toArray(double[][][]::new);
    // The mean of unaligned curves is blurred, so the most typical one serves first.
    double[][] blurred = mean(velocities);
    double[][] template =
        Arrays.stream(velocities)
            .max(Comparator.comparingDouble(q -> product(q, blurred)))
            .orElseThrow();
    double[] corners = corners(even.length);
    double[][] warps = new double[curves.length][];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] target = template;
      double[] nudges = round < ROUNDS - 1 ? new double[] {0} : NUDGES;
      double done = 0.1 + 0.9 * round / ROUNDS;
      double[][] paths = new double[curves.length][];
      SharedWork.run(
          curves.length,
          200.0 * curves.length * even.length * even.length,
          r -> {
            progress.report(done);
            paths[r] = path(target, curves[r], nudges, penalty);
          });
      warps = Warps.centred(paths, corners);
      double[][][] aligned = new double[curves.length][][];
      for (int r = 0; r < curves.length; r++) {
        aligned[r] = velocity(curves[r], warps[r]);
      }
      template = mean(aligned);
    }
    return Arrays.stream(warps)
        .map(warp -> Warps.at(even, Warps.at(corners, even, warp), axis.positions()))
        .toArray(double[][]::new);
  }

  private static double[] path(
      double[][] template, double[][] curve, double[] nudges, double penalty) {
    int last = curve[0].length - 1;
    double[] corners = corners(last + 1);
    double[] mean = new double[last + 1];
    for (double nudge : nudges) {
      double[] moved =
          Arrays.stream(corners)
              .map(i -> i + nudge * Math.min(1, Math.min(i, last - i) / 3))
              .toArray();
      double[] path = ElasticPath.best(template, velocity(curve, moved), penalty);
      Kernels.addMultiple(mean, 1.0 / nudges.length, Warps.at(corners, moved, path), 0, last + 1);
    }
    return rounded(mean);
  }

  private static double[] corners(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  /** Of the curve under a warp, which is in cells. */
  private static double[][] velocity(double[][] channels, double[] warp) {
    double[] corners = corners(warp.length);
    return velocity(
        Arrays.stream(channels).map(x -> Warps.at(corners, x, warp)).toArray(double[][]::new));
  }

  /** Takes off the corners that the path has from its few slopes. It stays increasing. */
  private static double[] rounded(double[] path) {
    for (int pass = 0; pass < 4; pass++) {
      double[] before = path.clone();
      for (int i = 1; i < path.length - 1; i++) {
        path[i] = (before[i - 1] + 2 * before[i] + before[i + 1]) / 4;
      }
    }
    return path;
  }

  private static double[][] velocity(double[][] channels) {
    double[][] q = new double[channels.length][channels[0].length - 1];
    for (int i = 0; i < q[0].length; i++) {
      double speed = 0;
      for (int c = 0; c < q.length; c++) {
        q[c][i] = channels[c][i + 1] - channels[c][i];
        speed += q[c][i] * q[c][i];
      }
      for (double[] channel : q) {
        channel[i] = speed > 0 ? channel[i] / Math.sqrt(Math.sqrt(speed)) : 0;
      }
    }
    return normalised(q);
  }

  private static double[][] mean(double[][][] velocities) {
    double[][] sum = new double[velocities[0].length][velocities[0][0].length];
    for (double[][] q : velocities) {
      for (int c = 0; c < sum.length; c++) {
        Kernels.addMultiple(sum[c], 1, q[c], 0, q[c].length);
      }
    }
    return normalised(sum);
  }

  private static double[][] normalised(double[][] q) {
    double norm = Math.sqrt(product(q, q));
    for (double[] channel : q) {
      Arrays.setAll(channel, i -> norm > 0 ? channel[i] / norm : 0);
    }
    return q;
  }

  private static double product(double[][] a, double[][] b) {
    double sum = 0;
    for (int c = 0; c < a.length; c++) {
      for (int i = 0; i < a[c].length; i++) {
        sum += a[c][i] * b[c][i];
      }
    }
    return sum;
  }
}
