package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.simulation.Scores;

/**
 * One simulated study of two arms, with no effect: its curves, and the ways to make and lose them.
 */
final class MixedSample {
  record Curve(int cluster, int subject, int arm, int visit, double speed, double[] values) {}

  final List<Curve> curves = new ArrayList<>();
  private final CurveKind kind;
  private final long seed;
  private final DoubleSupplier scores;
  private final SplittableRandom random;

  MixedSample(CurveKind kind, long seed) {
    this.kind = kind;
    this.seed = seed;
    scores = Scores.GAUSSIAN.stream(seed);
    random = new SplittableRandom(Scores.seedOf(seed, 1));
  }

  private double[] noise() {
    return kind.noise().draw(scores);
  }

  /**
   * Visits correlate by s + (1 − s) 0.6^lag, with s = 0.5, and their spread grows from 1 to 1.5. If
   * that changes along the curve, s goes from 0.05 to 0.95, and the last visit's spread from 2 to
   * 0.5.
   *
   * @param spread that of the first arm, beside the second's
   */
  void subjects(int first, int second, double spread, int visits, boolean changing) {
    for (int subject = 0; subject < first + second; subject++) {
      double[] level = noise();
      double[] drift = noise();
      for (int visit = 0; visit < visits; visit++) {
        if (visit > 0) {
          drift = Vectors.times(0.6, drift);
          Vectors.add(drift, 0.8, noise());
        }
        double[] values = new double[level.length];
        for (int t = 0; t < values.length; t++) {
          double share = changing ? 0.05 + 0.9 * CurveKind.position(t) : 0.5;
          double last = changing ? 2 - 1.5 * CurveKind.position(t) : 1.5;
          values[t] =
              (subject < first ? spread : 1)
                  * (1 + (last - 1) * visit / Math.max(1, visits - 1))
                  * (Math.sqrt(share) * level[t] + Math.sqrt(1 - share) * drift[t]);
        }
        curves.add(new Curve(subject, subject, subject < first ? 0 : 1, visit, 0, values));
      }
    }
  }

  /**
   * Sixteen clusters of 2 to 10 subjects, who share half their variance. The arms are eight
   * clusters each; or each cluster has both, and a difference of its own between them.
   */
  void clusters(boolean within) {
    for (int cluster = 0; cluster < 16; cluster++) {
      double[] level = noise();
      double[] difference = noise();
      for (int member = 0, size = 2 + random.nextInt(9); member < size; member++) {
        int arm = (within ? member : cluster) % 2;
        double[] values = noise();
        Vectors.add(values, 1, level);
        Vectors.add(values, within ? arm - 0.5 : 0, difference);
        curves.add(new Curve(cluster, curves.size(), arm, 0, 0, values));
      }
    }
  }

  /** Sixteen subjects with a level and a slope of their own, in 3 to 10 trials of normal speed. */
  void ownSlopes() {
    for (int subject = 0; subject < 16; subject++) {
      double[] level = noise();
      double[] slope = noise();
      for (int trial = 0, trials = 3 + random.nextInt(8); trial < trials; trial++) {
        double speed = scores.getAsDouble();
        double[] values = noise();
        Vectors.add(values, 1, level);
        Vectors.add(values, speed, slope);
        curves.add(new Curve(subject, subject, subject % 2, 0, speed, values));
      }
    }
  }

  /** Each visit is absent with probability 0.2. */
  void miss() {
    curves.removeIf(curve -> random.nextDouble() < 0.2);
  }

  /** After each visit, half of those in the first arm whose curve's mean was above zero leave. */
  void dropOut() {
    Set<Integer> gone = new HashSet<>();
    for (Curve curve : List.copyOf(curves)) {
      if (gone.contains(curve.subject)) {
        curves.remove(curve);
      } else if (curve.arm == 0 && Arrays.stream(curve.values).sum() > 0 && random.nextBoolean()) {
        gone.add(curve.subject);
      }
    }
  }

  /** Seven in ten curves end at a random place after 40% of the axis. */
  void endEarly() {
    for (Curve curve : curves) {
      int points = curve.values.length;
      if (random.nextDouble() < 0.7) {
        Arrays.fill(curve.values, random.nextInt(2 * points / 5, points), points, Double.NaN);
      }
    }
  }

  List<String> labels(ToIntFunction<Curve> number) {
    return curves.stream().map(curve -> Integer.toString(number.applyAsInt(curve))).toList();
  }

  Curves values() {
    return Curves.partial(kind.grid(), curves.stream().map(Curve::values).toArray(double[][]::new));
  }

  /** The level does not depend on the draws B, as long as 0.05 (B + 1) is whole. */
  Draws draws() {
    return Draws.defaults().withCount(199).withThreads(1).withSeed(Scores.seedOf(seed, 2));
  }
}
