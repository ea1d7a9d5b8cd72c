package org.fdaconf.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Stretches;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.Appearance;

/** Lines, ribbons and shaded intervals. */
final class CurveDrawings implements Drawings {
  private static final int SLICES = 600;
  private static final int DASH_PATTERNS = 5;
  private static final Pen SHADE = Pen.solid("#ededed", 0);
  private static final Pen BAR = Pen.solid(Pen.GREY, 0);

  private final Appearance appearance;
  private final double[] positions;
  private final Thinning thinning;
  private final Scale x;

  CurveDrawings(Grid grid, Appearance appearance) {
    this.appearance = appearance;
    Axis axis = grid.axes().get(0);
    positions = axis.positions();
    thinning = new Thinning(positions, SLICES);
    x = Scale.along(axis, appearance.xLabelOr(axis.name()));
  }

  @Override
  public List<Exhibit> means(List<CellMean> cells, String suffix) {
    String name = (cells.size() == 1 ? "Mean curve" : "Mean curves") + suffix;
    return List.of(new Exhibit(name, "", 0, () -> means(cells)));
  }

  private Panel means(List<CellMean> cells) {
    boolean named = cells.size() <= Pen.COLOUR_COUNT * DASH_PATTERNS;
    List<Series> series =
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    new Series(
                        named ? Drawings.name(cells.get(i)) : "",
                        pen(cells, i),
                        thinning.line(cells.get(i).mean())))
            .toList();
    Scale y = Scale.over(appearance.yLabelOr("Mean"), cells.stream().map(CellMean::mean).toList());
    List<String> notes =
        named ? List.of() : List.of("The " + cells.size() + " cells are too many for a legend.");
    return new Panel("", x, y.widened(0.05, 0.05), series, notes);
  }

  /** The colour tells the last factor's level, and the dashes the others', where that fits. */
  private static Pen pen(List<CellMean> cells, int cell) {
    int factors = cells.get(0).levels().size();
    int colours =
        factors == 0
            ? 1
            : (int) cells.stream().map(c -> c.levels().get(factors - 1)).distinct().count();
    return colours <= Pen.COLOUR_COUNT && cells.size() <= colours * DASH_PATTERNS
        ? Pen.numbered(cell % colours, 1.6).withDashes(cell / colours)
        : Pen.numbered(cell, 1.6);
  }

  @Override
  public Panel statistic(Finding finding) {
    double[] statistic = finding.effect().statistic();
    double threshold = finding.effect().threshold();
    List<Series> series = new ArrayList<>();
    series.add(new Series(finding.statisticName(), Pen.ESTIMATE, thinning.line(statistic)));
    if (finding.isTestable()) {
      Pen pen = Pen.solid(Pen.VERMILION, 1.2).withDashes(1);
      series.add(new Series(Drawings.threshold(finding), pen, new Mark.Rule(threshold)));
    }
    Scale y =
        Scale.over(
            finding.statisticName(),
            List.of(statistic, new double[] {0, finding.isTestable() ? threshold : 0}));
    return marked(
        y.widened(0, 0.06),
        series,
        finding.effect().intervals(),
        finding.adjusted().family() > 1 ? "Significant within the part" : "Significant",
        finding.isTestable() ? List.of() : List.of(NO_THRESHOLD));
  }

  @Override
  public Panel contrast(Contrast contrast, String quantity, double level) {
    double[] estimate = contrast.estimate();
    double[] lower = contrast.lower();
    double[] upper = contrast.upper();
    boolean bounded = Drawings.isBounded(contrast);
    List<double[]> shown = new ArrayList<>(List.of(estimate, new double[] {0}));
    List<Series> series = new ArrayList<>();
    int[] kept = bounded ? thinning.extremes(estimate, lower, upper) : thinning.extremes(estimate);
    double[] at = Thinning.pick(positions, kept);
    if (bounded) {
      shown.addAll(List.of(lower, upper));
      Mark ribbon = new Mark.Ribbon(at, Thinning.pick(lower, kept), Thinning.pick(upper, kept));
      series.add(
          new Series(Drawings.band(level), Pen.solid(Pen.BLUE, 0.8).withOpacity(0.25), ribbon));
    }
    series.add(
        new Series("Estimate", Pen.ESTIMATE, new Mark.Line(at, Thinning.pick(estimate, kept))));
    series.add(new Series("", Pen.NULL_CURVE, new Mark.Rule(0)));
    return marked(
        Scale.over(quantity, shown).widened(0.05, 0.05),
        series,
        contrast.exclusions(),
        "Excludes 0",
        bounded ? List.of() : List.of(NO_BAND));
  }

  private Panel marked(
      Scale y, List<Series> lines, List<Exclusion> intervals, String meaning, List<String> notes) {
    if (intervals.isEmpty()) {
      return new Panel("", x, y, lines, notes);
    }
    Mark.Shade shade = Stretches.of(intervals, x.span() / (2 * SLICES));
    List<Series> series = new ArrayList<>(lines);
    series.add(new Series(meaning, SHADE, shade));
    series.add(new Series(meaning, BAR, new Mark.Bars(shade.from(), shade.to(), 0, 1)));
    return new Panel("", x, y.widened(1.5 * Mark.Bars.pitch(1), 0), series, notes);
  }
}
