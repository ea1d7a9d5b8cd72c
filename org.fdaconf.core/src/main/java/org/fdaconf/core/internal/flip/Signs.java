package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fdaconf.core.Draws;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.simulation.Scores;

/**
 * One sign for each subject and draw. A sign depends on the seed, the subject's place and the draw
 * alone, so all effects and contrasts share their draws, in any batches and on any threads.
 *
 * <p>A pattern and its negative give the same statistics, so n subjects have 2ⁿ⁻¹ patterns. If the
 * draws would outnumber them, each is taken once, and the sample stands for the one of no flips.
 */
public final class Signs {
  /** Draws at a time: long enough for vector instructions, with a few rows in the first cache. */
  private static final int BATCH = 512;

  /** So many signs of a batch take 16 MB. */
  private static final int MOST_SIGNS = 1 << 21;

  /** Receives the draws from {@code first} on, as one row of ±1 for each subject. */
  interface Batch {
    void accept(int first, double[][] signs);
  }

  private final int subjects;
  private final Draws draws;
  private final boolean exhaustive;

  public Signs(int subjects, Draws draws) {
    this.subjects = subjects;
    this.draws = draws;
    exhaustive = subjects < Integer.SIZE && 1L << (subjects - 1) <= draws.count() + 1L;
  }

  /** For counting draws that are never exhaustive. */
  public static Signs random(Draws draws) {
    return new Signs(Integer.SIZE, draws);
  }

  /** The draws, without the sample. */
  public int count() {
    return exhaustive ? (1 << (subjects - 1)) - 1 : draws.count();
  }

  public boolean isExhaustive() {
    return exhaustive;
  }

  /** The p-value of a sample that so many draws reach. */
  public double p(long reaching) {
    return (reaching + 1.0) / (count() + 1.0);
  }

  /** The Monte Carlo standard error of a p-value. */
  public double error(double p) {
    return exhaustive ? 0 : Math.sqrt(p * (1 - p) / count());
  }

  /** The most draws that may reach a significant sample; −1 if no sample can be significant. */
  public int mostReaching(double alpha) {
    return (int) Math.floor(alpha * (count() + 1.0) + 1e-9) - 1;
  }

  /** What a statistic must exceed for p ≤ α, given its draws; infinite if none can. */
  public double critical(double[] drawn, double alpha) {
    int most = mostReaching(alpha);
    if (most < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] sorted = drawn.clone();
    Arrays.sort(sorted);
    return sorted[Math.max(0, sorted.length - 1 - most)] / Ranks.TIE;
  }

  /** Runs the batches side by side. Each draw takes about so many floating operations. */
  void forEachBatch(double operations, Batch action) {
    int words = Math.max(1, Math.min(BATCH, MOST_SIGNS / subjects) / Long.SIZE);
    var batches = Partition.of((count() + Long.SIZE - 1) / Long.SIZE, words);
    SharedWork.run(
        batches.parts(),
        operations * count(),
        draws.threads(),
        batch -> {
          int first = batches.start(batch) * Long.SIZE;
          int width = Math.min(count(), batches.end(batch) * Long.SIZE) - first;
          action.accept(first, exhaustive ? enumerated(first, width) : random(first, width));
        });
  }

  private double[][] enumerated(int first, int width) {
    double[][] signs = new double[subjects][width];
    for (int subject = 0; subject < subjects; subject++) {
      for (int draw = 0; draw < width; draw++) {
        signs[subject][draw] = 1 - 2 * (((first + draw + 1) >> subject) & 1);
      }
    }
    return signs;
  }

  private double[][] random(int first, int width) {
    double[][] signs = new double[subjects][width];
    for (int from = 0; from < width; from += Long.SIZE) {
      var random = new SplitMix64(Scores.seedOf(draws.seed(), (first + from) / Long.SIZE));
      int count = Math.min(Long.SIZE, width - from);
      for (double[] row : signs) {
        long bits = random.nextLong();
        for (int bit = 0; bit < count; bit++) {
          row[from + bit] = 1 - 2 * (int) ((bits >>> bit) & 1);
        }
      }
    }
    return signs;
  }
}
