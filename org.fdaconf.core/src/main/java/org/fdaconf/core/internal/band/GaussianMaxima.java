package org.fdaconf.core.internal.band;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fdaconf.core.internal.linalg.Kernels;
import org.fdaconf.core.internal.linalg.WorkMeter;

/**
 * The draws of {@link SimulatedMaxima#gaussian}, as the product of the eigenfunctions and a matrix
 * of scores. Rows run over the draws, so they are long on any grid, and only a few points are in
 * memory at a time.
 */
record GaussianMaxima(double[] eigenvalues, double[][] eigenfunctions, double[] standardError)
    implements SimulatedMaxima.Batches {
  static final int BATCH = Kernels.STRIP;
  private static final int POINTS_AT_A_TIME = 64;

  @Override
  public double[] draw(int count, UniformRandomProvider random, WorkMeter meter) {
    double[][] scores = scores(count, random);
    double[][] values = new double[POINTS_AT_A_TIME][BATCH];
    double[] maxima = new double[count];
    for (int first = 0; first < standardError.length; first += POINTS_AT_A_TIME) {
      double[][] rows =
          Arrays.copyOf(values, Math.min(POINTS_AT_A_TIME, standardError.length - first));
      Kernels.addTransposedProduct(rows, eigenfunctions, first, scores, 0, count);
      for (int t = 0; t < rows.length; t++) {
        double error = standardError[first + t];
        raiseAndClear(maxima, rows[t], error > 0 ? 1 / error : 0);
      }
      meter.advance((double) count * rows.length);
    }
    return maxima;
  }

  private double[][] scores(int count, UniformRandomProvider random) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[][] scores = new double[eigenvalues.length][BATCH];
    for (int j = 0; j < scores.length; j++) {
      double deviation = Math.sqrt(eigenvalues[j]);
      for (int d = 0; d < count; d++) {
        scores[j][d] = deviation * normal.sample();
      }
    }
    return scores;
  }

  private static void raiseAndClear(double[] maxima, double[] values, double scale) {
    for (int d = 0; d < maxima.length; d++) {
      maxima[d] = Math.max(maxima[d], scale * Math.abs(values[d]));
      values[d] = 0;
    }
  }
}
