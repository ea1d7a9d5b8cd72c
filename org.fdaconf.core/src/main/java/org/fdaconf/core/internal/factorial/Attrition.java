package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.linalg.Vectors;

/**
 * Whether subjects leave by chance alone. At each occasion some of those at risk leave; as in a
 * log-rank test, each unit sums how much more it left than expected, alone and times the rank of
 * its last value in its group.
 */
final class Attrition {
  /** So many studies are warned of needlessly, by each check. */
  private static final double LEVEL = 0.01;

  /** One curve at one occasion. */
  record AtRisk(int subject, double value, boolean leaves) {}

  private final Subjects subjects;
  private final double[] excess;
  private final double[] byValue;

  private Attrition(Subjects subjects) {
    this.subjects = subjects;
    excess = new double[subjects.units().size()];
    byValue = new double[excess.length];
  }

  /** Of curves that end before the grid does, by their last value in one channel. */
  static Attrition ofEnds(Arrangement design, Subjects subjects, int channel, int points) {
    var attrition = new Attrition(subjects);
    for (int visit = 0; visit < design.repeated.cells(); visit++) {
      int own = visit;
      int[] members =
          IntStream.range(0, design.units.size()).filter(i -> subjects.has(i, own)).toArray();
      double[][] curves =
          Arrays.stream(members)
              .mapToObj(i -> subjects.curve(i, own, channel))
              .toArray(double[][]::new);
      int[] ends = Arrays.stream(curves).mapToInt(Attrition::last).toArray();
      for (int t :
          Arrays.stream(ends).distinct().filter(end -> end >= 0 && end < points - 1).toArray()) {
        attrition.add(
            IntStream.range(0, members.length)
                .filter(i -> !Double.isNaN(curves[i][t]))
                .mapToObj(i -> new AtRisk(members[i], curves[i][t], ends[i] == t))
                .toList());
      }
    }
    return attrition;
  }

  private static int last(double[] curve) {
    int last = curve.length - 1;
    while (last >= 0 && Double.isNaN(curve[last])) {
      last--;
    }
    return last;
  }

  /** Of missing the next repeated cell, by the mean of the curve before it in one channel. */
  static Attrition ofVisits(Arrangement design, Subjects subjects, int channel) {
    var attrition = new Attrition(subjects);
    for (int visit = 0; visit + 1 < design.repeated.cells(); visit++) {
      int own = visit;
      attrition.add(
          IntStream.range(0, design.units.size())
              .filter(i -> subjects.has(i, own))
              .mapToObj(
                  i ->
                      new AtRisk(
                          i, level(subjects.curve(i, own, channel)), !subjects.has(i, own + 1)))
              .toList());
    }
    return attrition;
  }

  private static double level(double[] curve) {
    return Arrays.stream(curve).filter(value -> !Double.isNaN(value)).average().orElse(0);
  }

  private int group(int subject) {
    return subjects.units().get(subject).group();
  }

  private void add(List<AtRisk> occasion) {
    double rate = rate(occasion);
    occasion.forEach(one -> excess[one.subject] += (one.leaves ? 1 : 0) - rate);
    for (int group : occasion.stream().mapToInt(one -> group(one.subject)).distinct().toArray()) {
      List<AtRisk> own =
          new ArrayList<>(occasion.stream().filter(one -> group(one.subject) == group).toList());
      own.sort(Comparator.comparingDouble(AtRisk::value));
      double ownRate = rate(own);
      for (int from = 0, to = 0; from < own.size(); from = to) {
        while (to < own.size() && own.get(to).value == own.get(from).value) {
          to++;
        }
        double rank = (from + to) / (2.0 * own.size()) - 0.5;
        own.subList(from, to)
            .forEach(one -> byValue[one.subject] += rank * ((one.leaves ? 1 : 0) - ownRate));
      }
    }
  }

  private static double rate(List<AtRisk> occasion) {
    return occasion.stream().filter(AtRisk::leaves).count() / (double) occasion.size();
  }

  /** 1 if those with high values leave more, −1 if those with low ones, else 0. */
  int dependsOnValues(int checks) {
    double[] byUnit = new double[byValue.length];
    IntStream.range(0, byValue.length).forEach(i -> byUnit[subjects.unitOf(i)] += byValue[i]);
    double sum = Arrays.stream(byUnit).sum();
    double critical = TwoSided.normal().quantile(Math.log(LEVEL / checks));
    return Math.abs(sum) > critical * Vectors.length(byUnit) ? (int) Math.signum(sum) : 0;
  }

  /** By the analysis of variance of the subjects' excesses. */
  boolean dependsOnGroup() {
    var model = LinearModel.ofGroups(IntStream.range(0, excess.length).map(this::group).toArray());
    int effectDf = model.cellCount() - 1;
    int df = model.degreesOfFreedom();
    double whole = Vectors.dot(excess, excess);
    if (effectDf < 1 || df < 1 || whole < 1e-12) {
      return false;
    }
    double within = Math.pow(Vectors.length(model.residuals(excess)), 2);
    double f = (whole - within) / effectDf / (within / df);
    return f > 0 && FDistribution.of(effectDf, df).survivalProbability(f) <= LEVEL;
  }
}
