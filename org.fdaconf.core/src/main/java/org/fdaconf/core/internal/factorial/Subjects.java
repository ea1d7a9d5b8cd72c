package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Arrangement.Unit;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Row;
import org.fdaconf.core.linalg.Vectors;

/**
 * Each subject's mean curve in each repeated cell and channel, with the subjects in a fixed order.
 */
final class Subjects {
  private final List<Unit> units;
  private final int channels;
  private final int cells;

  /** By subject and slot. Without trials, these are the given arrays; without a curve, empty. */
  private final double[][][] means;

  private final double[] magnitudes;

  /** Each subject's independent unit. A cluster's subjects follow each other. */
  private final int[] unitOf;

  private final Crossing repeated;
  private boolean gaps;

  /** With no curves, it serves to check the design. */
  Subjects(Arrangement design, double[][] curves, int points, Progress progress) {
    channels = design.channelCount();
    cells = design.repeated.cells();
    units = byCluster(points == 0 ? design.units : ordered(design, curves));
    repeated = design.repeated;
    unitOf = new int[units.size()];
    for (int i = 1; i < unitOf.length; i++) {
      boolean same =
          units.get(i).cluster().isPresent()
              && units.get(i).cluster().equals(units.get(i - 1).cluster());
      unitOf[i] = unitOf[i - 1] + (same ? 0 : 1);
    }
    means = new double[units.size()][][];
    magnitudes = new double[points * channels];
    for (int i = 0; i < means.length && points > 0; i++) {
      progress.report((double) i / means.length);
      means[i] = average(design, units.get(i), curves);
      for (int slot = 0; slot < means[i].length; slot++) {
        for (int t = 0; t < means[i][slot].length; t++) {
          int column = t * channels + slot % channels;
          double size = Math.abs(means[i][slot][t]);
          gaps |= Double.isNaN(size);
          magnitudes[column] = size > magnitudes[column] ? size : magnitudes[column];
        }
      }
    }
  }

  private Subjects(Subjects whole) {
    units = whole.units;
    channels = whole.channels;
    cells = whole.cells;
    means = whole.means;
    unitOf = whole.unitOf;
    repeated = whole.repeated;
    magnitudes = new double[0];
  }

  /** The same subjects at no point, for work on the design alone. */
  Subjects withoutCurves() {
    return new Subjects(this);
  }

  /**
   * By the least of their curves in the first channel, so that the seeded signs meet the same
   * subjects whatever the order of the rows, the units, and the names of subjects and levels.
   */
  private static List<Unit> ordered(Arrangement design, double[][] curves) {
    record Keyed(Unit unit, double[] least) {}
    Comparator<Keyed> order = Comparator.comparing(Keyed::least, Arrays::compare);
    order = order.thenComparingInt(keyed -> keyed.unit().group());
    for (double[] values : design.covariates.stream().flatMap(c -> c.columns().stream()).toList()) {
      order =
          order.thenComparingDouble(
              keyed ->
                  keyed.unit().curves().stream().mapToDouble(i -> values[i]).min().orElseThrow());
    }
    return design.units.stream()
        .map(
            unit ->
                new Keyed(
                    unit,
                    unit.curves().stream()
                        .filter(i -> design.slots.cellOf(i) % design.channelCount() == 0)
                        .map(i -> curves[i])
                        .min(Arrays::compare)
                        .orElseThrow()))
        .sorted(order)
        .map(Keyed::unit)
        .toList();
  }

