package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.BandPlot.NullCurve;
import org.fdaconf.report.plot.BandPlot.Settings;

/** A heat map of each estimated surface, with an outline where each band excludes the null. */
final class SurfacePanels {
  private SurfacePanels() {}

  static List<Panel> of(List<Comparison> comparisons, Settings settings) {
    int bands = comparisons.stream().mapToInt(comparison -> comparison.bands().size()).sum();
    return comparisons.stream()
        .map(comparison -> panel(comparison, new SurfaceCells(comparison.grid(), bands), settings))
        .toList();
  }

  private static Panel panel(Comparison comparison, SurfaceCells cells, Settings settings) {
    Scale range = Scale.over("Estimate", List.<double[]>of(comparison.estimate()));
    Mark.Heat heat =
        settings.nullCurve() == NullCurve.CONSTANT
            ? cells.heatAround(settings.nullValue(), comparison.estimate(), range)
            : cells.heat(comparison.estimate(), range);

    List<Series> areas = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<PlottedBand> judged = comparison.bands().stream().filter(PlottedBand::isJudged).toList();
    for (PlottedBand band : judged) {
      Mark.Area area = cells.area(band::isMarked, areas.isEmpty(), band.lower(), band.upper());
      Pen pen = Pen.solid(Pen.BLACK, areas.isEmpty() ? 1.4 : 1).withDashes(areas.size());
      areas.add(new Series(band.name(), pen, area));
      if (area.outline().length == 0) {
        notes.add(band.name() + ": " + Findings.unmarked(List.of(band), settings) + " everywhere.");
      }
    }
    if (notes.size() < areas.size()) {
      notes.add(
          0,
          "An outline encloses the area where its band " + Findings.marked(judged, settings) + ".");
    }
    return cells.panel(comparison.name(), settings.appearance(), heat, areas, notes);
  }
}
