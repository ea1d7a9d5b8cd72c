package org.fdaconf.core.simulation;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.SharedWork;

/** Repeats a seeded trial on all cores, with the same result on any number of them. */
public final class Repetitions {
  private static final int MOST_BLOCKS = 200;

  private Repetitions() {}

  /** The mean of each of the figures that a trial gives for its own seed. */
  public static double[] mean(
      int count, long seed, LongFunction<double[]> trial, Progress progress) {
    // Fixed blocks, added up in order, keep even the rounding the same.
    double[][] sums = new double[Math.min(count, MOST_BLOCKS)][];
    var done = new AtomicInteger();
    SharedWork.run(
        sums.length,
        Double.MAX_VALUE,
        block -> {
          for (int index = block; index < count; index += sums.length) {
            double[] figures = trial.apply(Scores.seedOf(seed, index));
            sums[block] = index == block ? figures.clone() : add(sums[block], figures);
            progress.report((double) done.incrementAndGet() / count);
          }
        });
    double[] mean = new double[sums[0].length];
    for (double[] sum : sums) {
      add(mean, sum);
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= count;
    }
    return mean;
  }

  /** The Monte Carlo standard error of a share. */
  public static double standardError(double share, int count) {
    return Math.sqrt(share * (1 - share) / count);
  }

  private static double[] add(double[] sum, double[] figures) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += figures[i];
    }
    return sum;
  }
}
