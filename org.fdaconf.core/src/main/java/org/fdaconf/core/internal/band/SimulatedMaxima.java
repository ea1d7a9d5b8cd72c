package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fdaconf.core.Progress;

/**
 * Sorted draws of max |T(t)| for a studentised process T, over the points whose standard error is
 * positive. A seed gives the same draws on any number of threads.
 */
public final class SimulatedMaxima {
  private static final double ZERO_VARIANCE = 1e-12;

  private SimulatedMaxima() {}

  /** T(t) = Σⱼ √λⱼ zⱼ vⱼ(t) / se(t), with independent standard normal zⱼ. */
  public static double[] gaussian(
      double[] eigenvalues,
      double[][] eigenfunctions,
      double[] standardError,
      int draws,
      long seed,
      Progress progress) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random(seed));
    double[] maxima = new double[draws];
    double[] curve = new double[standardError.length];
    for (int d = 0; d < draws; d++) {
      progress.report((double) d / draws);
      Arrays.fill(curve, 0);
      for (int j = 0; j < eigenvalues.length; j++) {
        add(curve, Math.sqrt(eigenvalues[j]) * normal.sample(), eigenfunctions[j]);
      }
      for (int t = 0; t < curve.length; t++) {
        if (standardError[t] > 0) {
          maxima[d] = Math.max(maxima[d], Math.abs(curve[t]) / standardError[t]);
        }
      }
    }
    Arrays.sort(maxima);
    return maxima;
  }

  /**
   * T(t) = θ*(t) / se*(t), estimated anew from the residual curves with random signs g. With cₖₘ(t)
   * = Σᵢ basisₖₘᵢ gᵢ residualₖᵢ(t):
   *
   * <pre>
   * θ*(t)   = Σₖ loadingₖ cₖ₀(t)
   * se*(t)² = Σₖ varianceFactorₖ (Σᵢ residualₖᵢ(t)² − Σₘ cₖₘ(t)²)
   * </pre>
   *
   * Where the signs leave no variance, T is infinite, or 0 if θ* vanishes too.
   */
  public static double[] multiplierT(
      List<ResidualBlock> blocks, double[] standardError, int draws, long seed, Progress progress) {
    var random = random(seed);
    int points = standardError.length;
    double[] total = new double[points];
    for (var block : blocks) {
      for (double[] residual : block.residuals()) {
        Arrays.setAll(total, t -> total[t] + block.varianceFactor() * residual[t] * residual[t]);
      }
    }
    double[] maxima = new double[draws];
    for (int d = 0; d < draws; d++) {
      progress.report((double) d / draws);
      double[] estimate = new double[points];
      double[] variance = total.clone();
      for (var block : blocks) {
        int[] signs =
            IntStream.range(0, block.residuals().length)
                .map(i -> random.nextBoolean() ? 1 : -1)
                .toArray();
        for (int m = 0; m < block.basis().length; m++) {
          double[] c = new double[points];
          for (int i = 0; i < signs.length; i++) {
            add(c, signs[i] * block.basis()[m][i], block.residuals()[i]);
          }
          add(estimate, m == 0 ? block.loading() : 0, c);
          for (int t = 0; t < points; t++) {
            variance[t] -= block.varianceFactor() * c[t] * c[t];
          }
        }
      }
      for (int t = 0; t < points; t++) {
        double square = estimate[t] * estimate[t];
        double zero = ZERO_VARIANCE * total[t];
        if (standardError[t] > 0 && square > zero) {
          maxima[d] = Math.max(maxima[d], square / (variance[t] > zero ? variance[t] : 0));
        }
      }
      maxima[d] = Math.sqrt(maxima[d]);
    }
    Arrays.sort(maxima);
    return maxima;
  }

  private static UniformRandomProvider random(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  private static void add(double[] sum, double factor, double[] row) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += factor * row[t];
    }
  }
}
