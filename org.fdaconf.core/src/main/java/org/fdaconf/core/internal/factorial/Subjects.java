package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Arrangement.Unit;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * Each subject's mean curve in each repeated cell and channel, with the subjects in a fixed order.
 */
final class Subjects {
  private final List<Unit> units;
  private final int channels;
  private final int cells;

  /** By subject and slot. Without trials, these are the given arrays. */
  private final double[][][] means;

  private final double[] magnitudes;

  /** With no curves, it serves to check the design. */
  Subjects(Arrangement design, double[][] curves, int points, Progress progress) {
    channels = design.channelCount();
    cells = design.repeated.cells();
    units = points == 0 ? design.units : ordered(design, curves);
    means = new double[units.size()][][];
    magnitudes = new double[points * channels];
    for (int i = 0; i < means.length && points > 0; i++) {
      progress.report((double) i / means.length);
      means[i] = average(design, units.get(i), curves);
      for (int slot = 0; slot < means[i].length; slot++) {
        for (int t = 0; t < points; t++) {
          int column = t * channels + slot % channels;
          magnitudes[column] = Math.max(magnitudes[column], Math.abs(means[i][slot][t]));
        }
      }
    }
  }

  private Subjects(Subjects whole) {
    units = whole.units;
    channels = whole.channels;
    cells = whole.cells;
    means = whole.means;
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

  private static double[][] average(Arrangement design, Unit unit, double[][] curves) {
    List<List<double[]>> trials = new ArrayList<>();
    IntStream.range(0, design.slots.cells()).forEach(slot -> trials.add(new ArrayList<>()));
    unit.curves().forEach(i -> trials.get(design.slots.cellOf(i)).add(curves[i]));
    return trials.stream().map(Subjects::mean).toArray(double[][]::new);
  }

  /** In the order of their values, and as steps from the first, so that equal ones stay exact. */
  static double[] mean(List<double[]> curves) {
    if (curves.size() == 1) {
      return curves.get(0);
    }
    List<double[]> sorted = curves.stream().sorted(Arrays::compare).toList();
    double[] first = sorted.get(0);
    double[] mean = new double[first.length];
    for (double[] curve : sorted) {
      Arrays.setAll(mean, t -> mean[t] + (curve[t] - first[t]) / sorted.size());
    }
    Vectors.add(mean, 1, first);
    return mean;
  }

  List<Unit> units() {
    return units;
  }

  boolean has(int subject, int cell) {
    return means[subject][cell * channels].length > 0;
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
