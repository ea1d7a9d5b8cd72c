package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.report.plot.BandTables.SETTINGS;

import java.util.List;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Mark;
import org.junit.jupiter.api.Test;

/** What Band Plot takes from its band table besides the bands: the groups and the p-value. */
class ComparedGroupsTest {
  /** The codes 1 and 2 differ by −1 in "sex", and by 10 in "arm". */
  private static final Table CURVES =
      SampleTables.table(
          "sex,arm,name,t0,t1,t2",
          "1,1,a − b,10,10,10",
          "2,1,a − b,11,11,11",
          "1,2,c,0,0,0",
          "2,2,c,1,1,1",
          "3,3,d,5,5,5");

  @Test
  void ofColumnsWithTheSameCodesItTakesTheOneThatGivesTheEstimate() {
    assertThat(firstValues("1 − 2", 10)).containsExactly(List.of(10.0, 11.0), List.of(0.0, 1.0));
    assertThat(firstValues("1 − 2", -1)).containsExactly(List.of(0.0, 10.0), List.of(1.0, 11.0));
  }

  @Test
  void aNameMayHoldAMinusSign() {
    assertThat(firstValues("a − b − c", 10))
        .containsExactly(List.of(10.0, 11.0), List.of(0.0, 1.0));
  }

  @Test
  void withoutSuchGroupsAllCurvesAreOneGroup() {
    assertThat(firstValues("c − e", 1)).containsExactly(List.of(0.0, 1.0, 5.0, 10.0, 11.0));
    assertThat(firstValues("slope of age", 1)).hasSize(1);
  }

  @Test
  void thePValueIsShownOnlyBesideTheNullCurveThatItTests() {
    Table bands =
        Tables.labelled(withP(BandTables.ramp().table(), 0.012345), BandTable.TEST, "Ecs");

    assertThat(prose(bands, SETTINGS)).contains("Test of the whole curve: p = 0.0123 (Ecs).");
    assertThat(prose(bands, SETTINGS.withNullValue(1))).doesNotContain("p =");
    assertThat(prose(withP(bands, 0), SETTINGS)).contains("p < 1e-300");
    assertThat(prose(withP(bands, Double.NaN), SETTINGS)).doesNotContain("Test of");
  }

  @Test
  void eachComparisonHasItsOwnPValue() {
    Table other = new BandTables().curve("a − b", "BEcs", 11, x -> x, 1).table();
    Table bands =
        Tables.stacked(List.of(withP(BandTables.ramp().table(), 0.5), withP(other, 0.25)));

    assertThat(prose(bands, SETTINGS)).containsPattern("a − b.*, p = 0.5; a − b.*, p = 0.25\\.");
  }

  private static Table withP(Table bands, double p) {
    return Tables.with(bands, Column.number(BandTable.P), row -> p);
  }

  private static String prose(Table bands, BandPlot.Settings settings) {
    return new Drawing(BandPlot.run(bands, null, settings, Progress.NONE)).prose();
  }

  /** For each group that is drawn, where its curves start. */
  private static List<List<Double>> firstValues(String label, double estimate) {
    Table bands = new BandTables().curve(label, "BEcs", 3, x -> estimate, 1).table();
    Plot plot = BandPlot.runWithComparedGroups(bands, CURVES, SETTINGS, Progress.NONE);
    return plot.figure().panels().get(0).series().stream()
        .filter(series -> series.mark() instanceof Mark.Bundle)
        .map(
            series ->
                ((Mark.Bundle) series.mark())
                    .curves().stream().map(curve -> curve[0]).sorted().toList())
        .toList();
  }
}
