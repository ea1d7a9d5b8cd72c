package org.fdaconf.report.compare;

import java.util.List;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.SurfaceCells;

/** The means of a comparison's cells: one panel of curves, or a heat map for each. */
record MeanPanels(Comparison comparison, Appearance appearance) {
  private static final int DASH_PATTERNS = 5;

  /** The cells of one channel; {@code suffix} names it. */
  List<Exhibit> of(List<CellMean> cells, String suffix) {
    if (!comparison.grid().isSurface()) {
      String name = (cells.size() == 1 ? "Mean curve" : "Mean curves") + suffix;
      return List.of(new Exhibit(name, "", 0, () -> curves(cells)));
    }
    var map = new SurfaceCells(comparison.grid(), Exhibits.MAPS);
    Scale shared = Scale.over("Mean", cells.stream().map(CellMean::mean).toList());
    return cells.stream()
        .map(
            cell ->
                new Exhibit(
                    "Mean: " + name(cell) + suffix,
                    "",
                    0,
                    () ->
                        map.panel(
                            "", appearance, map.heat(cell.mean(), shared), List.of(), List.of())))
        .toList();
  }

  private Panel curves(List<CellMean> cells) {
    Axis axis = comparison.grid().axes().get(0);
    var sketch = new Sketch(axis, appearance.xLabelOr(axis.name()));
    boolean named = cells.size() <= Pen.COLOUR_COUNT * DASH_PATTERNS;
    for (int i = 0; i < cells.size(); i++) {
      sketch.line(named ? name(cells.get(i)) : "", pen(cells, i), cells.get(i).mean());
    }
    if (!named) {
      sketch.note("The " + cells.size() + " cells are too many for a legend.");
    }
    return sketch.panel("", appearance.yLabelOr("Mean"));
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

  private static String name(CellMean cell) {
    String levels = cell.levels().isEmpty() ? "All" : String.join(", ", cell.levels());
    return levels + " (n = " + cell.subjects() + ")";
  }
}
