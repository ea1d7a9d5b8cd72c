package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.Comparison.Outlier;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.linalg.Vectors;

/**
 * Skew and outliers among the subjects' deviations from their cells' means.
 *
 * @param skewness at each point; of several channels, the largest in size
 */
public record ResidualCheck(double[] skewness, List<Outlier> outliers) {
  static ResidualCheck of(FactorialModel model, Grid grid, Progress progress) {
    return new Scan(model, grid).run(progress);
  }

  private static final class Scan {
    private final FactorialModel model;
    private final Arrangement design;
    private final Grid grid;
    private final List<Outlier> outliers = new ArrayList<>();
    private final Map<Integer, Double> criticals = new HashMap<>();

    /** The subjects that have a point, and their groups among those that do. */
    private int[] seen = new int[0];

    private LinearModel means = LinearModel.ofMean(1);

    Scan(FactorialModel model, Grid grid) {
      this.model = model;
      this.grid = grid;
      design = model.design;
    }

    /** By Bonferroni, Gaussian curves have an outlier in at most 5% of studies. */
    private double critical() {
      double values = (double) design.units.size() * design.slots.cells() * grid.size();
      return criticals.computeIfAbsent(
          means.degreesOfFreedom() - 1,
          df ->
              df < 1
                  ? Double.POSITIVE_INFINITY
                  : TwoSided.student(df).quantile(Math.log(0.05 / values)));
    }

    ResidualCheck run(Progress progress) {
      double[] largest = new double[grid.size()];
      int cells = design.repeated.cells();
      for (int channel = 0; channel < design.channelCount(); channel++) {
        double[] skewness = new double[grid.size()];
        for (int cell = 0; cell < cells; cell++) {
          progress.report((double) (channel * cells + cell) / design.slots.cells());
          Vectors.add(skewness, 1.0 / cells, scan(cell, channel));
        }
        Arrays.setAll(
            largest, t -> Math.abs(skewness[t]) > Math.abs(largest[t]) ? skewness[t] : largest[t]);
      }
      outliers.sort(
          Comparator.comparingDouble((Outlier outlier) -> -Math.abs(outlier.distance()))
              .thenComparing(Outlier::subject));
      return new ResidualCheck(largest, List.copyOf(outliers));
    }

    /** The skewness in one repeated cell and channel, whose outliers it notes. */
    private double[] scan(int cell, int channel) {
      double[] skewness = new double[grid.size()];
      int count = design.units.size();
      double[] farthest = new double[count];
      int[] where = new int[count];
      double[][] curves = new double[count][];
      Arrays.setAll(curves, i -> model.subjects.curve(i, cell, channel));
      for (int t = 0; t < grid.size(); t++) {
        double[] column = column(curves, t);
        double[] residuals = column.length < 2 ? new double[0] : means.residuals(column);
        double length = Vectors.length(residuals);
        if (length > 1e-12 * Vectors.length(column)) {
          double[] scaled = Vectors.times(1 / length, residuals);
          double[] squares = new double[means.cellCount()];
          for (int i = 0; i < scaled.length; i++) {
            squares[means.cellOf(i)] += scaled[i] * scaled[i];
          }
          double critical = critical();
          for (int i = 0; i < scaled.length; i++) {
            double own = squares[means.cellOf(i)];
            int size = means.cellSize(means.cellOf(i));
            double z = own > 1e-20 ? scaled[i] / Math.sqrt(own / size) : 0;
            skewness[t] += z * z * z / scaled.length;
            double distance = distance(scaled[i], own, size);
            if (Math.abs(distance) > Math.max(critical, Math.abs(farthest[seen[i]]))) {
              farthest[seen[i]] = distance;
              where[seen[i]] = t;
            }
          }
        }
      }
      String slot = design.slots.describe(cell * design.channelCount() + channel);
      IntStream.range(0, count)
          .filter(i -> farthest[i] != 0)
          .forEach(
              i ->
                  outliers.add(
                      new Outlier(
                          model.subjects.units().get(i).name(), slot, where[i], farthest[i])));
      return skewness;
    }

    /** The values that there are at a point. It adapts the model of their groups' means. */
    private double[] column(double[][] curves, int point) {
      int[] now =
          IntStream.range(0, curves.length)
              .filter(i -> curves[i].length > 0 && !Double.isNaN(curves[i][point]))
              .toArray();
      if (now.length > 0 && !Arrays.equals(now, seen)) {
        seen = now;
        means =
            LinearModel.ofGroups(
                Arrays.stream(now).map(i -> model.subjects.units().get(i).group()).toArray());
      }
      return Arrays.stream(now).mapToDouble(i -> curves[i][point]).toArray();
    }

    /** From the others' mean, in their standard deviations: of all groups, or its own if larger. */
    private double distance(double residual, double groupSquares, int size) {
      if (size < 3) {
        return 0;
      }
      double own = residual * residual * size / (size - 1);
      double variance =
          Math.max((1 - own) / (means.degreesOfFreedom() - 1), (groupSquares - own) / (size - 2));
      // Where all the others agree, there is no scale to be far out on.
      return variance < 1e-14 ? 0 : Math.copySign(Math.sqrt(own / variance), residual);
    }
  }
}
