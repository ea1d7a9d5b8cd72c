package org.fdaconf.report.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.agreement.Agreement;
import org.fdaconf.analysis.agreement.AgreementWords;
import org.fdaconf.analysis.agreement.Difference;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.Progress;
import org.fdaconf.core.agreement.MeanSquares;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.view.Report;

/** The report of Measure Agreement. */
public final class AgreementReport {
  /** More parts appear in the tables only. */
  private static final int MOST_SECTIONS = 30;

  private AgreementReport() {}

  /** {@code notes} are all that the reader is to see, the result's own among them. */
  public static String html(
      ByGroup<Agreement> parts, Appearance appearance, List<Note> notes, Progress progress) {
    List<AgreementPlot> plots =
        parts.results().stream().map(part -> new AgreementPlot(part, appearance)).toList();
    Agreement first = parts.results().get(0);
    Report report =
        new Report(
            appearance.title().isBlank()
                ? "Agreement across " + first.settings().across()
                : appearance.title());
    List<String> answer = new ArrayList<>();
    List<Report.Row> rows = new ArrayList<>();
    for (int i = 0; i < plots.size(); i++) {
      String prefix = parts.isSplit() ? parts.column() + " " + parts.values().get(i) + ": " : "";
      AgreementWords words = plots.get(i).words();
      if (i < MOST_SECTIONS) {
        words.result().differences().forEach(one -> answer.add(prefix + words.of(one)));
        answer.add(prefix + words.reliability());
      }
      rows.add(row(parts.isSplit() ? parts.values().get(i) : "Whole curve", words));
    }
    report.answer(
        answer,
        String.join(" ", plots.stream().map(plot -> plot.words().sample()).distinct().toList()),
        notes);
    report.table(
        "Reliability over the whole curve, with the %s interval of the ICC. A: absolute agreement; C: consistency, which forgives a bias; 1: of one measurement; k: of the mean of all %s. SEM: standard error of measurement. SDC: smallest detectable change at one point."
            .formatted(Text.percent(first.settings().level()), first.devices().size()),
        List.of(
            parts.column(),
            "Subjects",
            "ICC(A,1)",
            "Interval",
            "ICC(C,1)",
            "ICC(A,k)",
            "ICC(C,k)",
            "SEM",
            "SDC"),
        rows,
        1);
    for (int i = 0; i < Math.min(MOST_SECTIONS, plots.size()); i++) {
      progress.report((double) i / plots.size());
      report.heading(
          parts.isSplit() ? parts.column() + " " + parts.values().get(i) : "Along the curve");
      section(report, plots.get(i));
    }
    History history = parts.history(Agreement::history);
    return report.information(notes).methods(plots.get(0).words().methods(history)).html();
  }

  private static Report.Row row(String name, AgreementWords words) {
    Agreement result = words.result();
    Reliability icc = result.reliability();
    MeanSquares all = icc.overall();
    return new Report.Row(
        List.of(
            name,
            Integer.toString(result.subjects()),
            AgreementWords.icc(all.agreement()),
            AgreementWords.icc(icc.overallLower())
                + " to "
                + AgreementWords.icc(icc.overallUpper()),
            AgreementWords.icc(all.consistency()),
            AgreementWords.icc(all.agreementOfMean()),
            AgreementWords.icc(all.consistencyOfMean()),
            words.value(all.sem()),
            words.value(result.change(all))),
        false);
  }

  private static void section(Report report, AgreementPlot plot) {
    List<Difference> differences = plot.result().differences();
    report.figure(
        differences.stream().map(one -> plot.differences("", one)).toList(),
        "Difference curves and their limits of agreement. The solid limits are to hold a new curve at all points at once; the pointwise ones hold it at one point only.");
    differences.forEach(one -> report.paragraph(plot.words().bias(one)));
    report.figure(
        Stream.concat(Stream.of(plot.means()), differences.stream().map(plot::bias)).toList(),
        "The mean curves, and their difference with its confidence band. This band is about the mean, not about single curves.");
    report.figure(
        List.of(plot.icc(""), plot.error()),
        "Reliability along the curve. The band belongs to the ICC for absolute agreement. A change that is looked for anywhere on the curve must pass the higher line.");
  }
}
