package org.fdaconf.report.view;

import static org.fdaconf.report.view.Html.element;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.DesignWords;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.PaperWords;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.Appearance;

/** The report of Compare Curves: one page without scripts, which refers to nothing outside it. */
public final class ComparisonReport {
  /** More parts appear in the table of effects only. */
  private static final int MOST_SECTIONS = 50;

  private final StudyResult result;
  private final ByGroup<Part> parts;
  private final StringBuilder body = new StringBuilder();

  private ComparisonReport(StudyResult result) {
    this.result = result;
    parts = result.parts();
  }

  /**
   * The page.
   *
   * @param appearance gives the title and the axes' labels
   * @param warnings all that the reader is to see, the result's own among them
   */
  public static String html(
      StudyResult result, Appearance appearance, List<String> warnings, Progress progress) {
    var report = new ComparisonReport(result);
    String title = appearance.title().isBlank() ? report.title() : appearance.title();
    report.body.append(element("h1", title));
    report.design();
    report.leftOut();
    report.effects();
    report.warnings(warnings);
    report.sections(appearance, progress);
    report.paper();
    return Templates.fill(
        "report.html", Map.of("title", Html.escaped(title), "body", report.body.toString()));
  }

  private String title() {
    List<String> factors = result.settings().study().factors();
    String noun = parts.results().get(0).comparison().grid().isSurface() ? "surface" : "curve";
    return factors.isEmpty()
        ? "Test of the mean " + noun
        : "Comparison of %ss by %s".formatted(noun, DesignWords.and(factors));
  }

  private void design() {
    body.append(element("h2", "Design"));
    List<List<List<String>>> kinds =
        parts.results().stream().map(result::facts).distinct().toList();
    List<List<String>> facts = new ArrayList<>();
    if (parts.isSplit()) {
      facts.add(
          List.of(
              "Separately by", parts.column() + ": " + Text.count(parts.values().size(), "part")));
    }
    if (kinds.size() == 1) {
      facts.addAll(kinds.get(0));
    } else {
      DesignWords.brief(parts, part -> part.comparison().layout(), result.settings().study())
          .forEach(line -> facts.add(List.of("Design", line)));
    }
    body.append(Html.facts(facts));
  }

  private void leftOut() {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < parts.results().size(); i++) {
      Part part = parts.results().get(i);
      String prefix = parts.isSplit() ? heading(i) + ": " : "";
      part.history().exclusions().forEach(note -> items.add(prefix + Wording.fact(note)));
      part.comparison()
          .layout()
          .leftOut()
          .forEach(
              out ->
                  items.add("%s%s %s.".formatted(prefix, Text.quote(out.subject()), out.reason())));
    }
    items.addAll(parts.notes());
    body.append(element("h2", "Left out"));
    body.append(
        items.isEmpty()
            ? element("p", "The comparison left out no curve and no subject.")
            : Html.list(items));
  }

  private void effects() {
    List<String> header = new ArrayList<>(parts.isSplit() ? List.of(parts.column()) : List.of());
    header.addAll(List.of("Effect", "df", "p"));
    header.addAll(parts.isSplit() ? List.of("Holm p", "BH p") : List.of());
    header.addAll(List.of("Significant", "Largest η²", "Where"));
    List<Html.Row> rows = new ArrayList<>();
    for (int i = 0; i < parts.results().size(); i++) {
      for (Finding finding : parts.results().get(i).effects()) {
        rows.add(new Html.Row(cells(parts.values().get(i), finding), finding.isSignificant()));
      }
    }
    body.append(element("h2", "Effects")).append(Html.table(header, rows, parts.isSplit() ? 2 : 1));
    String alpha = Text.number(Finding.alpha(result.settings().level()));
    body.append(
        Html.note(
            "p tests the whole curve, and is significant at %s or less%s. Where: the places at which the p-value, adjusted for all points%s, is at most %s. η²: partial, at the point where it is largest. An effect that is not significant may still exist: its contrasts' bands show how large it could be."
                .formatted(
                    alpha,
                    parts.isSplit()
                        ? " once Holm's method has adjusted it across the parts; BH p controls the false discovery rate instead"
                        : "",
                    parts.isSplit() ? " of that part" : "",
                    alpha)));
  }

  private List<String> cells(String value, Finding finding) {
    Effect effect = finding.effect();
    List<String> cells = new ArrayList<>(parts.isSplit() ? List.of(value) : List.of());
    cells.add(finding.title());
    cells.add(effect.effectDegreesOfFreedom() + ", " + effect.errorDegreesOfFreedom());
    cells.add(EffectWords.p(effect.p()));
    if (parts.isSplit()) {
      cells.add(EffectWords.p(finding.adjusted().holm()));
      cells.add(EffectWords.p(finding.adjusted().benjaminiHochberg()));
    }
    cells.add(finding.verdict());
    cells.add(Text.number(finding.largestEffectSize(), 2));
    cells.add(effect.intervals().isEmpty() ? "nowhere" : new EffectWords(finding).intervals());
    return cells;
  }

  private void warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      body.append(element("h2", "Notes and warnings"));
      body.append(Html.warnings(warnings.stream().distinct().toList()));
    }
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
      body.append(
          Html.note(
              "Details follow for the %s parts with the smallest p-values."
                  .formatted(shown.length)));
    }
    for (int k = 0; k < shown.length; k++) {
      if (parts.isSplit()) {
        body.append(element("h2", heading(shown[k])));
      }
      Progress own = progress.part((double) k / shown.length, (k + 1.0) / shown.length);
      body.append(
          new PartSection(
                  parts.results().get(shown[k]),
                  appearance,
                  parts.isSplit() ? "h3" : "h2",
                  shown.length)
              .html(own));
    }
  }

  private void paper() {
    var words = new PaperWords(result);
    body.append(element("h2", "For a methods section")).append(element("p", words.methods()));
    body.append(element("h2", "For a results section")).append(Html.elements("p", words.results()));
  }

  private String heading(int part) {
    return parts.column() + " " + Text.quote(parts.values().get(part));
  }

  private static double smallestP(Part part) {
    return part.effects().stream().mapToDouble(f -> f.effect().p()).min().orElseThrow();
  }
}
