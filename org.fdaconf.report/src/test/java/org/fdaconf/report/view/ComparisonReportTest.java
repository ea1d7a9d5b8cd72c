package org.fdaconf.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.Studies.crossed;
import static org.fdaconf.analysis.testing.Studies.lines;
import static org.fdaconf.analysis.testing.Studies.numbered;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.ModelChoices;
import org.fdaconf.analysis.compare.PaperWords;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.analysis.testing.Studies;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Release;
import org.fdaconf.report.compare.ComparisonPlot;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.BandPlot;
import org.fdaconf.report.plot.Plot;
import org.junit.jupiter.api.Test;

/** A trial in which the drug's curves are 5 higher at the last visit, at the points 8 to 12. */
class ComparisonReportTest {
  private static final Appearance DEGREES =
      new Appearance("", "Stride (%)", "Angle (°)", 180, 120, 300);
  private static final Roles ROLES = new Roles(List.of("visit", "arm"), "id", List.of(), "", "");
  private static final Table TRIAL =
      Studies.table(
          lines(
              "arm,id,visit",
              Stream.concat(
                      crossed(List.of("drug"), numbered("d", 12), numbered("v", 3)).stream(),
                      crossed(List.of("placebo"), numbered("p", 12), numbered("v", 3)).stream())
                  .toList(),
              (label, t) ->
                  label.startsWith("drug") && label.endsWith("v3") && t >= 8 && t <= 12 ? 5 : 0));
  private static final StudyResult RESULT = compare(TRIAL);
  private static final String PAGE = report(RESULT);

  @Test
  void itOpensWithTheAnswerInTheCurvesUnits() {
    assertThat(PAGE.substring(PAGE.indexOf("</h1>"), PAGE.indexOf("<table")))
        .containsPattern(
            "depends on visit \\(p ≤ 0.0001\\)\\. This shows from 7\\.\\d% to 12\\.\\d%")
        .containsPattern("reaches −?[4-7]\\.\\d° \\(.*°\\) at (8|9|1[012])%, with g = ");
  }

  @Test
  void differencesOfDifferencesLeadAndWhatShowsNothingIsFolded() {
    String section =
        PAGE.substring(PAGE.indexOf("Effect: visit × arm"), PAGE.indexOf("Check of the residuals"));
    String open = section.replaceAll("(?s)<details>.*?</details>", "");

    assertThat(open).contains("(v1 − v3) × (drug − placebo)").doesNotContain(" at arm = ");
    assertThat(section).contains("<summary>1 contrast that shows nothing", " at arm = ");
    assertThat(drawings(open, "src"))
        .singleElement()
        .asString()
        .contains("v1 − v3", "Difference (°)")
        .doesNotContain("v1 − v2");
  }

  @Test
  void everyFigureCanBeSavedAsItIsShown() {
    assertThat(drawings(PAGE, "href")).hasSizeGreaterThan(4).isEqualTo(drawings(PAGE, "src"));
  }

  @Test
  void theGroupsHaveTheColoursAndTheirMeansAStandardDeviation() {
    List<Panel> panels = ComparisonPlot.of(RESULT.parts(), DEGREES).figure().panels();
    DoubleStream.Builder first = DoubleStream.builder();
    TRIAL.forEachRow(
        row -> {
          if ("drug".equals(row.text(0)) && "v1".equals(row.text(2))) {
            first.add(row.number(3));
          }
        });
    double[] values = first.build().toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double deviation =
        Math.sqrt(Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / 11);

    assertThat(panels.get(0).title()).isEqualTo("Mean ± SD, visit v1");
    assertThat(panels.get(0).series().stream().map(Series::name).distinct())
        .containsExactly("drug (n = 12)", "placebo (n = 12)");
    assertThat(((Mark.Ribbon) panels.get(0).series().get(1).mark()).upper()[0])
        .isCloseTo(mean + deviation, within(1e-9));
    assertThat(panels.get(0).y()).isEqualTo(panels.get(2).y());
  }

