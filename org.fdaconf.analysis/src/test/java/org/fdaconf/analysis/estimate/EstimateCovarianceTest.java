package org.fdaconf.analysis.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.ReferenceCases.regression;
import static org.fdaconf.analysis.ReferenceCases.run;
import static org.fdaconf.analysis.testing.SampleTables.numbers;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.ReferenceCases;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.WatchedTable;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/** The tables that users bring, small enough for mental arithmetic. */
class EstimateCovarianceTest {
  private static final Table THREE_SITES =
      table("site,1,2", "c,0,0", "b,1,2", "a,5,9", "c,2,4", "a,7,7", "b,3,2");
  private static final Table WITH_GAPS =
      table("id,0,1,4", "p,0,?,8", "q,2,4,6", "r,4,0,1", "s,?,1,1");

  @Test
  void shuffledPairsAreMatchedBySubjectAndALoneSubjectIsNamed() {
    Table table =
        table(
            "who,when,1,2",
            "bo,pre,10,20",
            "al,post,2,3",
            "cy,pre,9,9",
            "al,pre,1,1",
            "bo,post,13,26");
    Estimate estimate =
        run(table, Settings.of(DesignType.PAIRED, new Groups("when", "", ""), "who"));

    assertThat(estimate.label()).isEqualTo("post − pre");
    assertThat(estimate.centre()).containsExactly(new double[] {2, 4}, within(1e-12));
    assertThat(estimate.standardError()).containsExactly(new double[] {1, 2}, within(1e-12));
    assertThat(estimate.warnings()).anyMatch(w -> w.matches("1 subject dropped.*\"cy\".*"));
  }

  @Test
  void trialsAreAveragedWithinSubjectAndTheCountIsReported() {
    Table table = table("who,1,2", "al,1,1", "bo,10,4", "al,2,2", "al,3,3");
    Estimate estimate = run(table, Settings.of(DesignType.ONE_SAMPLE, Groups.NONE, "who"));

    assertThat(estimate.centre()).containsExactly(new double[] {6, 3}, within(1e-12));
    assertThat(estimate.degreesOfFreedom()).hasValue(1);
    assertThat(Wording.information(ApiNotes.ESTIMATE.of(estimate)))
        .contains("4 trials were averaged within subject to 2 curves.");
  }

  @Test
  void aSubjectColumnThatWasNotChosenIsWarnedOfIfItRepeats() {
    Table table = table("Patient ID,1,2", "al,1,1", "bo,10,4", "al,2,2");
    Settings chosen = Settings.of(DesignType.ONE_SAMPLE, Groups.NONE, "Patient ID");

    assertThat(run(table, Settings.DEFAULTS).warnings())
        .anyMatch(w -> w.matches("1 subject found in several rows.*\"al\"."));
    assertThat(run(table, chosen).warnings()).noneMatch(w -> w.contains("several rows"));
  }

  @Test
  void aSubjectInBothIndependentGroupsIsWarnedOf() {
    Table table = table("who,g,1,2", "al,a,1,1", "bo,a,2,4", "al,b,2,2", "cy,b,3,5");

    assertThat(
            run(table, Settings.of(DesignType.TWO_SAMPLE, new Groups("g", "", ""), "who"))
                .warnings())
        .anyMatch(w -> w.contains("paired design") && w.contains("\"al\""));
  }

  @Test
  void anyTwoOfSeveralGroupsAreComparedAndTheRestIsCounted() {
    Estimate estimate = run(THREE_SITES, twoSample("c", "a"));

    assertThat(estimate.centre()).containsExactly(new double[] {-5, -6}, within(1e-12));
    assertThat(estimate.warnings()).anyMatch(w -> w.matches("2 curves left out.*\"b\"."));
  }

  @Test
  void numericGroupsGoBySizeAndOneNameImpliesTheOther() {
    Table table = table("site,1,2", "10,1,2", "9,0,0", "10,3,2", "9,0,1");

    assertThat(run(table, twoSample("", "")).label()).isEqualTo("9 − 10");
    assertThat(run(table, twoSample("10.0", "")).label()).isEqualTo("10 − 9");
    assertThat(run(table, twoSample("", "9")).label()).isEqualTo("10 − 9");
    assertThat(run(table, twoSample("", "10")).label()).isEqualTo("9 − 10");
  }

  @Test
  void impossibleGroupsAreRefusedWithTheNamesThatAreThere() {
    assertRefused(THREE_SITES, twoSample("a", "d"), "no group \"d\"", "\"a\", \"b\", \"c\"");
    assertRefused(THREE_SITES, twoSample("", ""), "more than two", "\"a\", \"b\", \"c\"");
    assertRefused(THREE_SITES, twoSample("a", "a"), "two different");
    assertRefused(
        table("site,1,2", "a,1,2", "b,1,3", "b,2,2"),
        twoSample("", ""),
        "\"a\" has 1 usable curve",
        "\"a\", \"b\"");
    assertRefused(table("site,1,2"), Settings.DEFAULTS, "no rows");
    assertRefused(table("place,1,2", "a,1,2"), twoSample("", ""), "\"site\" is not in the table");
  }

