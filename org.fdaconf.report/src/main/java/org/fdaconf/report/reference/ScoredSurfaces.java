package org.fdaconf.report.reference;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.reference.ShownCurves.Shown;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.SurfaceCells;

/** Heat maps: each scored surface minus the centre, or else the band's centre and half-width. */
final class ScoredSurfaces {
  private ScoredSurfaces() {}

  static List<Panel> of(
      ReferenceBand band, String group, List<Shown> shown, int most, Appearance appearance) {
    SurfaceCells cells = new SurfaceCells(band.grid(), Math.max(2, Math.min(most, shown.size())));
    String prefix = group.isEmpty() ? "" : group + ", ";
    if (!shown.isEmpty()) {
      return shown.stream()
          .limit(most)
          .map(s -> scored(band, prefix, s, cells, appearance))
          .toList();
    }
    String name = Text.percent(band.level()) + " reference band";
    double[] centre = band.centre();
    double[] width = halfWidth(band);
    List<Panel> both =
        List.of(
            cells.plain(
                prefix + "Centre of the " + name, appearance, centre, Scale.over("Mean", centre)),
            cells.plain(
                prefix + "Half its width", appearance, width, Scale.over("Half-width", width)));
    return both.subList(0, Math.min(most, both.size()));
  }

  private static Panel scored(
      ReferenceBand band, String prefix, Shown shown, SurfaceCells cells, Appearance appearance) {
    double[] values = shown.values();
    double[] difference = band.centre();
    Arrays.setAll(difference, i -> Double.isNaN(values[i]) ? 0 : values[i] - difference[i]);
    double[] upper = halfWidth(band);
    double[] unit = band.standardDeviation();
    double limit = shown.score().limit();
    Mark.Area area =
        cells.area(
            point -> shown.score().isOutside() && Math.abs(difference[point]) > limit * unit[point],
            true,
            Arrays.stream(upper).map(value -> -value).toArray(),
            upper);
    Scale range = Scale.over("Minus centre", difference);
    return cells.panel(
        prefix + ReferencePlot.label(shown) + ": " + shown.curve().verdict(),
        appearance,
        cells.heatAround(0, difference, range),
        shown.score().isOutside()
            ? List.of(new Series("Outside the reference band", Pen.solid(Pen.BLACK, 1.4), area))
            : List.of(),
        shown.curve().note().isEmpty()
            ? List.of()
            : List.of(shown.curve().note() + " Gaps have the colour of 0."));
  }

  private static double[] halfWidth(ReferenceBand band) {
    double multiplier = band.multiplier();
    return Arrays.stream(band.standardDeviation()).map(unit -> multiplier * unit).toArray();
  }
}
