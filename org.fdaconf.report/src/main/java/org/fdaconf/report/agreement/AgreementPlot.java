package org.fdaconf.report.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.agreement.Agreement;
import org.fdaconf.analysis.agreement.AgreementWords;
import org.fdaconf.analysis.agreement.Difference;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Band;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.MeanSquares;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;

/** The single difference curves within their limits, and the reliability along the curve. */
public record AgreementPlot(Agreement result, Appearance appearance) {
  private static final int MOST_CURVES = 300;
  private static final int MOST_PANELS = 12;
  private static final Pen LIMITS = Pen.solid(Pen.BLUE, 1.4).withOpacity(0.1);
  private static final Pen MARGIN = Pen.solid(Pen.VERMILION, 1.2).withDashes(1);

  private static final NoteKind CUT =
      NoteKind.information(
          "panels-cut", "The figure has the first %s of %s panels; the report has all.");

  public static Plot of(ByGroup<Agreement> parts, Appearance appearance) {
    List<Panel> panels = new ArrayList<>();
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < parts.results().size(); i++) {
      Agreement part = parts.results().get(i);
      var plot = new AgreementPlot(part, appearance);
      String prefix = parts.isSplit() ? parts.values().get(i) + ": " : "";
      for (Difference difference : part.differences()) {
        panels.add(plot.differences(prefix, difference));
        findings.add(prefix + plot.words().of(difference));
      }
      panels.add(plot.icc(prefix));
      findings.add(prefix + plot.words().reliability());
    }
    List<Note> notes =
        panels.size() > MOST_PANELS ? List.of(CUT.with(MOST_PANELS, panels.size())) : List.of();
    return new Plot(
        new Figure(appearance.title(), panels.stream().limit(MOST_PANELS).toList(), findings),
        appearance,
        notes);
  }

  public AgreementWords words() {
    return new AgreementWords(result, quantity());
  }

  Panel differences(String prefix, Difference difference) {
    AgreementLimits limits = difference.limits();
    List<double[]> all = difference.curves();
    int stride = (all.size() - 1) / MOST_CURVES + 1;
    List<double[]> shown =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList();

    Pen pointwise = Pen.solid(Pen.BLUE, 0.9).withDashes(3);
    Sketch sketch =
        sketch()
            .band(level() + " limits for a whole curve", LIMITS, limits.lower(), limits.upper())
            .curves(
                stride == 1 ? "Single differences" : "Some single differences",
                Pen.solid(Pen.GREY, 0.8).among(shown.size()),
                shown,
                List.of())
            .line("Pointwise limits", pointwise, limits.pointwiseLower())
            .line("Pointwise limits", pointwise, limits.pointwiseUpper())
            .rule("", Pen.NULL_CURVE, 0)
            .line("Bias", Pen.ESTIMATE, limits.bias());
    difference
        .margin()
        .ifPresent(margin -> sketch.rule("Margin", MARGIN, margin).rule("Margin", MARGIN, -margin));
    if (!difference.beyondMargin().isEmpty()) {
      sketch.bars(
          "Limits beyond the margin", Pen.solid(Pen.VERMILION, 4), difference.beyondMargin(), 0, 1);
    }
    return sketch.panel(prefix + difference.name(), differenceTitle());
  }

  Panel bias(Difference difference) {
    Band band = difference.bias();
    return sketch()
        .marked("Excludes zero", band.exclusions(new double[result.grid().size()]))
        .band(level() + " simultaneous band", Pen.BAND, band.lower(), band.upper())
        .rule("", Pen.NULL_CURVE, 0)
        .line("Bias", Pen.ESTIMATE, difference.limits().bias())
        .panel("Bias of " + difference.name(), differenceTitle());
  }

  Panel icc(String prefix) {
    Reliability icc = result.reliability();
    return sketch()
        .band(level() + " simultaneous band", Pen.BAND, icc.lower(), icc.upper())
        .line("Agreement", Pen.ESTIMATE, result.along(MeanSquares::agreement))
        .line(
            "Consistency",
            Pen.solid(Pen.VERMILION, 1.2).withDashes(1),
            result.along(MeanSquares::consistency))
        .reaching(1)
        .panel(prefix + "Intraclass correlation", "ICC");
  }

  Panel error() {
    return sketch()
        .line("Detectable anywhere", Pen.solid(Pen.BLUE, 1.4), result.along(result::changeAnywhere))
        .line(
            "Detectable at one point",
            Pen.solid(Pen.BLUE, 0.9).withDashes(3),
            result.along(result::change))
        .line("SEM", Pen.ESTIMATE, result.along(MeanSquares::sem))
        .reaching(0)
        .panel("Error and smallest detectable change", quantity().titled("Change"));
  }

  Panel means() {
    Sketch sketch = sketch();
    for (int d = 0; d < result.devices().size(); d++) {
      sketch.line(
          result.devices().get(d), Pen.numbered(d, 1.6).withDashes(d), result.means().get(d));
    }
    return sketch.panel("Mean curves", quantity().title());
  }

  private Quantity quantity() {
    return new Quantity(appearance.yLabelOr(result.quantity().title()));
  }

  private String differenceTitle() {
    return appearance.yLabel().isBlank()
        ? quantity().titled("Difference")
        : "Δ " + appearance.yLabel();
  }

  private String level() {
    return Text.percent(result.settings().level());
  }

  private Sketch sketch() {
    Axis axis = result.grid().axes().get(0);
    return new Sketch(axis, appearance.xLabelOr(axis.name()));
  }
}
