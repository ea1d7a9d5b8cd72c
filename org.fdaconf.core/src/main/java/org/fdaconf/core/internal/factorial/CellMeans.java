package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Term.Weighting;
import org.fdaconf.core.linalg.Vectors;

/** The mean and the spread of each cell's subjects, and the effect sizes that rest on them. */
final class CellMeans {
  private record Cell(
      int number,
      int group,
      int visit,
      int channel,
      int subjects,
      double[] mean,
      double[] deviation,
      int[] observed) {}

  private final Arrangement design;
  private final List<Cell> cells = new ArrayList<>();

  CellMeans(Arrangement design, Subjects subjects, int points) {
    this.design = design;
    for (int cell = 0; cell < design.all.cells() && points > 0; cell++) {
      int whole = cell;
      int group = design.between.cellWith(factor -> design.all.level(factor, whole));
      int repeated = design.repeated.cellWith(factor -> design.all.level(factor, whole));
      int[] members =
          IntStream.range(0, design.units.size())
              .filter(i -> subjects.units().get(i).group() == group && subjects.has(i, repeated))
              .toArray();
      for (int c = 0; c < design.channelCount() && members.length > 0; c++) {
        int channel = c;
        List<double[]> curves =
            Arrays.stream(members).mapToObj(i -> subjects.curve(i, repeated, channel)).toList();
        cells.add(describe(cell, group, repeated, channel, curves));
      }
    }
  }

  private static Cell describe(int cell, int group, int visit, int channel, List<double[]> curves) {
    double[] mean = Subjects.mean(curves).clone();
    double[] deviation = new double[mean.length];
    int[] observed = new int[mean.length];
    double[] residuals = new double[curves.size()];
    for (int t = 0; t < mean.length; t++) {
      for (int i = 0; i < residuals.length; i++) {
        boolean seen = !Double.isNaN(curves.get(i)[t]);
        residuals[i] = seen ? curves.get(i)[t] - mean[t] : 0;
        observed[t] += seen ? 1 : 0;
      }
      deviation[t] =
          observed[t] < 2 ? Double.NaN : Vectors.length(residuals) / Math.sqrt(observed[t] - 1);
    }
    return new Cell(cell, group, visit, channel, curves.size(), mean, deviation, observed);
  }

  /** Where subjects are missing, the others' mean can mislead. */
  void estimateBy(RowEffects model, Progress progress) {
    cells.forEach(
        cell -> model.estimate(cell.mean, cell.group, cell.visit, cell.channel, progress));
  }

  List<CellMean> list() {
    return cells.stream()
        .map(
            cell ->
                new CellMean(
                    design.all.levels(cell.number),
                    design.channels.stream().skip(cell.channel).findFirst(),
                    cell.subjects,
                    cell.mean,
                    cell.deviation,
                    cell.observed))
        .toList();
  }

  /**
   * Hedges' g: the estimate over the pooled standard deviation of the cells that it compares, less
   * the bias of few subjects. NaN where they do not vary.
   */
  double[] standardised(double[] estimate, Weighting contrast, int channel) {
    double[] weights = contrast.over(design.all);
    List<Cell> compared =
        cells.stream().filter(c -> c.channel == channel && weights[c.number] != 0).toList();
    double[] sizes = new double[estimate.length];
    for (int t = 0; t < sizes.length; t++) {
      double[] roots = new double[compared.size()];
      int[] groupDf = new int[design.between.cells()];
      int pooledDf = 0;
      for (int c = 0; c < roots.length; c++) {
        Cell cell = compared.get(c);
        int df = Math.max(0, cell.observed[t] - 1);
        roots[c] = df == 0 ? 0 : Math.sqrt(df) * cell.deviation[t];
        pooledDf += df;
        groupDf[cell.group] = Math.max(groupDf[cell.group], df);
      }
      double deviation = Vectors.length(roots) / Math.sqrt(pooledDf);
      sizes[t] =
          deviation > 0
              ? unbiasing(Arrays.stream(groupDf).sum()) * estimate[t] / deviation
              : Double.NaN;
    }
    return sizes;
  }

  /** Γ(ν/2) / (√(ν/2) Γ((ν − 1)/2)). */
  private static double unbiasing(int df) {
    return df < 2 ? Double.NaN : GammaRatio.value(df / 2.0, (df - 1) / 2.0) / Math.sqrt(df / 2.0);
  }
}
