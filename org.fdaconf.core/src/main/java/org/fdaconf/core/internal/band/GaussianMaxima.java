package org.fdaconf.core.internal.band;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.QuietPoints;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * The draws of {@link SimulatedMaxima#gaussian}, as the product of standardised loadings and a
 * matrix of scores. Rows run over the draws, so they are long on any grid, and only a few points
 * are in memory at a time.
 *
 * <p>Each point's loadings have length 1, so single precision serves: it halves the time, and its
 * error of about 1e-6 is far below that of the simulation. The loop is shaped as in {@link
 * Kernels}.
 */
record GaussianMaxima(double[] eigenvalues, double[][] eigenfunctions, QuietPoints quiet, Side side)
    implements SimulatedMaxima.Batches {
  static final int BATCH = 1_020;
  private static final int POINTS_AT_A_TIME = 32;
  private static final int TERMS_AT_A_TIME = 96;

  @Override
  public double[] draw(int count, UniformRandomProvider random, WorkMeter meter) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    int length = quiet.standardError().length;
    float[][] scores = scores(count, normal);
    float[][] loadings = new float[POINTS_AT_A_TIME][scores.length];
    float[][] values = new float[POINTS_AT_A_TIME][BATCH];
    float[] maxima = new float[count];
    for (int first = 0; first < length; first += POINTS_AT_A_TIME) {
      int points = Math.min(POINTS_AT_A_TIME, length - first);
      load(loadings, first, points);
      for (int term = 0; term < scores.length; term += TERMS_AT_A_TIME) {
        int end = Math.min(scores.length, term + TERMS_AT_A_TIME);
        // An odd last point is paired with stale loadings, whose values are never read.
        for (int t = 0; t < points; t += 2) {
          for (int j = term; j < end; j += 3) {
            addThreeToTwo(values, loadings, t, scores, j, count);
          }
        }
      }
      for (int t = 0; t < points; t++) {
        double rest = quiet.rest(first + t);
        for (int d = 0; rest > 0 && d < count; d++) {
          values[t][d] += (float) (rest * normal.sample());
        }
        raiseAndClear(maxima, values[t], side == Side.BOTH ? -1 : 0);
      }
      meter.advance((double) count * points);
    }
    return IntStream.range(0, count).mapToDouble(d -> maxima[d]).toArray();
  }

  /** Rows of zeros make up a multiple of three. */
  private float[][] scores(int count, ZigguratSampler.NormalizedGaussian normal) {
    float[][] scores = new float[(eigenvalues.length + 2) / 3 * 3][BATCH];
    for (int j = 0; j < eigenvalues.length; j++) {
      for (int d = 0; d < count; d++) {
        scores[j][d] = (float) normal.sample();
      }
    }
    return scores;
  }

  private void load(float[][] loadings, int first, int points) {
    double[] scale = IntStream.range(first, first + points).mapToDouble(quiet::scale).toArray();
    for (int j = 0; j < eigenvalues.length; j++) {
      double deviation = Math.sqrt(eigenvalues[j]);
      for (int t = 0; t < points; t++) {
        loadings[t][j] = (float) (deviation * eigenfunctions[j][first + t] * scale[t]);
      }
    }
  }

  /** Points t and t + 1 gain the terms j to j + 2. */
  private static void addThreeToTwo(
      float[][] values, float[][] loadings, int t, float[][] scores, int j, int count) {
    float[] upper = values[t];
    float[] lower = values[t + 1];
    float[] xs = scores[j];
    float[] ys = scores[j + 1];
    float[] zs = scores[j + 2];
    float p0 = loadings[t][j];
    float p1 = loadings[t][j + 1];
    float p2 = loadings[t][j + 2];
    float q0 = loadings[t + 1][j];
    float q1 = loadings[t + 1][j + 1];
    float q2 = loadings[t + 1][j + 2];
    for (int d = 0; d < count; d++) {
      float x = xs[d];
      float y = ys[d];
      float z = zs[d];
      upper[d] = upper[d] + p0 * x + p1 * y + p2 * z;
      lower[d] = lower[d] + q0 * x + q1 * y + q2 * z;
    }
  }

  /** A negative value counts times {@code mirror}. */
  private static void raiseAndClear(float[] maxima, float[] values, float mirror) {
    for (int d = 0; d < maxima.length; d++) {
      maxima[d] = Math.max(maxima[d], Math.max(values[d], mirror * values[d]));
      values[d] = 0;
    }
  }
}
