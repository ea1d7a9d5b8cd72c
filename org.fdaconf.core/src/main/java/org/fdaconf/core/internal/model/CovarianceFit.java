package org.fdaconf.core.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Vectors;

/**
 * Estimates the working covariance from a sample of the points, each scaled to the same variance.
 * Pooling them keeps it steady with few subjects. Only where the visits' covariance visibly changes
 * along the curve does each stretch get its own, which dropout then needs for unbiased means.
 *
 * @param columns the design, with a value for each of all rows
 * @param visits how many have a covariance of their own; 0 for shifts alone
 */
record CovarianceFit(
    List<double[]> columns, List<Column> sample, int stretches, int visits, int subjects) {
  /** The change must be so many times what chance gives on average. */
  private static final double CLEAR_CHANGE = 1.75;

  /** A neighbouring stretch's weight in a stretch's covariance. */
  private static final double NEIGHBOUR = 0.5;

  /** One point in one channel. */
  record Column(int stretch, Pattern pattern, double[] values, double rounding) {}

  /** At a whitened variance of 1. */
  private record Residuals(int stretch, Pattern pattern, double[] plain, double[] whitened) {}

  /** One for each stretch. Where they do not differ, all are the same object. */
  List<WorkingCovariance> fit(Progress progress) {
    List<WorkingCovariance> current = Collections.nCopies(stretches, WorkingCovariance.INDEPENDENT);
    List<Residuals> residuals = residuals(current, progress);
    if (residuals.isEmpty()) {
      return current;
    }
    WorkingCovariance common = shifts(residuals);
    for (int round = 0; round < (visits == 0 ? 1 : 3); round++) {
      residuals = residuals(Collections.nCopies(stretches, common), progress);
      WorkingCovariance shifts = shifts(residuals);
      common = visits == 0 ? shifts : improved(common, shifts, residuals, stretch -> 1);
    }
    current = Collections.nCopies(stretches, common);
    if (visits == 0 || !changes(residuals)) {
      return current;
    }
    for (int round = 0; round < 2; round++) {
      List<Residuals> last = round == 0 ? residuals : residuals(current, progress);
      List<WorkingCovariance> next = new ArrayList<>();
      for (WorkingCovariance start : current) {
        int own = next.size();
        next.add(
            improved(
                start, common, last, s -> s == own ? 1 : Math.abs(s - own) == 1 ? NEIGHBOUR : 0));
      }
      current = next;
    }
    return current;
  }

  private List<Residuals> residuals(List<WorkingCovariance> covariances, Progress progress) {
    record Fitted(Whitening whitening, LinearModel model) {}
    var fits = new IdentityHashMap<Pattern, Map<WorkingCovariance, Fitted>>();
    List<Residuals> all = new ArrayList<>();
    for (Column column : sample) {
      progress.report(0);
      Fitted fit =
          fits.computeIfAbsent(column.pattern, pattern -> new HashMap<>())
              .computeIfAbsent(
                  covariances.get(column.stretch),
                  covariance -> {
                    var whitening = new Whitening(column.pattern, covariance);
                    return new Fitted(whitening, whitening.space(columns).model());
                  });
      double[] left = fit.model.residuals(fit.whitening.apply(column.values));
      double size = Vectors.length(left) / Math.sqrt(left.length);
      if (size > column.rounding * fit.whitening.gain()) {
        double[] whitened = Vectors.times(1 / size, left);
        all.add(
            new Residuals(column.stretch, column.pattern, fit.whitening.undo(whitened), whitened));
      }
    }
    return all;
  }

  /** By the analysis of variance, whose sums within stay exact where the shifts are large. */
  private static WorkingCovariance shifts(List<Residuals> all) {
    var ofRows = new Variation();
    var ofSubjects = new Variation();
    for (Residuals residuals : all) {
      Units subjects = residuals.pattern.subjects();
      double[] means = subjects.means(residuals.plain);
      int cluster = -1;
      for (int subject = 0; subject < subjects.count(); subject++) {
        int start = subjects.start(subject);
        for (int row = start; row < subjects.end(subject); row++) {
          ofRows.add(residuals.plain[row], row == start);
        }
        int own = residuals.pattern.rows().get(start).unit();
        ofSubjects.add(means[start], own != cluster);
        cluster = own;
      }
    }
    return ofRows.count == 0
        ? WorkingCovariance.INDEPENDENT
        : WorkingCovariance.ofShifts(
            ofRows.total / ofRows.count, ofRows.shared(), ofSubjects.shared());
  }

  /** Sums of squares in all, and within runs of values. */
  private static final class Variation {
    double total;
    double count;
    double within;
    double withinDf;
    double runMean;
    double runLength;

    void add(double value, boolean startsRun) {
      total += value * value;
      count++;
      runLength = startsRun ? 1 : runLength + 1;
      double step = value - runMean;
      runMean += step / runLength;
      within += step * step * (runLength - 1) / runLength;
      withinDf += startsRun ? 0 : 1;
    }

    /** The covariance of two values of a run. */
    double shared() {
      return withinDf == 0 ? 0 : total / count - within / withinDf;
    }
  }

  /** The prior counts as half a subject for each visit. */
  private WorkingCovariance improved(
      WorkingCovariance start,
      WorkingCovariance prior,
      List<Residuals> all,
      IntToDoubleFunction weight) {
    var moments = new VisitMoments();
    for (Residuals residuals : all) {
      if (weight.applyAsDouble(residuals.stretch) > 0) {
        moments.add(residuals.pattern, residuals.plain, weight.applyAsDouble(residuals.stretch));
      }
    }
    DMatrixRMaj matrix =
        moments.improve(
            start.among(visits), prior.among(visits), visits / (visits + 2.0 * subjects));
    return WorkingCovariance.ofVisits(matrix, prior.cluster);
  }

  /**
   * A score test: each subject's products of whitened residuals in each stretch, less their mean
   * over its stretches. Without a change, these cancel among the subjects.
   */
  private boolean changes(List<Residuals> all) {
    int pairs = visits * visits;
    Map<Integer, double[][]> bySubject = new HashMap<>();
    for (Residuals residuals : all) {
      Units subjects = residuals.pattern.subjects();
      List<Row> rows = residuals.pattern.rows();
      for (int subject = 0; subject < subjects.count(); subject++) {
        double[] sums =
            bySubject
                .computeIfAbsent(subjects.ids()[subject], id -> new double[stretches][pairs + 1])[
                residuals.stretch];
        sums[pairs]++;
        for (int a = subjects.start(subject); a < subjects.end(subject); a++) {
          for (int b = subjects.start(subject); b <= a; b++) {
            sums[rows.get(a).visit() * visits + rows.get(b).visit()] +=
                (residuals.whitened[a] * residuals.whitened[b] - (a == b ? 1 : 0))
                    * (a == b ? Math.sqrt(0.5) : 1);
          }
        }
      }
    }
    double[][] totals = new double[stretches][pairs + 1];
    double chance = 0;
    for (double[][] own : bySubject.values()) {
      double[] whole = new double[pairs + 1];
      IntStream.range(0, stretches).forEach(stretch -> Vectors.add(whole, 1, own[stretch]));
      for (int stretch = 0; stretch < stretches; stretch++) {
        Vectors.add(own[stretch], -own[stretch][pairs] / whole[pairs], whole);
        Vectors.add(totals[stretch], 1, own[stretch]);
        chance += Vectors.dot(own[stretch], own[stretch]);
      }
    }
    return stretches > 1
        && IntStream.range(0, stretches).mapToDouble(s -> Vectors.dot(totals[s], totals[s])).sum()
            > CLEAR_CHANGE * chance;
  }
}
