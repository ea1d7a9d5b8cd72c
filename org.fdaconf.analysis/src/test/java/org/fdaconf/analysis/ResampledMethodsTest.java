package org.fdaconf.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.analysis.hypothesis.Headline;
import org.fdaconf.analysis.hypothesis.Margin;
import org.fdaconf.analysis.hypothesis.TestEquivalence;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.Band;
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

/** When the steps turn from the methods that resample, and when they point to them. */
class ResampledMethodsTest {
  private static final Grid GRID = Grid.of(Samples.evenPositions(30));

  @Test
  void withoutCurvesEflipAndItsBandGiveWayAndSaySo() {
    double[][] covariance = {{1, 0.9}, {0.9, 1}};
    Estimate imported = Estimate.of(Design.supplied(Grid.of(0, 1), new double[2], covariance, 30));
    RegionSet set = build(imported, RegionType.EFLIP, BandType.BT);

    assertThat(set.types()).containsExactly(RegionType.ECS);
    assertThat(set.bands()).extracting(Band::type).containsExactly(BandType.BECS);
    assertThat(set.warnings())
        .singleElement()
        .asString()
        .contains("Ecs is used in place of Eflip, and BEcs in place of Bt");
    assertThatThrownBy(() -> build(imported, RegionType.ECS, BandType.BT))
        .hasMessageContaining("needs the curves");
  }

  @Test
  void fiveCurvesCannotReachTheLevelBySignFlips() {
    assertThat(
            Wording.warnings(
                test(build(walks(5, x -> x), RegionType.EFLIP, BandType.BGKF)).notes()))
        .singleElement()
        .asString()
        .contains("below 0.0625", "Ecs");
    assertThat(
            Headline.of(test(build(walks(5, x -> x), RegionType.EFLIP, BandType.BGKF)))
                .orElseThrow()
                .tooFew())
        .isTrue();
    assertThat(
            Headline.of(test(build(walks(6, x -> x), RegionType.EFLIP, BandType.BGKF)))
                .orElseThrow()
                .tooFew())
        .isFalse();
    assertThat(
            Wording.warnings(
                test(build(walks(6, x -> x), RegionType.EFLIP, BandType.BGKF)).notes()))
        .isEmpty();
  }

  @Test
  void noiseIsNamedWithItsRemedy() {
    Random random = new Random(1);
    Estimate noise = walks(20, x -> random.nextGaussian());

    assertThat(build(noise, RegionType.ECS, BandType.BECS).warnings())
        .singleElement()
        .asString()
        .contains("Ecs and BEcs", "Eflip");
    assertThat(build(noise, RegionType.EFLIP, BandType.BT).warnings()).isEmpty();
    assertThat(build(walks(20, x -> x), RegionType.ECS, BandType.BECS).warnings()).isEmpty();
  }

  @Test
  void skewIsNamedWithItsRemedy() {
    Estimate skewed = walks(25, x -> x * x);
    RegionSet set = build(skewed, RegionType.EFLIP, BandType.BT);
    var nullCurves = test(set).nullCurves();

    assertThat(set.warnings()).singleElement().asString().contains("skewed", "Bskew");
    assertThat(build(skewed, RegionType.EFLIP, BandType.BSKEW).warnings()).isEmpty();
    assertThat(
            Wording.warnings(
                TestEquivalence.run(set, nullCurves, Margin.of(1e4), Progress.NONE).notes()))
        .singleElement()
        .asString()
        .contains("--resampling guarded");
  }

  @Test
  void theSkewOfTwoLikeGroupsCancels() {
    double[][] squares = Samples.map(Samples.walks(1, 400, GRID.size()), x -> x * x);
    Design design =
        Design.twoSample(
            Curves.of(GRID, Arrays.copyOf(squares, 200)),
            Curves.of(GRID, Arrays.copyOfRange(squares, 200, 400)));

    assertThat(build(Estimate.of(design), RegionType.ECS, BandType.BECS).warnings()).isEmpty();
  }

  private static Estimate walks(int count, DoubleUnaryOperator change) {
    return Estimate.of(
        Design.oneSample(
            Curves.of(GRID, Samples.map(Samples.walks(2, count, GRID.size()), change))));
  }

  private static RegionSet build(Estimate estimate, RegionType region, BandType band) {
    var settings = BuildRegion.Settings.of(List.of(region), List.of(band), List.of(0.95));
    return BuildRegion.run(estimate, null, settings, Progress.NONE).regions();
  }

  private static TestHypothesis.Result test(RegionSet set) {
    return TestHypothesis.run(set, null, TestHypothesis.Settings.DEFAULTS, Progress.NONE);
  }
}
