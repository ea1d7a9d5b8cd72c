package org.fdaconf.report.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

  public static Plot of(TransformCurves.Result result, Appearance appearance) {
    List<String> findings = new ArrayList<>(result.methods().stream().map(Wording::fact).toList());
    List<Panel> panels = List.of();
    if (result.grid().isSurface()) {
      findings.add("Surfaces are not drawn here. Band Plot shows their mean.");
    } else {
      panels =
          List.of(
              panel("Before", Pen.GREY, Shown::before, result, appearance),
              panel("After", Pen.BLUE, Shown::after, result, appearance));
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
      Function<Shown, double[]> values,
      TransformCurves.Result result,
      Appearance appearance) {
    Axis axis = result.grid().axes().get(0);
    List<Shown> shown = result.shown();
    return new Sketch(axis, appearance.xLabelOr(axis.name()))
        .curves(
            "",
            Pen.solid(colour, 1).among(shown.size()),
            shown.stream().map(values).toList(),
            shown.stream().map(Shown::row).toList())
        .panel(title, appearance.yLabelOr("Value"));
  }
}
