package org.fdaconf.core.internal.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * The draws of {@link SimulatedMaxima#multiplierT}, one strip of points at a time. The signs are
 * not stored: each strip replays its sample's random stream.
 */
final class SignFlipMaxima implements SimulatedMaxima.Batches {
  static final int BATCH = 256;
  private static final int STRIP = 126;

  /** The share of a point's variance that rounding may leave where the signs leave none. */
  private static final double NO_VARIANCE = 1e-14;

  /** A larger T² has only rounding error for its variance. */
  private static final double INFINITE_SQUARE = 1e12;

  private final List<double[][]> samples;
  private final Side side;

  /** For each sample and point, 1 / (n − 1) of the curves that were seen there. */
  private final double[][] perFreedom;

  /** 1 / (Σₖ Σᵢ residualₖᵢ² / (nₖ(nₖ − 1))), or 0 at a point that is left out. */
  private final double[] precision;

  SignFlipMaxima(List<double[][]> samples, double[] standardError, Side side) {
    this.samples = new ArrayList<>(samples);
    perFreedom = new double[samples.size()][];
    this.side = side;
    double[] variance = new double[standardError.length];
    for (int k = 0; k < samples.size(); k++) {
      double[][] sample = samples.get(k);
      int[] counts = KeptCurves.counts(sample);
      perFreedom[k] = Arrays.stream(counts).mapToDouble(n -> 1 / (n - 1.0)).toArray();
      double[] factors = Arrays.stream(counts).mapToDouble(n -> 1 / (n * (n - 1.0))).toArray();
      for (double[] residual : sample) {
        for (int t = 0; t < variance.length; t++) {
          variance[t] += Double.isNaN(residual[t]) ? 0 : factors[t] * residual[t] * residual[t];
        }
      }
      if (Arrays.stream(counts).anyMatch(n -> n < sample.length)) {
        this.samples.set(
            k,
            Arrays.stream(sample)
                .map(curve -> filled(curve, sample.length, counts))
                .toArray(double[][]::new));
      }
    }
    precision = new double[variance.length];
    Arrays.setAll(precision, t -> standardError[t] > 0 && variance[t] > 0 ? 1 / variance[t] : 0);
  }

  /** So that the mean of all is the mean of those that were seen. */
  private static double[] filled(double[] curve, int all, int[] counts) {
    double[] filled = new double[curve.length];
    Arrays.setAll(filled, t -> Double.isNaN(curve[t]) ? 0 : curve[t] * all / counts[t]);
    return filled;
  }

  private static void addSquares(double[] sum, double[] factors, double[] values) {
    for (int t = 0; t < factors.length; t++) {
      sum[t] += factors[t] * values[t] * values[t];
    }
  }

  @Override
  public double[] draw(int count, UniformRandomProvider random, WorkMeter meter) {
    int longest = Math.min(STRIP, precision.length);
    var means = new SignedMeans(count, longest);
    double[][] estimates = new double[count][longest];
    double[][] explained = new double[count][longest];
    double[][] squares = new double[count][longest];
    long[] seeds = random.longs(samples.size()).toArray();
    var strips = Partition.of(precision.length, STRIP);
    for (int strip = 0; strip < strips.parts(); strip++) {
      int from = strips.start(strip);
      int to = strips.end(strip);
      for (int k = 0; k < samples.size(); k++) {
        double[][] sample = samples.get(k);
        var signs = SimulatedMaxima.stream(seeds[k]);
        double[][] drawn = means.draw(sample, from, to, signs, () -> meter.advance(0));
        double[] factors = Arrays.copyOfRange(perFreedom[k], from, to);
        for (int d = 0; d < count; d++) {
          Kernels.addMultiple(estimates[d], 1, drawn[d], 0, to - from);
          addSquares(explained[d], factors, drawn[d]);
        }
      }
      double[] scale = Arrays.copyOfRange(precision, from, to);
      for (int d = 0; d < count; d++) {
        if (side != Side.BOTH) {
          dropNegative(estimates[d]);
        }
        raiseAndClear(squares[d], estimates[d], explained[d], scale);
      }
      meter.advance((double) count * (to - from));
    }
    return Arrays.stream(squares).mapToDouble(SignFlipMaxima::rootOfLargest).toArray();
  }

  private static void dropNegative(double[] estimate) {
    for (int t = 0; t < estimate.length; t++) {
      estimate[t] = Math.max(estimate[t], 0);
    }
  }

  /** T² = θ*² / se*², with both divided by the point's variance. */
  private static void raiseAndClear(
      double[] squares, double[] estimate, double[] explained, double[] scale) {
    for (int t = 0; t < scale.length; t++) {
      double left = Math.max(1 - scale[t] * explained[t], NO_VARIANCE);
      squares[t] = Math.max(squares[t], scale[t] * estimate[t] * estimate[t] / left);
    }
    Arrays.fill(estimate, 0);
    Arrays.fill(explained, 0);
  }

  private static double rootOfLargest(double[] squares) {
    double largest = 0;
    for (double square : squares) {
      largest = Math.max(largest, square);
    }
    return largest > INFINITE_SQUARE ? Double.POSITIVE_INFINITY : Math.sqrt(largest);
  }
}
