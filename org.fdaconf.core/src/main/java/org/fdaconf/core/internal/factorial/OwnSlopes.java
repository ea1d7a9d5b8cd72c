package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Arrangement.Unit;
import org.fdaconf.core.internal.factorial.RowDesign.Entry;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Text;

/**
 * Each subject's own slope on a covariate that varies among its trials, within its cells and
 * adjusted for the other such covariates. The slopes are then compared as curves are, so subjects
 * may differ in them as they like.
 */
final class OwnSlopes {
  /** Subjects count alike, unless one has less than this share of the median's information. */
  private static final double FULL_WEIGHT = 0.25;

  /** Gaps that leave a slope less than this share of its information leave it unknown. */
  private static final double LEAST_LEFT = 0.1;

  private final Arrangement design;
  private final CodedCovariate covariate;
  private final List<double[]> others;
  private final Crossing cells;

  /** The repeated factors that the slope may differ in. */
  private final Crossing visits;

  private final double[][] curves;
  private final double[] magnitudes;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> lacking = new ArrayList<>();

  OwnSlopes(
      Arrangement design,
      Subjects subjects,
      CodedCovariate covariate,
      double[][] curves,
      Progress progress) {
    this.design = design;
    this.covariate = covariate;
    this.curves = curves;
    others =
        design.covariates.stream()
            .filter(c -> !c.equals(covariate))
            .flatMap(c -> c.columns().stream())
            .toList();
    cells = RowDesign.cells(design, design.termsOf(covariate));
    visits = new Crossing(new Term(cells.factors()).within(design.repeated).factors());
    magnitudes = new double[subjects.magnitudes().length];
    for (int subject = 0; subject < design.units.size(); subject++) {
      progress.report(0);
      int before = entries.size();
      for (int visit = 0; visit < visits.cells(); visit++) {
        add(subjects.units().get(subject), subject, visit);
      }
      if (entries.size() == before) {
        lacking.add(subjects.units().get(subject).name());
      }
    }
    double[] information = entries.stream().mapToDouble(Entry::weight).sorted().toArray();
    entries.replaceAll(
        e ->
            new Entry(
                e.subject(),
                e.visit(),
                Math.min(
                    1, Math.pow(e.weight() / information[information.length / 2], 2) / FULL_WEIGHT),
                e.curves()));
  }

  /** Whether some subject's trials of one cell and channel differ in it. */
  static boolean variesAmongTrials(CodedCovariate covariate, Arrangement design) {
    for (double[] values : covariate.columns()) {
      double rounding = 64 * Math.ulp(Vectors.largest(values));
      for (Unit unit : design.units) {
        Map<Integer, Double> firsts = new HashMap<>();
        for (int curve : unit.curves()) {
          if (Math.abs(
                  firsts.computeIfAbsent(design.slots.cellOf(curve), slot -> values[curve])
                      - values[curve])
              > rounding) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The entry's weight is for now the root of its information. */
  private void add(Unit unit, int subject, int visit) {
    int channels = design.channelCount();
    double[][] slopes = new double[channels][];
    double least = Double.POSITIVE_INFINITY;
    for (int channel = 0; channel < channels; channel++) {
      int own = channel;
      List<Integer> trials =
          unit.curves().stream()
              .filter(i -> design.slots.cellOf(i) % channels == own)
              .sorted(trialOrder())
              .toList();
      Optional<double[]> weights = weights(trials, visit);
      if (weights.isEmpty()) {
        return;
      }
      least = Math.min(least, 1 / Vectors.length(weights.get()));
      slopes[channel] = slope(trials, visit, channel, weights.get());
    }
    entries.add(new Entry(subject, visit, least, slopes));
  }

  /** By their values, so that the order of the rows changes no digit. */
  private Comparator<Integer> trialOrder() {
    Comparator<Integer> order = Comparator.comparingDouble(i -> covariate.columns().get(0)[i]);
    return curves.length == 0 ? order : order.thenComparing(i -> curves[i], Arrays::compare);
  }

  private double[] slope(List<Integer> trials, int visit, int channel, double[] complete) {
    double most = Vectors.length(complete) / Math.sqrt(LEAST_LEFT);
    Map<List<Integer>, Optional<double[]>> known =
        new HashMap<>(Map.of(trials, Optional.of(complete)));
    double[] slope = new double[magnitudes.length / design.channelCount()];
    for (int t = 0; t < slope.length; t++) {
      int point = t;
      List<Integer> seen = trials.stream().filter(i -> !Double.isNaN(curves[i][point])).toList();
      Optional<double[]> weights =
          known.computeIfAbsent(
              seen, own -> weights(own, visit).filter(w -> Vectors.length(w) <= most));
      slope[t] = weights.isPresent() ? 0 : Double.NaN;
      double size = 0;
      for (int i = 0; i < seen.size() && weights.isPresent(); i++) {
        slope[t] += weights.get()[i] * (curves[seen.get(i)][t] - curves[seen.get(0)][t]);
        size += Math.abs(weights.get()[i] * curves[seen.get(i)][t]);
      }
      int column = t * design.channelCount() + channel;
      magnitudes[column] = Math.max(magnitudes[column], size);
    }
    return slope;
  }

  /** Each trial's in the slope, if these trials determine it. */
  private Optional<double[]> weights(List<Integer> trials, int visit) {
    if (trials.size() < 2) {
      return Optional.empty();
    }
    double[] x = covariate.columns().get(0);
    List<double[]> columns = new ArrayList<>();
    IntStream.range(0, visits.cells())
        .forEach(
            v ->
                columns.add(
                    trials.stream().mapToDouble(i -> visits.cellOf(i) == v ? x[i] : 0).toArray()));
    others.forEach(other -> columns.add(trials.stream().mapToDouble(i -> other[i]).toArray()));
    var model =
        LinearModel.ofGroups(
            trials.stream().mapToInt(design.repeated::cellOf).toArray(),
            columns.toArray(double[][]::new));
    double[] chosen = new double[columns.size()];
    chosen[visit] = 1;
    return model.contrast(new double[model.cellCount()], chosen).map(model::values);
  }

  String name() {
    return covariate.name() + " within subjects";
  }

  /** The subjects whose trials determine no slope. */
  List<String> lacking() {
    return lacking.stream().sorted(Text.LABEL_ORDER).toList();
  }

  /** Refuses if too few subjects have a slope. */
  List<Planned> effects(Subjects subjects, Progress progress) {
    if (entries.size() < 2) {
      throw new InvalidInputException(
          "Fewer than 2 subjects have trials that determine its slope.");
    }
    var mean =
        Regressor.ofMean(
            name(), Optional.of(covariate), design.termsOf(covariate), entries.size(), cells);
    var rows = new RowDesign(design, subjects, cells, entries, List.of(mean), magnitudes, progress);
    List<Planned> effects = new RowEffects(rows).effects();
    if (rows.points > 0 && rows.model.full(progress).isEmpty()) {
      throw DesignFaults.nowhere(name(), design);
    }
    return effects;
  }
}
