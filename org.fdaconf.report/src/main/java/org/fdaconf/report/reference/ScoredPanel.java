package org.fdaconf.report.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.reference.ShownCurves.Shown;
import org.fdaconf.core.Axis;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;

/** Curves over one band. A bar along the foot marks where a curve is outside, one row a curve. */
record ScoredPanel(List<Shown> shown) {
  /** Up to so many curves have a colour and a legend entry each. */
  private static final int NAMED = 6;

  private static final int MOST_BARS = 40;
  private static final Pen BAND = Pen.solid(Pen.BLUE, 1).withOpacity(0.18);
  private static final Pen INSIDE = Pen.solid(Pen.GREY, 0.6).withOpacity(0.35);
  private static final Pen OUTSIDE = Pen.solid(Pen.VERMILION, 0.9).withOpacity(0.8);

  Panel over(ReferenceBand band, String title, List<String> notes, Appearance looks) {
    Axis axis = band.grid().axes().get(0);
    var sketch = new Sketch(axis, looks.xLabelOr(axis.name()));
    String sample =
        Text.count(
            band.subjectCount(), band.subjectCount() < band.curveCount() ? "subject" : "curve");
    sketch.band(
        "%s reference band (%s)".formatted(Text.percent(band.level()), sample),
        BAND,
        band.lower(),
        band.upper());
    addCurves(sketch);
    sketch.line("Reference mean", Pen.ESTIMATE.withWidth(1.2), band.centre());
    notes.forEach(sketch::note);
    addBars(sketch);
    if (shown.stream().anyMatch(one -> one.score().isOutside() && Gaps.first(one.values()) >= 0)) {
      sketch.note("A curve with gaps has its own limits, which may lie within the band.");
    }
    String heading = shown.isEmpty() ? "Reference band" : "Curves against the reference";
    return sketch.panel(title.isEmpty() ? heading : title, looks.yLabelOr("Value"));
  }

  /** Of many, the unusual ones come last, so that they lie on top. */
  private void addCurves(Sketch sketch) {
    Map<Map.Entry<String, Pen>, List<Shown>> bundles = new LinkedHashMap<>();
    for (int k = 0; k < shown.size(); k++) {
      int index = shown.size() <= NAMED ? k : shown.size() - 1 - k;
      bundles
          .computeIfAbsent(Map.entry(name(index), pen(index)), key -> new ArrayList<>())
          .add(shown.get(index));
    }
    bundles.forEach(
        (key, own) ->
            sketch.curves(
                key.getKey(),
                key.getValue(),
                own.stream().map(Shown::values).toList(),
                own.stream().map(one -> one.curve().key()).toList()));
  }

  /** Curves that are outside come first among those shown. */
  private void addBars(Sketch sketch) {
    int outside = (int) shown.stream().filter(one -> one.score().isOutside()).count();
    int rows = Math.min(MOST_BARS, outside);
    for (int index = 0; index < rows; index++) {
      sketch.bars(
          name(index),
          pen(index).withOpacity(1),
          shown.get(index).score().intervals(),
          rows - 1 - index,
          rows);
    }
    if (rows > 0) {
      sketch.note(
          "Bars mark where a curve is outside%s."
              .formatted(
                  rows == 1
                      ? ""
                      : rows < outside
                          ? ", one row for each of the " + rows + " most unusual"
                          : ", one row a curve, the most unusual on top"));
    }
  }

  private String name(int index) {
    Shown one = shown.get(index);
    if (shown.size() <= NAMED) {
      return ReferencePlot.label(one) + ": " + one.curve().verdict();
    }
    return one.score().isOutside() ? "Curves outside" : "Curves inside";
  }

  /** The first colour is the band's. */
  private Pen pen(int index) {
    boolean outside = shown.get(index).score().isOutside();
    if (shown.size() <= NAMED) {
      return Pen.numbered(index + 1, outside ? 1.8 : 1.1);
    }
    return outside ? OUTSIDE : INSIDE;
  }
}
