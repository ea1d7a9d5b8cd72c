package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.SharedWork;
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
    var batches = Partition.of(draws.count(), BATCH);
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
              // Negative indices, since the sign flips take the others.
              var random = new SplitMix64(Scores.seedOf(draws.seed(), -1 - draw));
              Arrays.setAll(donors, unit -> random.nextInt(donors.length));
              workspace.run(draw, donors, listener);
            }
            listener.finish();
            meter.advance(batches.size(batch));
          });
    }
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
