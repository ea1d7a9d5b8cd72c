package org.fdaconf.report.compare;

import java.util.List;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Exclusions;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.SurfaceCells;

/** Heat maps, with the significant areas outlined. */
final class SurfaceDrawings implements Drawings {
  /** How many heat maps share the budget of cells. */
  private static final int MAPS = 12;

  private final Appearance appearance;
  private final SurfaceCells cells;

  SurfaceDrawings(Grid grid, Appearance appearance) {
    this.appearance = appearance;
    cells = new SurfaceCells(grid, MAPS);
  }

  @Override
  public List<Exhibit> means(List<CellMean> means, String suffix) {
    Scale shared = Scale.over("Mean", means.stream().map(CellMean::mean).toList());
    return means.stream()
        .map(
            cell ->
                new Exhibit(
                    "Mean: " + Drawings.name(cell) + suffix,
                    "",
                    0,
                    () -> plain(cells.heat(cell.mean(), shared), List.of())))
        .toList();
  }

  @Override
  public Panel statistic(Finding finding) {
    double[] statistic = finding.effect().statistic();
    double threshold = finding.effect().threshold();
    Mark.Heat heat =
        cells.heat(
            statistic, Scale.over(finding.statisticName(), List.of(statistic, new double[] {0})));
    if (!finding.isTestable()) {
      return plain(heat, List.of(NO_THRESHOLD));
    }
    Mark.Area area = cells.area(point -> statistic[point] > threshold, true, statistic, statistic);
    return outlined(heat, Drawings.threshold(finding) + " is passed", area);
  }

  @Override
  public Panel contrast(Contrast contrast, String quantity, double level) {
    double[] estimate = contrast.estimate();
    double[] lower = contrast.lower();
    double[] upper = contrast.upper();
    Mark.Heat heat =
        cells.heatAround(0, estimate, Scale.over(quantity, List.of(estimate, new double[] {0})));
    if (!Drawings.isBounded(contrast)) {
      return plain(heat, List.of(NO_BAND));
    }
    Mark.Area area =
        cells.area(point -> Exclusions.excludes(lower[point], upper[point], 0), true, lower, upper);
    return outlined(heat, Drawings.band(level) + " excludes 0", area);
  }

  private Panel plain(Mark.Heat heat, List<String> notes) {
    return cells.panel("", appearance, heat, List.of(), notes);
  }

  private Panel outlined(Mark.Heat heat, String meaning, Mark.Area area) {
    if (area.outline().length == 0) {
      return plain(heat, List.of(meaning + " nowhere."));
    }
    Series outline = new Series(meaning, Pen.solid(Pen.BLACK, 1.4), area);
    return cells.panel("", appearance, heat, List.of(outline), List.of());
  }
}
