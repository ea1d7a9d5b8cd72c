package org.fdaconf.core.internal.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.linalg.WorkMeter;
import org.fdaconf.core.simulation.Scores;

/**
 * Draws whole units from a pool with replacement, and gives each hypothesis' F. The donors depend
 * on the seed and the draw alone, so all strips, strata and threads share them.
 *
 * @param hypotheses each as its contrasts, in the working model's coordinates
 */
record Bootstrap(Pool pool, List<List<double[]>> hypotheses, boolean robust, Draws draws) {
  private static final int STRIP = 254;
  private static final int BATCH = 256;

  /** A batch draws no more rows, so that it can soon be cancelled. */
  private static final int MOST_ROWS = 1 << 19;

  /**
   * Goes through the points, one strip after another.
   *
   * @param columns each point's first, which so many channels follow
   * @param listeners gives a batch's listener, for the strip that starts at that place
   */
  void run(
      int[] columns, int channels, IntFunction<StripFit.Listener> listeners, Progress progress) {
    Responses responses = pool.residuals().responses;
    var strips = Partition.of(columns.length, STRIP);
    var batches =
        Partition.of(
            draws.count(), Math.max(1, Math.min(BATCH, MOST_ROWS / responses.model().rows())));
    var meter = new WorkMeter(progress, (double) strips.parts() * draws.count());
    for (int strip = 0; strip < strips.parts(); strip++) {
      int start = strips.start(strip);
      var fit =
          new StripFit(
              pool,
              Arrays.copyOfRange(columns, start, strips.end(strip)),
              channels,
              hypotheses,
              robust);
      SharedWork.run(
          batches.parts(),
          4.0 * draws.count() * strips.size(strip) * responses.model().rows(),
          draws.threads(),
          batch -> {
            StripFit.Workspace workspace = fit.new Workspace();
            StripFit.Listener listener = listeners.apply(start);
            int[] donors = new int[responses.subjects()];
            for (int draw = batches.start(batch); draw < batches.end(batch); draw++) {
              choose(draw, donors);
              workspace.run(draw, donors, listener);
            }
            listener.finish();
            meter.advance(batches.size(batch));
          });
    }
  }

  private void choose(int draw, int[] donors) {
    // Negative indices, since the sign flips take the others.
    var random = new SplitMix64(Scores.seedOf(draws.seed(), -1L - draw));
    Arrays.setAll(donors, unit -> random.nextInt(donors.length));
  }

  /**
   * For each draw, the first hypothesis' expected numerator of F over its expected denominator, and
   * last the sample's 1. A donor that is drawn twice moves F alike at every point. On rough curves
   * that would outweigh the true spread of a mean over points, and leave the test no power. On
   * smooth curves it is the true spread, so there the ratios fade to 1.
   */
  double[] expectedRatios(Progress progress) {
    Residuals residuals = pool.residuals();
    int units = residuals.responses.subjects();
    int slots = residuals.responses.rowsPerSubject();
    List<double[]> loadings = new ArrayList<>();
    for (double[] direction : Vectors.orthonormal(hypotheses.get(0))) {
      double[] rows = residuals.responses.model().values(direction);
      IntStream.range(0, slots)
          .mapToObj(
              slot ->
                  IntStream.range(0, units)
                      .mapToDouble(unit -> rows[unit * slots + slot] * residuals.spread(unit))
                      .toArray())
          .filter(loading -> Vectors.largest(loading) > 0)
          .forEach(loadings::add);
    }
    double[] shares = new double[units];
    loadings.forEach(loading -> Lanes.addProduct(shares, 1, loading, loading));
    double least = 1e-6 * Arrays.stream(shares).sum();
    double roughness = Math.max(0, 1 - 2 * pool.smoothness());
    double[] ratios = new double[draws.count() + 1];
    int[] donors = new int[units];
    for (int draw = 0; draw < draws.count(); draw++) {
      if (draw % BATCH == 0) {
        progress.report((double) draw / draws.count());
      }
      choose(draw, donors);
      double above = 0;
      for (double[] loading : loadings) {
        above += variance(loading, donors);
      }
      ratios[draw] =
          StrictMath.pow(
              Math.max(above, least) / Math.max(variety(residuals.groups, shares, donors), least),
              roughness);
    }
    ratios[draws.count()] = 1;
    return ratios;
  }

  /** Of a weighted sum of donors, if the pool is centred and else independent. */
  private static double variance(double[] weights, int[] donors) {
    double[] byDonor = new double[donors.length];
    double sum = 0;
    for (int unit = 0; unit < donors.length; unit++) {
      byDonor[donors[unit]] += weights[unit];
      sum += weights[unit];
    }
    return Vectors.dot(byDonor, byDonor) - sum * sum / donors.length;
  }

  /** The sum of the groups' shares, each times the part of its pairs that have different donors. */
  private static double variety(int[][] groups, double[] shares, int[] donors) {
    double total = 0;
    int[] counts = new int[donors.length];
    for (int[] units : groups) {
      double share = 0;
      double alike = 0;
      for (int unit : units) {
        share += shares[unit];
        alike += 2 * counts[donors[unit]]++;
      }
      total += share * (1 - alike / Math.max(1, units.length * (units.length - 1.0)));
      Arrays.fill(counts, 0);
    }
    return total;
  }

  /**
   * Raises each draw's value to its largest T² over all points, channels and hypotheses.
   *
   * @param sign of the T that count; 0 for all
   */
  void raise(double[] largest, int sign, Progress progress) {
    run(
        IntStream.range(0, pool.residuals().responses.columns().length).toArray(),
        1,
        start ->
            (draw, hypothesis, statistic, estimate) -> {
              double most = largest[draw];
              for (int t = 0; t < statistic.length; t++) {
                if (statistic[t] > most && sign * estimate[t] >= 0) {
                  most = statistic[t];
                }
              }
              largest[draw] = most;
            },
        progress);
  }
}
