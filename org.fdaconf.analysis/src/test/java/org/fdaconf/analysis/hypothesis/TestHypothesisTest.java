package org.fdaconf.analysis.hypothesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.numbers;
import static org.fdaconf.analysis.testing.SampleTables.rows;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.util.List;
import org.fdaconf.analysis.ReferenceCases;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Result;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Settings;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** On an identity covariance in two dimensions, p = exp(−d²/2) at the distance d from θ̂. */
class TestHypothesisTest {
  private static final Estimate PLANE =
      Estimate.of(
          Design.supplied(Grid.of(0, 1), new double[] {4, 0}, new double[][] {{1, 0}, {0, 1}}));
  private static final RegionSet SET =
      regions(PLANE, List.of(RegionType.EC, RegionType.EPC), List.of(BandType.BEC));

  @Test
  void aConstantGivesOneRowForEachMethodAndItsInterval() {
    Result result = TestHypothesis.run(SET, null, new Settings(1), Progress.NONE);
    double halfWidth = Math.sqrt(-2 * Math.log(0.05));

    assertThat(numbers(result.testTable(), "p"))
        .containsExactly(new double[] {Math.exp(-5), Math.exp(-5)}, within(1e-10));
    assertThat(numbers(result.testTable(), "Holm p")).isEqualTo(numbers(result.testTable(), "p"));
    assertThat(numbers(result.intervalTable(), "To"))
        .containsExactly(new double[] {(3 - halfWidth) / 4}, within(1e-8));
    assertThat(rows(result.intervalTable()).get(0))
        .containsEntry("Direction", "above")
        .containsEntry("Largest difference", 3.0)
        .containsEntry("Largest at", 0.0);
    assertThat(result.tests().get(0).sentence())
        .isEqualTo(
            "We tested a supplied estimate with a known covariance, against the null curve 1, using Choi and Reimherr's confidence ellipsoid Ec on 2 principal components (100% of the variance): p = 0.00674; the 95% simultaneous band BEc lay above it from 0 to 0.1 (largest difference 3 at 0).");
  }

  @Test
  void eachMethodIsAdjustedAcrossTheNullCurves() {
    Result result = run(SET, table("name,0,1", "near,3,0", "far,1,0", "middle,2,0"));
    double far = 3 * Math.exp(-4.5);
    double middle = 2 * Math.exp(-2);
    double near = Math.exp(-0.5);

    assertThat(numbers(result.testTable(), "Holm p"))
        .containsExactly(new double[] {near, near, far, far, middle, middle}, within(1e-9));
    assertThat(result.tests().get(2).nullCurve()).contains("far");
  }

  @Test
  void adjustedValuesAreMonotoneAndAtMostOne() {
    List<AdjustedP> adjusted = AdjustedP.ofAscending(new double[] {0.01, 0.011, 0.6, 0.7});

    assertThat(adjusted.stream().mapToDouble(AdjustedP::holm).toArray())
        .containsExactly(new double[] {0.04, 0.04, 1, 1}, within(1e-15));
    assertThat(adjusted.stream().mapToDouble(AdjustedP::benjaminiHochberg).toArray())
        .containsExactly(new double[] {0.022, 0.022, 0.7, 0.7}, within(1e-15));
  }

  @Test
  void separateAnalysesCanBeAdjustedTogether() {
    List<Result> results =
        TestHypothesis.adjustTogether(
            List.of(run(SET, table("0,1", "3,0")), run(SET, table("0,1", "1,0"))));

    assertThat(results.get(1).adjusted().get(0).holm()).isCloseTo(2 * Math.exp(-4.5), within(1e-9));
  }

  @Test
  void aNullCurveOnAnotherGridOrWithAGapIsRefused() {
    assertThatThrownBy(() -> run(SET, table("0,1,2", "1,1,1")))
        .hasMessageContainingAll("another grid", "3 points from 0 to 2", "Prepare Curves");
    assertThatThrownBy(() -> run(SET, table("0,1", "1,?"))).hasMessageContaining("no value at 1");
    assertThatThrownBy(() -> run(SET, table("0,1"))).hasMessageContaining("no rows");
  }

