package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.DesignWords;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.PValues;
import org.fdaconf.analysis.compare.PaperWords;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.compare.Terms;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.MethodsText;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.Appearance;

/** The report of Compare Curves. */
public final class ComparisonReport {
  /** More parts appear in the table of effects only. */
  private static final int MOST_SECTIONS = 50;

  private final StudyResult result;
  private final ByGroup<Part> parts;
  private final PaperWords words;
  private final Report report;

  private ComparisonReport(StudyResult result, Appearance appearance) {
    this.result = result;
    parts = result.parts();
    words = new PaperWords(result, appearance.xLabel(), appearance.yLabel());
    report = new Report(appearance.title().isBlank() ? title(result) : appearance.title());
  }

  /**
   * The page.
   *
   * @param appearance gives the title and the axes' labels, and so the units
   * @param before the notes of steps that left no trace in the table, such as reading it
   */
  public static String html(
      StudyResult result, Appearance appearance, List<Note> before, Progress progress) {
    var page = new ComparisonReport(result, appearance);
    List<Note> notes = new Notes().addAll(before).addAll(result.notes()).list();
    MethodsText methods = page.words.methods(before);
    page.report.answer(page.words.answer(), page.sample(methods), notes);
    page.effects();
    page.sections(appearance, progress);
    page.report.information(notes).heading("For a results section");
    page.words.results().forEach(page.report::paragraph);
    return page.report.methods(methods).html();
  }

  private static String title(StudyResult result) {
    Roles study = result.settings().study();
    String noun =
        result.parts().results().get(0).comparison().grid().isSurface() ? "surface" : "curve";
    List<String> terms = study.factors().isEmpty() ? study.covariates() : study.factors();
    return terms.isEmpty()
        ? "Test of the mean " + noun
        : "Comparison of %ss by %s".formatted(noun, DesignWords.and(terms));
  }

  private String sample(MethodsText methods) {
    List<String> samples =
        parts.results().stream()
            .map(
                part ->
                    new DesignWords(part.comparison().layout(), result.settings().study()).sample())
            .distinct()
            .toList();
    return (samples.size() > 1
            ? "The parts differ in their samples."
            : samples.get(0) + (parts.isSplit() ? " in each part." : "."))
        + (result.strongest().stream().anyMatch(one -> one.isSignificant() && !one.isIntercept())
                && parts.results().size() <= PaperWords.PARTS_TOLD
            ? " Ranges in brackets are %s bands that hold for the whole curve."
                .formatted(Text.percent(result.settings().level()))
            : "")
        + (methods.history().exclusions().isEmpty()
            ? ""
            : " Some data were left out; the methods list them.");
  }

  private void effects() {
    List<String> header = new ArrayList<>(parts.isSplit() ? List.of(parts.column()) : List.of());
    header.addAll(List.of("Effect", "df", "p"));
    header.addAll(parts.isSplit() ? List.of("Holm p", "BH p") : List.of());
    header.addAll(List.of("Significant", "Largest η²", "Where"));
    List<Report.Row> rows = new ArrayList<>();
    for (int i = 0; i < parts.results().size(); i++) {
      Terms terms = words.terms(parts.results().get(i));
      for (Finding finding : parts.results().get(i).effects()) {
        rows.add(
            new Report.Row(cells(parts.values().get(i), finding, terms), finding.isSignificant()));
      }
    }
    String alpha = Text.number(Finding.alpha(result.settings().level()));
    report.table("The effects.", header, rows, parts.isSplit() ? 2 : 1);
    report.remark(
        "p tests the whole curve, and is significant at %s or less%s. Where: the places at which the p-value, adjusted for all points%s, is at most %s. η²: partial, at the point where it is largest. An effect that is not significant may still exist: its contrasts' bands show how large it could be."
            .formatted(
                alpha,
                parts.isSplit()
                    ? " once Holm's method has adjusted it across the parts; BH p controls the false discovery rate instead"
                    : "",
                parts.isSplit() ? " of that part" : "",
                alpha));
  }

  private List<String> cells(String value, Finding finding, Terms terms) {
    Effect effect = finding.effect();
    var p = new PValues(finding);
    List<String> cells = new ArrayList<>(parts.isSplit() ? List.of(value) : List.of());
    cells.add(finding.title() + (finding.isIntercept() ? " (intercept)" : ""));
    cells.add(effect.effectDegreesOfFreedom() + ", " + effect.errorDegreesOfFreedom());
    cells.add(p.cell(effect.p()));
    if (parts.isSplit()) {
      cells.add(p.adjustedCell(finding.adjusted().holm()));
      cells.add(p.adjustedCell(finding.adjusted().benjaminiHochberg()));
    }
    cells.add(finding.verdict());
    cells.add(new Quantity("").of(finding.largestEffectSize(), 0.1));
    cells.add(
        finding.isIntercept()
            ? ""
            : effect.intervals().isEmpty()
                ? "nowhere"
                : new EffectWords(finding, terms).intervals());
    return cells;
  }

  private void sections(Appearance appearance, Progress progress) {
    int[] shown =
        IntStream.range(0, parts.results().size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> smallestP(parts.results().get(i))))
            .limit(MOST_SECTIONS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    if (shown.length < parts.results().size()) {
      report.remark(
          "Details follow for the %s parts with the smallest p-values.".formatted(shown.length));
    }
    for (int k = 0; k < shown.length; k++) {
      if (parts.isSplit()) {
        report.heading(words.named(shown[k]));
      }
      new PartSection(report, result, parts.results().get(shown[k]), appearance, shown.length)
          .write(progress.part((double) k / shown.length, (k + 1.0) / shown.length));
    }
  }

  private static double smallestP(Part part) {
    return part.effects().stream().mapToDouble(f -> f.effect().p()).min().orElseThrow();
  }
}
