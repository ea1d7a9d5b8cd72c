package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * Westfall and Young's step-down p-values from the maximum of F, and on the way each draw's mean
 * and maximum of F.
 *
 * <p>The points are taken from the sample's smallest F upwards, so that a draw's running maximum is
 * its maximum over the points that are left at each step. Only a few of these maxima are kept; that
 * of the last step is drawn again from the nearest.
 */
final class StepDown {
  private static final int MOST_CHECKPOINTS = 16;

  /** The checkpoints take at most 32 MB, or one value for each draw. */
  private static final int MOST_KEPT = 1 << 22;

  private final Refits refit;
  private final Signs signs;
  private final double[] statistic;
  private final int[] order;
  private final int stride;
  private final double[][] checkpoints;
  private final int[] reaching;
  private final double[] means;
  private final double[] maxima;

  StepDown(Refits refit, Signs signs, double[] statistic, double[] weights, Progress progress) {
    this.refit = refit;
    this.signs = signs;
    this.statistic = statistic;
    order =
        IntStream.range(0, statistic.length)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> statistic[point]))
            .mapToInt(Integer::intValue)
            .toArray();
    int kept = Math.max(1, Math.min(MOST_CHECKPOINTS, MOST_KEPT / signs.count()));
    stride = (order.length + kept - 1) / kept;
    checkpoints = new double[(order.length + stride - 1) / stride][signs.count()];
    reaching = new int[order.length];
    means = new double[signs.count() + 1];
    maxima = new double[signs.count() + 1];
    double[] shares = Vectors.times(1 / Arrays.stream(weights).sum(), weights);
    means[signs.count()] = Vectors.dot(shares, statistic);
    maxima[signs.count()] = Vectors.largest(statistic);
    var meter = new WorkMeter(progress, (double) signs.count() * order.length);
    signs.forEachBatch(refit.operations(), (first, batch) -> draw(first, batch, shares, meter));
  }

  private void draw(int first, double[][] batch, double[] shares, WorkMeter meter) {
    int width = batch[0].length;
    double[] mean = new double[width];
    double[] maximum = new double[width];
    int[] counts = new int[order.length];
    var ticks = new Ticks(meter, width);
    refit.run(
        batch,
        order,
        (hypothesis, step, ratio, denominators) -> {
          if (step % stride == 0) {
            System.arraycopy(maximum, 0, checkpoints[step / stride], first, width);
          }
          Lanes.divide(ratio, ratio, denominators);
          Vectors.add(mean, shares[order[step]], ratio);
          Lanes.raise(maximum, ratio);
          counts[step] = Ranks.reaching(maximum, statistic[order[step]]);
          ticks.tick();
        });
    System.arraycopy(mean, 0, means, first, width);
    System.arraycopy(maximum, 0, maxima, first, width);
    synchronized (reaching) {
      Arrays.setAll(reaching, step -> reaching[step] + counts[step]);
    }
  }

  /** Of each draw, and last of the sample. */
  double[] means() {
    return means;
  }

  /** Of each draw, and last of the sample. */
  double[] maxima() {
    return maxima;
  }

  double[] adjustedP() {
    double[] adjusted = new double[order.length];
    int most = 0;
    for (int step = order.length - 1; step >= 0; step--) {
      most = Math.max(most, reaching[step]);
      adjusted[order[step]] = signs.p(most);
    }
    return adjusted;
  }

  /** The critical value of the last step: exactly the points above it have an adjusted p ≤ α. */
  double threshold(double alpha, Progress progress) {
    int last = order.length - 1;
    while (last > 0 && reaching[last] <= signs.mostReaching(alpha)) {
      last--;
    }
    if (last == order.length - 1) {
      return signs.critical(Arrays.copyOf(maxima, signs.count()), alpha);
    }
    double[] drawn = checkpoints[last / stride].clone();
    int[] points = Arrays.copyOfRange(order, last - last % stride, last + 1);
    var meter = new WorkMeter(progress, (double) drawn.length * points.length);
    signs.forEachBatch(
        refit.operations() * points.length / order.length,
        (first, batch) -> {
          double[] maximum = Arrays.copyOfRange(drawn, first, first + batch[0].length);
          var ticks = new Ticks(meter, maximum.length);
          refit.run(
              batch,
              points,
              (hypothesis, step, ratio, denominators) -> {
                Lanes.divide(ratio, ratio, denominators);
                Lanes.raise(maximum, ratio);
                ticks.tick();
              });
          System.arraycopy(maximum, 0, drawn, first, maximum.length);
        });
    return signs.critical(drawn, alpha);
  }
}
