package org.fdaconf.report.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.analysis.testing.Studies.crossed;
import static org.fdaconf.analysis.testing.Studies.lines;
import static org.fdaconf.analysis.testing.Studies.numbered;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.testing.Studies;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.BandPlot;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.view.ComparisonReport;
import org.junit.jupiter.api.Test;

/** The figure and the report. */
class ComparisonPlotTest {
  @Test
  void figureShowsMeansStatisticAndContrastsWithTheirP() {
    List<Panel> panels = plot(compare(groups("a", "b", "c"), "")).figure().panels();

    assertThat(panels.stream().map(panel -> panel.title().replaceAll("\\h[=≤].*", "")))
        .containsExactly("Mean ± SD", "group (p", "a − b (p", "a − c (p");
    assertThat(marks(panels.get(0), Mark.Ribbon.class)).hasSize(3);
    assertThat(marks(panels.get(0), Mark.Line.class)).hasSize(3);
    assertThat(marks(panels.get(1), Mark.Rule.class)).hasSize(1);
    Mark.Shade shade = marks(panels.get(1), Mark.Shade.class).get(0);
    assertThat(shade.from()[0]).isBetween(7.0, 8.0);
    assertThat(shade.to()[0]).isBetween(12.0, 13.0);
    assertThat(marks(panels.get(2), Mark.Ribbon.class)).hasSize(1);
  }

  @Test
  void crowdedFigureKeepsTheStrongestContrastsAndSaysSo() {
    List<Panel> panels = plot(compare(groups("abcdefghijklmn".split("")), "")).figure().panels();
    assertThat(panels).hasSize(12);
    assertThat(panels).filteredOn(panel -> panel.title().startsWith("a − ")).hasSize(10);
    assertThat(panels.get(11).notes())
        .containsExactly("No room for 3 more panels; see the report.");
  }

  @Test
  void longNameKeepsItsPValue() {
    String name = "靴".repeat(40);
    Plot plot = plot(compare(groups("a", name), ""));

    assertThat(plot.figure().panels().get(2).title()).startsWith("p ≤ 0.0001: a − 靴").endsWith("…");
    assertThat(plot.figure().panels().get(2).notes()).containsExactly("a − " + name);
  }

  @Test
  void surfacesAreHeatMapsWithOutlines() {
    List<String> table = groups("a", "b");
    table.set(
        0,
        "group,id,"
            + String.join(
                ",",
                crossed(numbered("x ", 4), numbered("y ", 5)).stream()
                    .map(name -> name.replace(",", "; "))
                    .toList()));
    StudyResult result = compare(table, "");

    List<Panel> panels = plot(result).figure().panels();
    assertThat(panels).hasSize(4).allMatch(panel -> marks(panel, Mark.Heat.class).size() == 1);
    assertThat(marks(panels.get(2), Mark.Area.class).get(0).inside())
        .isEqualTo("00000001111100000000");
    assertThat(report(result))
        .contains("Comparison of surfaces by group", "in an area with x from");
  }

  @Test
  void tooFewSubjectsAreDrawnWithoutThresholdOrBand() {
    List<String> table = lines("id", numbered("s", 4), (label, t) -> 9);
    StudyResult result =
        CompareCurves.run(Studies.table(table), CompareCurves.Settings.DEFAULTS, Progress.NONE);

    assertThat(plot(result).svg()).contains("too few for a threshold", "too few for a band");
    assertThat(report(result)).contains("too few to tell").doesNotContain("Infinity", "NaN");
  }

  @Test
  void bandPlotTakesTheBandTableOfSeveralParts() {
    List<String> table =
        lines(
            "side,group,id",
            crossed(List.of("left", "right"), List.of("a", "b"), numbered("s", 6)),
            (label, t) -> 0);

    Plot plot =
        BandPlot.run(
            ComparisonTables.BANDS.of(compare(table, "side")),
            null,
            BandPlot.Settings.DEFAULTS,
            Progress.NONE);
    assertThat(plot.warnings()).isEmpty();
    assertThat(String.join(" ", plot.figure().findings()))
        .contains("a − b (left)", "a − b (right)");
  }

  @Test
  void namesStayTextAndNothingIsLoaded() {
    String html = report(compare(groups("a", "<b>x</b> & \"y\"", "=1+1"), ""));

    assertThat(html)
        .contains("&lt;b&gt;x&lt;/b&gt; &amp; \"y\"", "=1+1", "default-src 'none'")
        .doesNotContain("<b>x", "<script", "://");
    List<String> drawings =
        Pattern.compile("src=\"[^,]+,([^\"]+)")
            .matcher(html)
            .results()
            .map(found -> new String(Base64.getDecoder().decode(found.group(1)), UTF_8))
            .toList();
    assertThat(drawings).hasSizeGreaterThan(2).noneMatch(svg -> svg.contains("<b>"));
    assertThat(drawings.get(0)).contains("&lt;b&gt;x");
  }

  @Test
  void reportNamesWhatWasLeftOutOnceAndWhatLiesFarOut() {
    List<String> table = groups("a", "b");
    table.set(1, table.get(1).replaceFirst("s1,[^,]+", "s1,?"));
    table.set(3, table.get(3).replaceFirst("s3,[^,]+", "s3,50"));
    assertThat(report(compare(table, "")))
        .containsOnlyOnce("id s1")
        .containsSubsequence(
            "Some data were left out",
            "Outlying curve",
            "id s3",
            "For a methods section",
            "Exclusions",
            "id s1");
  }

  /** By this mark a saved report is told from other pages, and may be replaced. */
  @Test
  void reportNamesItsGeneratorAtItsTop() {
    assertThat(report(compare(groups("a", "b"), "")).substring(0, 500))
        .contains("<meta name=\"generator\" content=\"fdaconf\">");
  }

  /** Ten curves a group; the group "a" is 5 higher at the points 8 to 12. */
  private static List<String> groups(String... names) {
    return lines(
        "group,id",
        crossed(List.of(names), numbered("s", 10)),
        (label, t) -> label.startsWith("a,") && t >= 8 && t <= 12 ? 5 : 0);
  }

  private static StudyResult compare(List<String> table, String by) {
    var study = new Roles(List.of("group"), "", List.of(), "", by);
    return CompareCurves.run(
        Studies.table(table), CompareCurves.Settings.DEFAULTS.withStudy(study), Progress.NONE);
  }

  private static Plot plot(StudyResult result) {
    return ComparisonPlot.of(result.parts(), Appearance.DEFAULTS);
  }

  private static String report(StudyResult result) {
    return ComparisonReport.html(result, Appearance.DEFAULTS, List.of(), Progress.NONE);
  }

  private static <M extends Mark> List<M> marks(Panel panel, Class<M> kind) {
    return panel.series().stream()
        .map(Series::mark)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
