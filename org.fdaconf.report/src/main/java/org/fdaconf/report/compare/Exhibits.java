package org.fdaconf.report.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.PValues;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.Terms;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.BandPanel;
import org.fdaconf.report.plot.SurfaceCells;

/** The panels of a comparison's effects. */
public final class Exhibits {
  /** How many heat maps share the budget of cells. */
  static final int MAPS = 12;

  static final String UNTESTED = "Not tested";

  private static final String NO_THRESHOLD = "The subjects or draws are too few for a threshold.";
  private static final String NO_BAND = "The subjects or draws are too few for a band.";

  private final Comparison comparison;
  private final Appearance appearance;
  private final Grid grid;
  private final Quantity value;

  public Exhibits(Part part, Appearance appearance) {
    comparison = part.comparison();
    this.appearance = appearance;
    grid = comparison.grid();
    value = Terms.of(part, appearance.xLabel(), appearance.yLabel()).value();
  }

  /** Those with the smallest p-values, in their own order. */
  public static List<Exhibit> strongest(List<Exhibit> exhibits, int most) {
    return IntStream.range(0, exhibits.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> exhibits.get(i).p()))
        .limit(Math.max(0, most))
        .sorted()
        .map(exhibits::get)
        .toList();
  }

  /**
   * The contrasts that differ; or else the clearest, for a significant effect or if {@code anyway}.
   */
  public static List<Contrast> telling(Finding finding, boolean anyway) {
    return finding.differing().isEmpty() && (anyway || finding.isSignificant())
        ? finding.clearest().stream().toList()
        : finding.differing();
  }

  public Exhibit statistic(Finding finding) {
    return new Exhibit(
        finding.title(),
        new PValues(finding).ofEffect(),
        finding.effect().p(),
        () -> tested(finding));
  }

  public List<Exhibit> contrasts(Finding finding, List<Contrast> contrasts) {
    return contrasts.stream()
        .map(
            contrast ->
                new Exhibit(
                    finding.label(contrast),
                    new PValues(finding).of(contrast),
                    contrast.p(),
                    () -> banded(contrast, quantity(finding, contrast))))
        .toList();
  }

  /**
   * The standardised sizes of an effect's leading contrasts in one panel; none if they are many.
   */
  public List<Exhibit> effectSizes(Finding finding) {
    List<Contrast> contrasts = finding.leading();
    if (grid.isSurface() || contrasts.isEmpty() || contrasts.size() > 2 * Pen.COLOUR_COUNT) {
      return List.of();
    }
    return List.of(
        new Exhibit(
            "Effect size",
            "",
            0,
            () -> {
              Axis axis = grid.axes().get(0);
              var sketch =
                  new Sketch(axis, appearance.xLabelOr(axis.name())).rule("", Pen.NULL_CURVE, 0);
              contrasts.forEach(
                  one ->
                      sketch.line(
                          finding.label(one),
                          Pen.numbered(contrasts.indexOf(one), 1.4),
                          one.effectSize()));
              return sketch.panel(
                  "",
                  contrasts.get(0).scale() == Contrast.Scale.CORRELATION
                      ? "Correlation r"
                      : "Hedges' g");
            }));
  }

  private String quantity(Finding finding, Contrast contrast) {
    if (contrast.scale() == Contrast.Scale.CORRELATION) {
      return value.unit().isEmpty() ? "Slope" : "Slope (" + value.unit() + " per unit)";
    }
    return value.titled(
        finding.effect().factors().isEmpty() && !finding.effect().isCovariate()
            ? "Mean"
            : "Difference");
  }

  private Panel tested(Finding finding) {
    double[] statistic = finding.effect().statistic();
    double threshold = finding.effect().threshold();
    String name = finding.statisticName();
    if (!finding.isTestable()) {
      return alone(statistic, name, NO_THRESHOLD);
    }
    String limit = "Threshold " + Text.number(threshold, 3);
    if (grid.isSurface()) {
      var cells = new SurfaceCells(grid, MAPS);
      Mark.Heat heat =
          cells.heat(statistic, Scale.over(name, List.of(statistic, new double[] {0})));
      Mark.Area area =
          cells.area(point -> statistic[point] > threshold, true, statistic, statistic);
      var outline = new Series(limit + " is passed", Pen.solid(Pen.BLACK, 1.4), area);
      return area.outline().length == 0
          ? cells.panel("", appearance, heat, List.of(), List.of(limit + " is passed nowhere."))
          : cells.panel("", appearance, heat, List.of(outline), List.of());
    }
    return sketch(statistic, name)
        .rule(limit, Pen.solid(Pen.VERMILION, 1.2).withDashes(1), threshold)
        .marked(
            finding.adjusted().family() > 1 ? "Significant within the part" : "Significant",
            finding.effect().intervals())
        .panel("", name);
  }

  private Panel banded(Contrast contrast, String quantity) {
    String band = Text.percent(comparison.level()) + " joint band";
    return Arrays.stream(contrast.upper()).anyMatch(Double::isFinite)
        ? BandPanel.of(
            grid,
            contrast.estimate(),
            contrast.lower(),
            contrast.upper(),
            band,
            quantity,
            appearance)
        : alone(contrast.estimate(), quantity, NO_BAND);
  }

  /** A curve or surface that is compared with nothing. */
  private Panel alone(double[] values, String name, String note) {
    if (!grid.isSurface()) {
      return sketch(values, name).note(note).panel("", name);
    }
    var cells = new SurfaceCells(grid, MAPS);
    Mark.Heat heat = cells.heatAround(0, values, Scale.over(name, values));
    return cells.panel("", appearance, heat, List.of(), List.of(note));
  }

  private Sketch sketch(double[] values, String name) {
    Axis axis = grid.axes().get(0);
    return new Sketch(axis, appearance.xLabelOr(axis.name()))
        .line(name, Pen.ESTIMATE, values)
        .reaching(0)
        .gaps(UNTESTED, values);
  }
}