  @Test
  void aCurveWithoutItsGroupIsNamed() {
    Table table = table("id,site,1,2", "p,a,1,2", "q,a,2,5", "r,?,1,1", "s,b,0,0", "t,b,1,2");

    assertThat(run(table, twoSample("", "")).warnings())
        .anyMatch(w -> w.contains("missing group") && w.contains("id r"));
  }

  @Test
  void missingValuesAreDroppedInterpolatedOrRefused() {
    Estimate dropped = run(WITH_GAPS, missing(MissingValues.DROP));
    Estimate filled = run(WITH_GAPS, missing(MissingValues.INTERPOLATE));

    assertThat(dropped.centre()).containsExactly(new double[] {3, 2, 3.5}, within(1e-12));
    assertThat(dropped.warnings()).anyMatch(w -> w.matches("2 curves dropped.*id p.*id s.*"));
    assertThat(filled.centre()).containsExactly(new double[] {2, 2, 5}, within(1e-12));
    assertThat(filled.warnings())
        .anyMatch(w -> w.matches("1 curve dropped.*id s.*"))
        .anyMatch(w -> w.matches("1 curve had inner gaps.*id p.*"));
    assertRefused(WITH_GAPS, missing(MissingValues.FAIL), "id p", "column \"1\"");
  }

  @Test
  void curvesOfDifferentLengthsPointToResampling() {
    assertRefused(
        table("1,2,3", "1,2,?", "1,?,?", "2,3,4"), Settings.DEFAULTS, "resampled", "Row0", "Row1");
  }

  @Test
  void aCategoricalEffectOrAContrastIsADifferenceOfMeans() {
    Groups sites = new Groups("site", "a", "b");
    String againstTheRest = "site=a: 1; site=b: -1/2; site=c: -0.5";
    Estimate difference = run(THREE_SITES, regression(effect(sites, "")));

    assertThat(difference.centre()).containsExactly(new double[] {4, 6}, within(1e-12));
    assertThat(difference.degreesOfFreedom()).hasValue(3);
    assertThat(run(THREE_SITES, regression(effect(sites, againstTheRest))).centre())
        .containsExactly(new double[] {4.5, 6}, within(1e-12));
    assertThat(run(THREE_SITES, regression(effect(sites, "Intercept: 1; site=c: 1"))).centre())
        .containsExactly(new double[] {1, 2}, within(1e-12));
    assertRefused(THREE_SITES, regression(effect(sites, "site=d: 1")), "\"site=a\"");
    assertRefused(THREE_SITES, regression(effect(sites, "site=a")), "term: weight");
  }

  @Test
  void aSlopeIsAdjustedForACategoryThatIsCodedAsANumber() {
    // Within each batch the curves rise by 2 and −1 a dose, plus residuals that ignore the dose.
    Table table =
        table(
            "dose,batch,1,2",
            "0,1,1,1",
            "1,1,0,-3",
            "2,1,5,-1",
            "3,2,107,47",
            "4,2,106,46",
            "5,2,111,45",
            "0,3,0,0",
            "2,3,4,-2");
    Regression model =
        new Regression(new Groups("dose", "", ""), List.of("batch"), List.of("batch"), "");
    Estimate estimate = run(table, regression(model));

    assertThat(estimate.centre()).containsExactly(new double[] {2, -1}, within(1e-10));
    assertThat(estimate.degreesOfFreedom()).hasValue(4);
    assertRefused(
        table,
        regression(new Regression(model.effect(), List.of(), List.of("batch"), "")),
        "not in the regression: \"batch\"");
  }