  /** The clusters come in the order of their first subjects. */
  private static List<Unit> byCluster(List<Unit> units) {
    return units.stream()
        .collect(Collectors.groupingBy(Unit::cluster, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static double[][] average(Arrangement design, Unit unit, double[][] curves) {
    List<List<double[]>> trials = new ArrayList<>();
    IntStream.range(0, design.slots.cells()).forEach(slot -> trials.add(new ArrayList<>()));
    unit.curves().forEach(i -> trials.get(design.slots.cellOf(i)).add(curves[i]));
    return trials.stream().map(Subjects::mean).toArray(double[][]::new);
  }

  /**
   * At each point, of the curves that have it. In the order of their values, and as steps from the
   * first, so that equal ones stay exact. Of no curves, it is empty.
   */
  static double[] mean(List<double[]> curves) {
    if (curves.size() < 2) {
      return curves.isEmpty() ? new double[0] : curves.get(0);
    }
    List<double[]> sorted = curves.stream().sorted(Arrays::compare).toList();
    double[] first = sorted.get(0).clone();
    int[] counts = new int[first.length];
    for (double[] curve : sorted) {
      for (int t = 0; t < first.length; t++) {
        counts[t] += Double.isNaN(curve[t]) ? 0 : 1;
        first[t] = Double.isNaN(first[t]) ? curve[t] : first[t];
      }
    }
    double[] mean = new double[first.length];
    for (double[] curve : sorted) {
      Arrays.setAll(
          mean,
          t -> Double.isNaN(curve[t]) ? mean[t] : mean[t] + (curve[t] - first[t]) / counts[t]);
    }
    Vectors.add(mean, 1, first);
    return mean;
  }

  int unitOf(int subject) {
    return unitOf[subject];
  }

  /** Whether some mean curve lacks a point. */
  boolean hasGaps() {
    return gaps;
  }

  /** As in {@link Responses}. */
  double[] magnitudes() {
    return magnitudes;
  }

  /** At each point, how many subjects have it in some cell, with all channels. */
  int[] observed() {
    int[] counts = new int[magnitudes.length / channels];
    Arrays.fill(counts, gaps ? 0 : units.size());
    for (int i = 0; i < units.size() && gaps; i++) {
      int subject = i;
      List<double[][]> own =
          IntStream.range(0, cells)
              .filter(c -> has(subject, c))
              .mapToObj(c -> curves(subject, c))
              .toList();
      for (int t = 0; t < counts.length; t++) {
        int point = t;
        counts[t] += own.stream().anyMatch(curves -> Row.has(curves, point)) ? 1 : 0;
      }
    }
    return counts;
  }

  /** One for each channel; none where only the design is checked. */
  double[][] curves(int subject, int cell) {
    return magnitudes.length == 0
        ? new double[0][]
        : Arrays.copyOfRange(means[subject], cell * channels, (cell + 1) * channels);
  }

  List<Unit> units() {
    return units;
  }

  boolean has(int subject, int cell) {
    return magnitudes.length > 0
        ? means[subject][cell * channels].length > 0
        : units.get(subject).curves().stream().anyMatch(curve -> repeated.cellOf(curve) == cell);
  }

  double[] curve(int subject, int cell, int channel) {
    return means[subject][cell * channels + channel];
  }

  /**
   * Each subject reduced to a few weighted sums over its repeated cells. The model has a mean for
   * each group and sum.
   */
  Responses reduce(List<double[]> sums, List<double[]> covariates) {
    int count = sums.size();
    int[] cellOf = new int[units.size() * count];
    Arrays.setAll(cellOf, row -> units.get(row / count).group() * count + row % count);
    double[][] columns = new double[magnitudes.length][cellOf.length];
    double[] reduced = new double[magnitudes.length / channels];
    for (int row = 0; row < cellOf.length && reduced.length > 0; row++) {
      double[] weights = sums.get(row % count);
      for (int channel = 0; channel < channels; channel++) {
        Arrays.fill(reduced, 0);
        for (int cell = 0; cell < cells; cell++) {
          Vectors.add(reduced, weights[cell], curve(row / count, cell, channel));
        }
        for (int t = 0; t < reduced.length; t++) {
          columns[t * channels + channel][row] = reduced[t];
        }
      }
    }
    var model = new LinearModel(cellOf, covariates.toArray(double[][]::new));
    return new Responses(model, count, channels, columns, magnitudes);
  }
}
