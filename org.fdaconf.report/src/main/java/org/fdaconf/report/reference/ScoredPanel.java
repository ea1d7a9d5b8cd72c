package org.fdaconf.report.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.reference.ShownCurves.Shown;
import org.fdaconf.core.Axis;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Stretches;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.Appearance;

/** Curves over one band. A bar along the foot marks where a curve is outside, one row a curve. */
final class ScoredPanel {
  /** Up to so many curves have a colour and a legend entry each. */
  private static final int NAMED = 6;

  private static final int MOST_BARS = 40;
  private static final int BAND_SLICES = 1000;
  private static final int DRAWN_VALUES = 150_000;

  private static final Pen BAND = Pen.solid(Pen.BLUE, 1).withOpacity(0.18);
  private static final Pen INSIDE = Pen.solid(Pen.GREY, 0.6).withOpacity(0.35);
  private static final Pen OUTSIDE = Pen.solid(Pen.VERMILION, 0.9).withOpacity(0.8);
  private static final List<String> COLOURS =
      List.of(Pen.VERMILION, Pen.GREEN, Pen.PURPLE, Pen.ORANGE, Pen.SKY, Pen.GREY);

  private final double[] positions;
  private final List<Shown> shown;
  private final int slices;
  private final List<Series> series = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  private ScoredPanel(Axis axis, List<Shown> shown) {
    positions = axis.positions();
    this.shown = shown;
    slices = Math.max(100, Math.min(BAND_SLICES, DRAWN_VALUES / 2 / Math.max(1, shown.size())));
  }

  static Panel of(
      ReferenceBand band, String title, List<Shown> shown, List<String> notes, Appearance looks) {
    Axis axis = band.grid().axes().get(0);
    ScoredPanel panel = new ScoredPanel(axis, shown);
    Scale x = Scale.along(axis, looks.xLabelOr(axis.name()));
    panel.addBand(band);
    panel.addCurves();
    panel.series.add(
        new Series(
            "Reference mean",
            Pen.ESTIMATE.withWidth(1.2),
            new Thinning(panel.positions, BAND_SLICES).line(band.centre())));
    List<String> allNotes = new ArrayList<>(notes);
    int bars = panel.addBars(x, allNotes);
    if (shown.stream().anyMatch(one -> one.score().isOutside() && Gaps.first(one.values()) >= 0)) {
      allNotes.add("A curve with gaps has its own limits, which may lie within the band.");
    }
    double foot = bars == 0 ? 0 : bars * Mark.Bars.pitch(bars) + 0.01;
    Scale y =
        Scale.over(looks.yLabelOr("Value"), panel.values)
            .widened(0.05 + 1.1 * foot / (1 - foot), 0.05);
    String heading = shown.isEmpty() ? "Reference band" : "Curves against the reference";
    return new Panel(title.isEmpty() ? heading : title, x, y, panel.series, allNotes);
  }

  private void addBand(ReferenceBand band) {
    int[] kept = new Thinning(positions, BAND_SLICES).extremes(band.lower(), band.upper());
    double[] lower = Thinning.pick(band.lower(), kept);
    double[] upper = Thinning.pick(band.upper(), kept);
    String name =
        "%s reference band (%s)"
            .formatted(
                Text.percent(band.level()),
                Text.count(
                    band.subjectCount(),
                    band.subjectCount() < band.curveCount() ? "subject" : "curve"));
    series.add(
        new Series(name, BAND, new Mark.Ribbon(Thinning.pick(positions, kept), lower, upper)));
    values.addAll(List.of(lower, upper));
  }

  /** The most unusual come last, so that they lie on top. */
  private void addCurves() {
    for (int k = 0; k < shown.size(); k++) {
      int index = shown.size() <= NAMED ? k : shown.size() - 1 - k;
      double[] curve = shown.get(index).values();
      int from = 0;
      for (int point = 0; point <= curve.length; point++) {
        if (point == curve.length || Double.isNaN(curve[point])) {
          if (point > from) {
            addPiece(index, from, point);
          }
          from = point + 1;
        }
      }
    }
  }

  /** A stretch without gaps. A value between two gaps becomes a short dash. */
  private void addPiece(int index, int from, int to) {
    double[] x = Arrays.copyOfRange(positions, from, to);
    double[] y = Arrays.copyOfRange(shown.get(index).values(), from, to);
    if (x.length == 1) {
      double before = positions[Math.max(0, from - 1)];
      double after = positions[Math.min(positions.length - 1, to)];
      x = new double[] {x[0] + (before - x[0]) / 4, x[0] + (after - x[0]) / 4};
      y = new double[] {y[0], y[0]};
    }
    Mark.Line line = new Thinning(x, slices).line(y);
    series.add(
        new Series(
            name(index),
            pen(index),
            new Mark.Bundle(
                line.x(), List.<double[]>of(line.y()), List.of(shown.get(index).curve().key()))));
    values.add(line.y());
  }

  /** Returns the number of rows. Curves that are outside come first among those shown. */
  private int addBars(Scale x, List<String> notes) {
    int outside = (int) shown.stream().filter(one -> one.score().isOutside()).count();
    int rows = Math.min(MOST_BARS, outside);
    for (int index = 0; index < rows; index++) {
      Mark.Shade where = Stretches.of(shown.get(index).score().intervals(), x.span() / slices);
      Mark bars = new Mark.Bars(where.from(), where.to(), rows - 1 - index, rows);
      series.add(new Series(name(index), pen(index).withOpacity(1), bars));
    }
    if (rows > 0) {
      notes.add(
          "Bars mark where a curve is outside%s."
              .formatted(
                  rows == 1
                      ? ""
                      : rows < outside
                          ? ", one row for each of the " + rows + " most unusual"
                          : ", one row a curve, the most unusual on top"));
    }
    return rows;
  }

  private String name(int index) {
    Shown one = shown.get(index);
    if (shown.size() <= NAMED) {
      return ReferencePlot.label(one) + ": " + one.curve().verdict();
    }
    return one.score().isOutside() ? "Curves outside" : "Curves inside";
  }

  private Pen pen(int index) {
    boolean outside = shown.get(index).score().isOutside();
    if (shown.size() <= NAMED) {
      return Pen.solid(COLOURS.get(index), outside ? 1.8 : 1.1);
    }
    return outside ? OUTSIDE : INSIDE;
  }
}
