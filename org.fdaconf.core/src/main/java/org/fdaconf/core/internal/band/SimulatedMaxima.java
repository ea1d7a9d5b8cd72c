package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.QuietPoints;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * Sorted draws of max |T(t)| for a studentised process T, over the points whose standard error is
 * positive; for one side, of max(0, max T(t)), as T is symmetric. Every batch of draws has its own
 * random stream, so a seed gives the same draws on any number of threads. So the batch sizes must
 * stay as released, or stored workflows change.
 */
public final class SimulatedMaxima {
  /** Makes a batch of draws, and advances the meter by one for each draw and point. */
  interface Batches {
    double[] draw(int count, UniformRandomProvider random, WorkMeter meter);
  }

  private SimulatedMaxima() {}

  /**
   * T(t) = Σⱼ √λⱼ zⱼ vⱼ(t) / se(t), with independent standard normal zⱼ; but see {@link
   * QuietPoints}.
   */
  public static double[] gaussian(
      double[] eigenvalues,
      double[][] eigenfunctions,
      double[] standardError,
      Side side,
      Draws draws,
      Progress progress) {
    return collect(
        new GaussianMaxima(
            eigenvalues,
            eigenfunctions,
            QuietPoints.of(new Eigenpairs(eigenvalues, eigenfunctions, true), standardError),
            side),
        GaussianMaxima.BATCH,
        standardError.length,
        eigenvalues.length,
        draws,
        progress);
  }

  /**
   * T(t) = θ*(t) / se*(t), estimated anew from independent samples of residual curves, each curve
   * with a random sign. With the flipped samples' means x̄ₖ and variances sₖ²:
   *
   * <pre>
   * θ*(t) = Σₖ x̄ₖ(t)    se*(t)² = Σₖ sₖ(t)² / nₖ
   * </pre>
   *
   * Where the signs leave no variance, T is infinite, or 0 if θ* vanishes too.
   */
  public static double[] multiplierT(
      List<double[][]> samples, double[] standardError, Side side, Draws draws, Progress progress) {
    return collect(
        new SignFlipMaxima(samples, standardError, side),
        SignFlipMaxima.BATCH,
        standardError.length,
        samples.stream().mapToInt(sample -> sample.length).sum(),
        draws,
        progress);
  }

  /** A draw costs about {@code terms} multiplications at each point. */
  static double[] collect(
      Batches source, int batch, int points, int terms, Draws draws, Progress progress) {
    double[] maxima = inOrder(source, batch, points, terms, draws, progress);
    Arrays.sort(maxima);
    return maxima;
  }

  /** The batches' results, one after another. */
  static double[] inOrder(
      Batches source, int batch, int points, int terms, Draws draws, Progress progress) {
    var batches = Partition.of(draws.count(), batch);
    long[] seeds = stream(draws.seed()).longs(batches.parts()).toArray();
    double[][] drawn = new double[batches.parts()][];
    double work = (double) batches.length() * points;
    var meter = new WorkMeter(progress, work);
    SharedWork.run(
        batches.parts(),
        2 * work * terms,
        draws.threads(),
        b -> drawn[b] = source.draw(batches.size(b), stream(seeds[b]), meter));
    return Arrays.stream(drawn).flatMapToDouble(Arrays::stream).toArray();
  }

  static UniformRandomProvider stream(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }
}
