package org.fdaconf.report.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.fdaconf.analysis.cut.CutCurves;
import org.fdaconf.analysis.cut.CutCurves.Cut;
import org.fdaconf.analysis.cut.CutCurves.Shown;
import org.fdaconf.analysis.cut.Cycle;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;

/** The cuts on the signal of a few recordings, and the curves that they give. */
public final class CutPlot {
  private static final int MOST_RECORDINGS = 5;

  /** Of all panels together: far more than can be seen at once, so that a zoom finds detail. */
  private static final int SLICES = 60_000;

  private static final int DIGITS = 4;
  private static final Pen EVEN = Pen.solid("#dbeaf5", 0);
  private static final Pen ODD = Pen.solid("#b3d3ea", 0);
  private static final Pen LEFT_OUT = Pen.solid("#f6c9a4", 0);

  private CutPlot() {}

  public static Plot of(CutCurves.Result result, Appearance appearance) {
    Shown shown = result.shown();
    List<Cut> drawn =
        shown.cuts().stream()
            .filter(cut -> cut.recording().times().length > 1)
            .sorted(Comparator.comparingLong(cut -> -doubts(cut)))
            .limit(MOST_RECORDINGS)
            .toList();
    List<Panel> panels = new ArrayList<>();
    shown.cuts().stream()
        .filter(drawn::contains)
        .forEach(cut -> panels.add(panel(cut, shown, SLICES / drawn.size(), appearance)));
    long kept = shown.cuts().stream().mapToLong(cut -> count(cut, Cycle::isKept)).sum();
    String some = shown.curves().size() < kept ? shown.curves().size() + " of the " : "The ";
    panels.add(
        new Sketch(shown.axis(), shown.axis().name())
            .curves(
                "", Pen.solid(Pen.BLUE, 1).among(shown.curves().size()), shown.curves(), List.of())
            .panel(some + Text.count(kept, "cycle"), appearance.yLabelOr(shown.signal())));
    List<String> findings = new ArrayList<>();
    result.notes().stream().map(Wording::fact).forEach(findings::add);
    if (drawn.size() < shown.cuts().size()) {
      findings.add(
          "Of the %s recordings, the %s with the most cycles left out are drawn."
              .formatted(shown.cuts().size(), drawn.size()));
    }
    return new Plot(new Figure(appearance.title(), panels, findings), appearance, List.of());
  }

  private static long doubts(Cut cut) {
    return count(cut, Cycle::isKept) == 0
        ? Long.MAX_VALUE
        : count(cut, cycle -> !cycle.isKept() && cycle.number() > 0);
  }

  private static long count(Cut cut, Predicate<Cycle> which) {
    return cut.cycles().stream().filter(which).count();
  }

  private static Panel panel(Cut cut, Shown shown, int slices, Appearance appearance) {
    double[] times = cut.recording().times();
    DoubleUnaryOperator place =
        time ->
            shown
                .time()
                .applyAsDouble(
                    times[0], Math.max(times[0], Math.min(time, times[times.length - 1])));
    Mark.Line thinned = new Thinning(times, slices).line(cut.recording().signal(shown.signal()));
    double[] x = Arrays.stream(thinned.x()).map(place).toArray();
    Sketch sketch =
        new Sketch(
            new Scale(appearance.xLabelOr(shown.timeName()), x[0], x[x.length - 1], List.of()), x);
    shade(sketch, "Cycles", ODD, cut, cycle -> cycle.isKept() && cycle.number() % 2 == 1, place);
    shade(sketch, "Cycles", EVEN, cut, cycle -> cycle.isKept() && cycle.number() % 2 == 0, place);
    shade(sketch, "Left out", LEFT_OUT, cut, cycle -> !cycle.isKept(), place);
    sketch.add(
        shown.signal(),
        Pen.ESTIMATE.withWidth(0.8),
        new Mark.Line(x, Thinning.rounded(thinned.y(), DIGITS)));
    Scale range = Scale.over("", List.of(thinned.y()));
    sketch.reaching(range.min()).reaching(range.max());
    shown
        .threshold()
        .ifPresent(
            value -> sketch.rule("Threshold", Pen.solid(Pen.VERMILION, 1).withDashes(2), value));
    String name = cut.recording().name();
    String counts =
        "%s, %s left out"
            .formatted(
                Text.count(count(cut, Cycle::isKept), "cycle"),
                count(cut, cycle -> !cycle.isKept()));
    return sketch.panel(
        name.isEmpty() ? counts : name + ": " + counts, appearance.yLabelOr(shown.signal()));
  }

  private static void shade(
      Sketch sketch,
      String name,
      Pen pen,
      Cut cut,
      Predicate<Cycle> which,
      DoubleUnaryOperator place) {
    List<Cycle> cycles = cut.cycles().stream().filter(which).toList();
    if (!cycles.isEmpty()) {
      sketch.add(
          name,
          pen,
          new Mark.Shade(
              cycles.stream().mapToDouble(Cycle::from).map(place).toArray(),
              cycles.stream().mapToDouble(Cycle::to).map(place).toArray()));
    }
  }
}
