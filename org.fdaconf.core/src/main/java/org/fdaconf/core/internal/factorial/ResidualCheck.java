package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    private final int[] sizes;
    private final int[] groups;
    private final double critical;
    private final List<Outlier> outliers = new ArrayList<>();

    Scan(FactorialModel model, Grid grid) {
      this.model = model;
      this.grid = grid;
      design = model.design;
      sizes = design.groupSizes();
      groups = model.subjects.units().stream().mapToInt(Arrangement.Unit::group).toArray();
      // By Bonferroni, Gaussian curves have an outlier in at most 5% of studies.
      double values = (double) groups.length * design.slots.cells() * grid.size();
      int df = groups.length - sizes.length - 1;
      critical =
          df < 1
              ? Double.POSITIVE_INFINITY
              : TwoSided.student(df).quantile(Math.log(0.05 / values));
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
      double[] farthest = new double[groups.length];
      int[] where = new int[groups.length];
      double[] column = new double[groups.length];
      var means = new LinearModel(groups);
      for (int t = 0; t < grid.size(); t++) {
        for (int i = 0; i < column.length; i++) {
          column[i] = model.subjects.curve(i, cell, channel)[t];
        }
        double[] residuals = means.residuals(column);
        double length = Vectors.length(residuals);
        if (length > 1e-12 * Vectors.length(column)) {
          double[] scaled = Vectors.times(1 / length, residuals);
          double[] squares = new double[sizes.length];
          for (int i = 0; i < scaled.length; i++) {
            squares[groups[i]] += scaled[i] * scaled[i];
          }
          for (int i = 0; i < scaled.length; i++) {
            double z =
                squares[groups[i]] > 1e-20
                    ? scaled[i] / Math.sqrt(squares[groups[i]] / sizes[groups[i]])
                    : 0;
            skewness[t] += z * z * z / scaled.length;
            double distance = distance(scaled[i], squares[groups[i]], sizes[groups[i]]);
            if (Math.abs(distance) > Math.abs(farthest[i])) {
              farthest[i] = distance;
              where[i] = t;
            }
          }
        }
      }
      String slot = design.slots.describe(cell * design.channelCount() + channel);
      IntStream.range(0, groups.length)
          .filter(i -> Math.abs(farthest[i]) > critical)
          .forEach(
              i ->
                  outliers.add(
                      new Outlier(
                          model.subjects.units().get(i).name(), slot, where[i], farthest[i])));
      return skewness;
    }

    /** From the others' mean, in their standard deviations: of all groups, or its own if larger. */
    private double distance(double residual, double groupSquares, int size) {
      if (size < 3) {
        return 0;
      }
      double own = residual * residual * size / (size - 1);
      double variance =
          Math.max(
              (1 - own) / (groups.length - sizes.length - 1), (groupSquares - own) / (size - 2));
      // Where all the others agree, there is no scale to be far out on.
      return variance < 1e-14 ? 0 : Math.copySign(Math.sqrt(own / variance), residual);
    }
  }
}