  @Test
  void aDifferenceThatTheTestCannotSeeIsWarnedOf() {
    Estimate thin =
        Estimate.of(
            Design.supplied(
                Grid.of(0, 1), new double[] {1, 3}, new double[][] {{1, 0}, {0, 1e-4}}));
    Result result = run(regions(thin, List.of(RegionType.EC), List.of()), null);

    assertThat(numbers(result.testTable(), "Unseen share")[0]).isCloseTo(0.9, within(1e-12));
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("outside the 1 component");
    assertThat(Wording.warnings(run(SET, null).notes())).isEmpty();
  }

  @Test
  void simulatedBandsAddOneTestEachWhateverTheLevels() {
    BuildRegion.Settings settings =
        BuildRegion.Settings.of(
            List.of(), List.of(BandType.BS, BandType.POINTWISE), List.of(0.95, 0.99));
    BuildRegion.Result built = BuildRegion.run(PLANE, null, settings, Progress.NONE);
    Result result = run(built.regions(), table("0,1", "2,0"));

    // Two independent points: 1 − P(|Z| ≤ 2)² is 0.0889.
    assertThat(numbers(result.testTable(), "p"))
        .containsExactly(new double[] {0.0889}, within(0.01));
    assertThat(built.bandTable().rowCount()).isEqualTo(8);
  }

  @Test
  void methodsThatAreLiberalAtTheSampleSizeAreWarnedOf() {
    Estimate small = ReferenceCases.estimate("synthetic");

    assertThat(regions(small, List.of(RegionType.EC), List.of(BandType.BS)).warnings())
        .singleElement()
        .asString()
        .contains("Ec, Bs are liberal");
    assertThat(regions(small, List.of(RegionType.ECS), List.of(BandType.BT)).warnings()).isEmpty();
    assertThat(SET.warnings()).isEmpty();
    Estimate ofFive =
        Estimate.of(Design.oneSample(Curves.of(PLANE.grid(), Samples.walks(1, 5, 2))));
    assertThat(regions(ofFive, List.of(RegionType.ECS), List.of(BandType.BECS)).warnings())
        .singleElement()
        .asString()
        .contains("BEcs is liberal", "Bt");
    Estimate threeAgainstTen =
        Estimate.of(
            Design.twoSample(
                Curves.of(PLANE.grid(), Samples.walks(1, 3, 2)),
                Curves.of(PLANE.grid(), Samples.walks(2, 10, 2))));
    assertThat(regions(threeAgainstTen, List.of(), List.of(BandType.BT)).warnings())
        .singleElement()
        .asString()
        .contains("Bt is liberal");
  }

  /** The values are those of rectangles.csv. */
  @Test
  void theComponentTableTakesTheRectangleApart() {
    Table table =
        BuildRegion.run(
                ReferenceCases.estimate("synthetic"),
                null,
                BuildRegion.Settings.DEFAULTS,
                Progress.NONE)
            .componentTable();

    assertThat(numbers(table, "Score bound")[1]).isCloseTo(3.275684456, within(1e-6));
    assertThat(numbers(table, "Upper")[1] - numbers(table, "Lower")[1])
        .isCloseTo(2 * 3.275684456 * Math.sqrt(0.008610543668), within(1e-6));
    assertThat(rows(table).stream().map(row -> row.get("Excludes zero")))
        .containsExactly(false, false, true, false, false, false, true, true, false);
  }

  private static RegionSet regions(
      Estimate estimate, List<RegionType> types, List<BandType> bands) {
    return BuildRegion.run(
            estimate, null, BuildRegion.Settings.of(types, bands, List.of(0.95)), Progress.NONE)
        .regions();
  }

  private static Result run(RegionSet set, Table nullCurves) {
    return TestHypothesis.run(set, nullCurves, Settings.DEFAULTS, Progress.NONE);
  }
}
