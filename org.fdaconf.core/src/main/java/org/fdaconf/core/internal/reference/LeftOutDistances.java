package org.fdaconf.core.internal.reference;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/** At each point, how many standard deviations a curve lies from the mean of the other subjects. */
final class LeftOutDistances {
  private final Trials trials;
  private final Moments all;
  private final double unitWhereAgreed;
  private final double[][] distances;

  private LeftOutDistances(Trials trials, Moments all, double unitWhereAgreed) {
    this.trials = trials;
    this.all = all;
    this.unitWhereAgreed = unitWhereAgreed;
    distances = new double[trials.curves().length][trials.points()];
  }

  /**
   * One row a curve.
   *
   * @param unitWhereAgreed takes the place of the standard deviation where all the others agree; if
   *     it is 0, a curve that differs there is infinitely far
   */
  static double[][] of(Trials trials, Moments all, double unitWhereAgreed, Progress progress) {
    var work = new LeftOutDistances(trials, all, unitWhereAgreed);
    int subjects = trials.subjects().size();
    for (int subject = 0; subject < subjects; subject++) {
      progress.report((double) subject / subjects);
      for (int point = 0; point < trials.points(); point++) {
        if (all.deviation()[point] > 0) {
          work.measure(subject, point);
        }
      }
    }
    return work.distances;
  }

  static double[] largest(double[][] distances) {
    return Arrays.stream(distances)
        .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
        .toArray();
  }

  private void measure(int subject, int point) {
    int[] own = trials.subjects().get(subject);
    int others = trials.subjects().size() - 1;
    double origin = all.mean()[point];
    double ownMean = 0;
    double ownSquares = 0;
    for (int curve : own) {
      double residual = trials.curves()[curve][point] - origin;
      ownMean += residual / own.length;
      ownSquares += residual * residual / own.length;
    }
    double total = others * all.deviation()[point] * all.deviation()[point];
    double shift = -ownMean / others;
    double squares = total - ownSquares - others * shift * shift;
    double deviation;
    // A subject that carries much of the sum is measured afresh: subtracting it would lose digits.
    if (squares > total / 2) {
      deviation = Math.sqrt(squares / (others - 1));
    } else {
      Moments rest = Moments.of(trials.at(point).without(subject));
      origin = rest.mean()[0];
      shift = 0;
      deviation = rest.deviation()[0];
    }
    for (int curve : own) {
      double distance = Math.abs(trials.curves()[curve][point] - origin - shift);
      if (deviation > 0) {
        distances[curve][point] = distance / deviation;
      } else if (distance > Moments.rounding(origin)) {
        distances[curve][point] = distance / unitWhereAgreed;
      }
    }
  }
}
