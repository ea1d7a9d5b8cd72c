package org.fdaconf.core.internal.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.flip.Ranks;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Limits;

/** The joined test of F's mean and maximum, and the step-down p-values, from bootstrap draws. */
final class BootstrapTest {
  /** From this step on, a draw's running maximum is at least the value. */
  private record Rise(int draw, int step, double value) {}

  private final int[] order;
  private final double[] sorted;
  private final double[] shares;
  private final double floor;
  private final int[] reaching;
  private final double[] means;
  private final double[] maxima;
  private final List<Rise> rises = new ArrayList<>();

  /**
   * @param statistic the sample's, with NaN at the points that are not tested
   * @param floor no threshold below it is of interest
   */
  BootstrapTest(double[] statistic, double[] weights, double floor, int draws) {
    // A draw has a mean, a maximum, their ranks, and a few rises.
    Limits.requireMemory(0, 30L * draws);
    this.floor = floor;
    order =
        IntStream.range(0, statistic.length)
            .filter(point -> !Double.isNaN(statistic[point]))
            .boxed()
            .sorted(Comparator.comparingDouble(point -> statistic[point]))
            .mapToInt(Integer::intValue)
            .toArray();
    sorted = Arrays.stream(order).mapToDouble(point -> statistic[point]).toArray();
    shares = Arrays.stream(order).mapToDouble(point -> weights[point]).toArray();
    reaching = new int[order.length];
    means = new double[draws + 1];
    maxima = new double[draws + 1];
    means[draws] = Vectors.dot(shares, sorted);
    maxima[draws] = Vectors.largest(sorted);
  }

  Verdict run(Bootstrap bootstrap, double alpha, Progress progress) {
    Responses responses = bootstrap.pool().residuals().responses;
    bootstrap.run(
        Arrays.stream(order).map(point -> point * responses.channels()).toArray(),
        responses.channels(),
        Batch::new,
        progress.part(0, 0.95));
    Signs counting = Signs.random(bootstrap.draws());
    double[] adjusted = new double[responses.points()];
    int most = 0;
    int last = 0;
    for (int step = order.length - 1; step >= 0; step--) {
      most = Math.max(most, reaching[step]);
      adjusted[order[step]] = counting.p(most);
      last = most > counting.mostReaching(alpha) ? Math.max(last, step) : last;
    }
    double[] drawn = new double[counting.count()];
    for (Rise rise : rises) {
      drawn[rise.draw()] = Math.max(drawn[rise.draw()], rise.step() <= last ? rise.value() : 0);
    }
    Lanes.divide(means, means, bootstrap.expectedRatios(progress.part(0.95, 1)));
    double p = counting.p(Ranks.reachingJointly(means, maxima));
    return new Verdict(p, counting.error(p), adjusted, counting.critical(drawn, alpha));
  }

  /** Of each draw, and last of the sample. */
  double[] maxima() {
    return maxima;
  }

  private final class Batch implements StripFit.Listener {
    private final int start;
    private final int[] counts = new int[order.length];
    private final List<Rise> own = new ArrayList<>();

    Batch(int start) {
      this.start = start;
    }

    @Override
    public void accept(int draw, int hypothesis, double[] statistic, double[] estimate) {
      double mean = means[draw];
      double maximum = maxima[draw];
      for (int t = 0, step = start; t < statistic.length; t++, step++) {
        mean += shares[step] * statistic[t];
        if (statistic[t] > maximum) {
          maximum = statistic[t];
          if (maximum > floor * Ranks.TIE) {
            own.add(new Rise(draw, step, maximum));
          }
        }
        counts[step] += maximum >= sorted[step] * Ranks.TIE ? 1 : 0;
      }
      means[draw] = mean;
      maxima[draw] = maximum;
    }

    @Override
    public void finish() {
      synchronized (rises) {
        rises.addAll(own);
        Arrays.setAll(reaching, step -> reaching[step] + counts[step]);
      }
    }
  }
}
