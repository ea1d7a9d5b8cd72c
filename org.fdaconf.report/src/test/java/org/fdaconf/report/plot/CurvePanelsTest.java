package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.report.plot.BandRowsTest.refused;
import static org.fdaconf.report.plot.BandTables.SETTINGS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Pen;
import org.junit.jupiter.api.Test;

class CurvePanelsTest {
  private static final Table CURVES =
      SampleTables.table(
          "id,g,0,1,2",
          "p,a,1,2,3",
          "q,b,0,0,1",
          "r,a,3,6,5",
          "s,b,2,?,2",
          "t,?,9,9,9",
          "u,c,7,7,7");

  @Test
  void drawsEachGroupsCurvesAndMean() {
    Plot plot = plot(CURVES, List.of("b", "a"));
    Drawing drawing = new Drawing(plot);
    assertThat(drawing.texts()).containsSubsequence("a: mean of 2 curves", "b: mean of 1 curve");
    assertThat(drawing.prose()).doesNotContain("c: ");
    var first = drawing.lines(Pen.BLUE);
    assertThat(first).hasSize(3);
    assertThat(drawing.ruler().ys(first.get(2)))
        .containsExactly(new double[] {2, 4, 4}, within(0.01));
    assertThat(plot.warnings())
        .anyMatch(w -> w.contains("missing values") && w.contains("id s"))
        .anyMatch(w -> w.contains("missing group") && w.contains("id t"))
        .noneMatch(w -> w.contains("but the band has"));
  }

  @Test
  void aTallTableIsSampledThroughoutAndSaysSo() {
    int rows = 100_000;
    Table tall =
        new ComputedTable(
            List.of(Column.text("g"), Column.number("0"), Column.number("1"), Column.number("2")),
            rows,
            i -> ComputedTable.row(i < 3 ? "rare" : "common", (double) i, 0.0, 1.0));
    Plot plot = plot(tall, List.of());
    Drawing drawing = new Drawing(plot);
    String note = "A random 200 of the 100000 curves are drawn; means use all.";
    assertThat(drawing.prose()).contains(note);
    assertThat(plot.warnings()).doesNotContain(note);
    assertThat(drawing.lines(Pen.VERMILION)).as("all 3 rare curves, and their mean").hasSize(4);

    var ruler = drawing.ruler();
    double[] starts =
        drawing.lines(Pen.BLUE).stream().mapToDouble(line -> ruler.ys(line)[0]).toArray();
    assertThat(starts).hasSize(198);
    assertThat(starts[197]).as("the mean of 3…99999").isCloseTo(50_001, within(30.0));
    // Four standard errors of the mean of 197 uniform draws.
    assertThat(Arrays.stream(starts, 0, 197).average().orElseThrow())
        .isCloseTo(50_001, within(8300.0));
  }

  @Test
  void aWideCurveKeepsItsPeak() {
    List<Column> columns = IntStream.range(0, 20_000).mapToObj(i -> Column.number("" + i)).toList();
    Object[] curve = IntStream.range(0, 20_000).mapToObj(i -> i == 12_345 ? 5.0 : 0.0).toArray();
    Plot plot =
        BandPlot.run(
            BandTables.ramp().table(),
            new ComputedTable(columns, 1, i -> curve),
            SETTINGS,
            Progress.NONE);
    Drawing drawing = new Drawing(plot);
    double[] drawn = drawing.ruler().ys(drawing.lines(Pen.BLUE).get(0));
    assertThat(drawn.length).isLessThan(2000);
    assertThat(Arrays.stream(drawn).max().orElseThrow()).isCloseTo(5, within(0.01));
    assertThat(plot.warnings()).anyMatch(w -> w.contains("but the band has 11 points"));
  }

  @Test
  void badCurveTablesAreRefused() {
    refused(() -> plot(CURVES, List.of("a", "x")), "\"x\"", "\"b\"");
    refused(
        () -> plot(SampleTables.table("h,0,1", "a,1,2"), List.of()),
        "group column \"g\" is not in the table");
    refused(
        () -> plot(SampleTables.table("g,0,1", "a,1,?", "a,?,1"), List.of()), "no complete curve");
    refused(() -> plot(ComputedTable.of(CURVES.columns(), List.of()), List.of()), "no rows");
    Table many =
        new ComputedTable(
            CURVES.columns(), 15, i -> ComputedTable.row("p", "g" + i, 1.0, 2.0, 3.0));
    refused(() -> plot(many, List.of()), "more than 14 groups");
  }

  private static Plot plot(Table curves, List<String> groups) {
    Table bands = new BandTables().curve("a − b", "BEcs", 3, x -> x, 1).table();
    return BandPlot.run(bands, curves, SETTINGS.withCurves(List.of(), "g", groups), Progress.NONE);
  }
}
