package org.fdaconf.report.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.align.AlignCurves;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.analysis.transform.TransformCurves;
import org.fdaconf.analysis.transform.TransformCurves.Shown;
import org.fdaconf.core.Axis;
import org.fdaconf.core.note.Wording;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;

/** Curves before and after their transformation, above the list of steps. */
public final class TransformPlot {
  private TransformPlot() {}

  /** With the warps as a third panel. */
  public static Plot of(AlignCurves.Result result, Appearance appearance) {
    Plot plot = of(result.aligned(), appearance);
    Axis axis = result.aligned().grid().axes().get(0);
    Panel warps =
        panel(
            "Warps",
            Pen.VERMILION,
            result.shownWarps(),
            new Quantity(axis.name()).titled("Later by"),
            result.aligned(),
            appearance);
    List<Panel> panels = Stream.concat(plot.figure().panels().stream(), Stream.of(warps)).toList();
    return new Plot(
        new Figure(appearance.title(), panels, plot.figure().findings()), appearance, plot.notes());
  }

  public static Plot of(TransformCurves.Result result, Appearance appearance) {
    String value = appearance.yLabelOr("Value");
    List<String> findings = new ArrayList<>(result.methods().stream().map(Wording::fact).toList());
    List<Panel> panels = List.of();
    if (result.grid().isSurface()) {
      findings.add("Surfaces are not drawn here. Band Plot shows their mean.");
    } else {
      panels =
          List.of(
              panel(
                  "Before",
                  Pen.GREY,
                  result.shown().stream().map(Shown::before).toList(),
                  value,
                  result,
                  appearance),
              panel(
                  "After",
                  Pen.BLUE,
                  result.shown().stream().map(Shown::after).toList(),
                  value,
                  result,
                  appearance));
      if (result.shown().size() < result.curves().rowCount()) {
        findings.add(
            "%s of the %s curves are drawn."
                .formatted(result.shown().size(), result.curves().rowCount()));
      }
    }
    return new Plot(new Figure(appearance.title(), panels, findings), appearance, result.notes());
  }

  private static Panel panel(
      String title,
      String colour,
      List<double[]> curves,
      String yTitle,
      TransformCurves.Result result,
      Appearance appearance) {
    Axis axis = result.grid().axes().get(0);
    List<Shown> shown = result.shown();
    return new Sketch(axis, appearance.xLabelOr(axis.name()))
        .curves(
            "",
            Pen.solid(colour, 1).among(shown.size()),
            curves,
            shown.stream().map(Shown::row).toList())
        .panel(title, yTitle);
  }
}