  @Test
  void aLargePenaltyLeavesTheLeastSquaresLineAndItsStandardError() {
    Settings smoothed =
        new Settings(
            List.of(),
            DesignType.ONE_SAMPLE,
            Groups.NONE,
            Variances.WELCH,
            "",
            Regression.NONE,
            MissingValues.DROP,
            Smoothing.CURVATURE_PENALTY,
            OptionalDouble.of(1e9));
    Estimate estimate = run(table("1,2,3,4,5", "0,0,5,0,0", "0,0,15,0,0"), smoothed);

    assertThat(estimate.centre()).containsExactly(new double[] {2, 2, 2, 2, 2}, within(1e-6));
    assertThat(estimate.standardError())
        .containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-6));
  }

  @Test
  void theTablesHaveTheColumnsThatWereAnnounced() {
    var result = EstimateCovariance.run(THREE_SITES, twoSample("a", "b"), Progress.NONE);
    var announced = EstimateCovariance.columns(THREE_SITES.columns(), twoSample("a", "b"));

    assertThat(result.eigenfunctionTable(Components.all()).columns())
        .isEqualTo(EstimateTables.eigenfunctionColumns(announced.names()));
    assertThat(numbers(EstimateTables.estimate(result.estimate()), "First group mean"))
        .containsExactly(new double[] {6, 8}, within(1e-12));
    assertThat(
            numbers(
                EstimateTables.eigenvalues(result.estimate(), Components.all()),
                "Cumulative share"))
        .hasSize(2)
        .endsWith(1);
    assertThat(numbers(result.eigenfunctionTable(Components.all()), "Component"))
        .containsExactly(1, 2);
    assertThat(numbers(result.eigenfunctionTable(Components.count(1)), "Component"))
        .containsExactly(1);
    assertThat(
            numbers(
                EstimateTables.eigenvalues(result.estimate(), Components.count(1)),
                "Variance share"))
        .containsExactly(
            new double[] {
              numbers(
                  EstimateTables.eigenvalues(result.estimate(), Components.all()),
                  "Variance share")[0]
            },
            within(1e-12));
  }

  /** In each group the curves are constant, and alternate between two heights that differ by 2. */
  @Test
  void aTableTooTallToKeepIsStreamedAndSaysSo() {
    int points = 10;
    int half = 1_250_002;
    List<Column> columns = new ArrayList<>(List.of(Column.text("site")));
    IntStream.rangeClosed(1, points).forEach(t -> columns.add(Column.number(Integer.toString(t))));
    Object[][] cycle = new Object[4][points + 1];
    for (int k = 0; k < 4; k++) {
      Arrays.fill(cycle[k], 1e9 + k);
      cycle[k][0] = k % 2 == 0 ? "a" : "b";
    }
    var table =
        new WatchedTable(new ComputedTable(columns, 2L * half, row -> cycle[(int) (row % 4)]));
    Estimate estimate = run(table, twoSample("", ""));
    assertThat(table.passes()).hasSize(1);

    assertThat(estimate.centre()[0]).isCloseTo(-1, within(1e-10));
    assertThat(estimate.eigenvalues())
        .containsExactly(new double[] {2.0 * points / (half - 1)}, within(1e-14));
    assertThat(estimate.warnings())
        .anyMatch(w -> w.contains("Bt and Bskew and the test Eflip are not"));
    assertThatThrownBy(() -> Band.of(estimate, BandType.BT)).hasMessageContaining("too many");
  }

  @Test
  @ResourceLock(Resources.SYSTEM_PROPERTIES)
  void withoutRoomForATemporaryFileTheTableIsReadAgain(@TempDir Path folder) {
    List<Column> columns = IntStream.range(0, 10).mapToObj(t -> Column.number("t" + t)).toList();
    Object[][] cycle = {
      Collections.nCopies(10, 1.0).toArray(), Collections.nCopies(10, 4.0).toArray()
    };
    var table =
        new WatchedTable(new ComputedTable(columns, 2_500_002, row -> cycle[(int) (row % 2)]));
    String usual = System.setProperty("java.io.tmpdir", folder.resolve("absent").toString());
    try {
      assertThat(run(table, Settings.DEFAULTS).centre()[9]).isCloseTo(2.5, within(1e-10));
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
    assertThat(table.passes()).hasSize(2);
  }

  @Test
  void onlyTheChosenPointsAndTheLabelsAreRead() {
    var table =
        new WatchedTable(
            table(
                "id,site,note,1,2,3", "p,a,x,1,2,0", "q,a,y,2,2,0", "r,b,z,0,1,0", "s,b,z,4,0,0"));
    Settings all = twoSample("", "");
    run(
        table,
        new Settings(
            List.of("1", "2"),
            all.design(),
            all.groups(),
            all.variances(),
            "",
            all.regression(),
            all.missing(),
            all.smoothing(),
            all.penalty()));
    assertThat(table.passes()).containsExactly(Set.of("id", "site", "note", "1", "2"));
  }

  @Test
  void pooledGroupsAreNamedButNeitherIdsNorTrialsNorMeasurements() {
    String[] rows = {
      "a,1,70,u,0,1,2",
      "a,2,70,u,0,2,2",
      "b,1,80,u,1,0,1",
      "b,2,80,v,1,4,0",
      "c,1,90,v,1,3,0",
      "c,2,90,v,0,3,1"
    };
    Function<String, List<String>> warned =
        header ->
            run(
                    table(Stream.concat(Stream.of(header), Stream.of(rows)).toArray(String[]::new)),
                    Settings.DEFAULTS)
                .warnings()
                .stream()
                .filter(w -> w.contains("seems to hold groups"))
                .toList();
    assertThat(warned.apply("subject,trial,weight,site,sex,1,2"))
        .singleElement()
        .asString()
        .startsWith("The column \"sex\" seems to hold groups (\"0\", \"1\")")
        .endsWith("Other such columns: \"site\".");
    assertThat(warned.apply("subject,trial,weight,replicate,cycle,1,2")).isEmpty();
    assertThat(run(THREE_SITES, twoSample("c", "a")).warnings())
        .noneMatch(w -> w.contains("seems"));
  }

  private static Settings twoSample(String first, String second) {
    return Settings.of(DesignType.TWO_SAMPLE, new Groups("site", first, second), "");
  }

  private static Settings missing(MissingValues policy) {
    return ReferenceCases.settings(DesignType.ONE_SAMPLE, Groups.NONE, Regression.NONE, policy);
  }

  private static Regression effect(Groups groups, String contrast) {
    return new Regression(groups, List.of(), List.of(), contrast);
  }

  private static void assertRefused(Table table, Settings settings, String... words) {
    assertThatThrownBy(() -> run(table, settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