  @Test
  void theMethodsTellTheHistoryOrSpeakForTheAnalysisAlone() {
    History history =
        History.NONE.and(
            List.of(
                NoteKind.information("smoothed", "The curves were smoothed.").method().with(),
                NoteKind.warning("dropped", "{count curve} had gaps: {names}.")
                    .exclusion()
                    .about(List.of("x7", "x9"))));

    assertThat(report(compare(Tables.withHistory(TRIAL, history))))
        .containsOnlyOnce("x7")
        .containsSubsequence(
            "were smoothed",
            "2 curves had gaps",
            "flipping the signs",
            "fdaconf " + Release.VERSION,
            "Choi H, Reimherr M");
    assertThat(PAGE).contains("speaks for the analysis alone").doesNotContain("Holm S");
  }

  @Test
  void aPValueFromAllSignPatternsIsNoBound() {
    Table few = Studies.table(lines("id", numbered("s", 7), (label, t) -> 9));

    // Two of the 2⁷ patterns reach the sample's statistic.
    assertThat(report(CompareCurves.run(few, CompareCurves.Settings.DEFAULTS, Progress.NONE)))
        .contains("(p = 0.016)")
        .doesNotContain("≤");
  }

  private static StudyResult compare(Table table) {
    return CompareCurves.run(
        table, CompareCurves.Settings.DEFAULTS.withStudy(ROLES), Progress.NONE);
  }

  private static String report(StudyResult result) {
    return ComparisonReport.html(result, DEGREES, List.of(), Progress.NONE);
  }

  private static List<String> drawings(String html, String attribute) {
    return Pattern.compile(attribute + "=\"data:image/svg\\+xml;base64,([^\"]+)")
        .matcher(html)
        .results()
        .map(
            found -> new String(Base64.getDecoder().decode(found.group(1)), StandardCharsets.UTF_8))
        .toList();
  }

  @Test
  void missedVisitsAndEarlyEndsAreShown() {
    List<String> lines =
        lines(
            "arm,id,visit",
            crossed(List.of("a"), numbered("s", 9), numbered("v", 2)),
            (label, t) -> 0);
    lines.remove(1);
    for (int i = 4; i < lines.size(); i++) {
      lines.set(i, lines.get(i).replaceFirst("(,[^,]+){5}$", ",?".repeat(5)));
    }
    var usual = CompareCurves.Settings.DEFAULTS;
    var settings =
        new CompareCurves.Settings(
            List.of(),
            Roles.of("visit", "id"),
            MissingValues.KEEP,
            usual.variances(),
            usual.level(),
            usual.draws(),
            new ModelChoices(
                Resampling.GUARDED, true, List.of(), Factorial.Incomplete.KEEP, ModelChoices.ALL));
    StudyResult result = CompareCurves.run(Studies.table(lines), settings, Progress.NONE);
    String page = report(result);

    assertThat(page.replaceAll("base64,[^\"]+", "").replaceAll("</?t[dh][^>]*>", " "))
        .containsPattern("Who was seen when")
        .containsPattern("– +● +1 +s1")
        .doesNotContain("NaN");
    assertThat(drawings(page, "src").get(0))
        .contains("Subjects with a value", "Not tested")
        .doesNotContain("NaN");
    Plot bands =
        BandPlot.run(
            ComparisonTables.BANDS.of(result), null, BandPlot.Settings.DEFAULTS, Progress.NONE);
    assertThat(bands.svg()).contains("Not tested");
    assertThat(bands.viewData()).contains(",null,null,null,null,null]");
  }

  @Test
  void theInterceptBesideACovariateIsNoPartOfTheAnswer() {
    Table table =
        Studies.table(
            lines(
                "age",
                IntStream.range(20, 32).mapToObj(Integer::toString).toList(),
                (label, t) -> Integer.parseInt(label)));
    var roles = new Roles(List.of(), "", List.of("age"), "", "");

    assertThat(
            new PaperWords(
                    CompareCurves.run(
                        table, CompareCurves.Settings.DEFAULTS.withStudy(roles), Progress.NONE),
                    "",
                    "")
                .answer())
        .singleElement()
        .asString()
        .startsWith("The curves change with age")
        .contains("per unit", "r = 0.9");
  }
}
