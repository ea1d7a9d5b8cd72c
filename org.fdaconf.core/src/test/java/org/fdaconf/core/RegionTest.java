package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.TTest;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Closed forms. With unit weights and a diagonal covariance, the axes are the grid's points. */
class RegionTest {
  private static final Grid GRID = Grid.of(1, 2, 3);
  private static final double[][] DIAGONAL = {{9, 0, 0}, {0, 4, 0}, {0, 0, 1}};
  private static final Estimate KNOWN = Estimate.of(Design.supplied(GRID, new double[3], DIAGONAL));
  private static final RegionOptions TWO =
      RegionOptions.DEFAULTS.withComponents(Components.count(2));

  /** The 95% quantile of χ²₂. */
  private static final double XI = -2 * Math.log(0.05);

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EFLIP")
  void onRankOneCurvesEveryRegionIsTheScalarTest(RegionType type) {
    double[] heights = {1.2, -0.3, 2.5, 0.9, 1.7, 0.1};
    double[][] curves = new double[heights.length][];
    for (int i = 0; i < curves.length; i++) {
      curves[i] = new double[] {heights[i], 2 * heights[i], -heights[i]};
    }
    Estimate estimate = Estimate.of(Design.oneSample(Curves.of(GRID, curves)));
    double expected =
        type.isSmallSample()
            ? new TTest().tTest(0, heights)
            : 2 * new NormalDistribution().cumulativeProbability(-new TTest().t(0, heights));

    assertThat(estimate.rank()).isEqualTo(1);
    assertThat(Region.of(estimate, type).test(new double[3]).p())
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(RegionType.class)
  void theCentreHasPOneAndAFarCurveAFiniteLogarithm(RegionType type) {
    Region region =
        Region.of(Estimate.of(Design.supplied(GRID, new double[3], DIAGONAL, 500)), type);

    assertThat(region.test(new double[3]).p()).isEqualTo(1);
    assertThat(region.test(new double[] {1e4, 1e4, 1e4}).log10p()).isBetween(-1e9, -400.0);
  }

  @Test
  void rhoSharesOutTheLevel() {
    Rectangle rectangle =
        (Rectangle) Region.of(KNOWN, RegionType.RZ, RegionOptions.DEFAULTS.withRho(2));
    double[] shares = {81.0 / 98, 16.0 / 98, 1.0 / 98};

    for (int j = 0; j < 3; j++) {
      double inside = Math.pow(0.95, shares[j]);
      assertThat(rectangle.scoreBounds()[j])
          .isCloseTo(
              new NormalDistribution().inverseCumulativeProbability((1 + inside) / 2),
              within(1e-9));
    }
  }

  @Test
  void theOpenedRegionIsBlindBeyondItsComponentsAndTheGhostIsFlat() {
    Region region = Region.of(KNOWN, RegionType.EPC, TWO);
    double[] offPlane = {3, 0, 4};

    assertThat(region.contains(offPlane)).isTrue();
    assertThat(region.ghostContains(offPlane)).isFalse();
    assertThat(region.ghostContains(new double[] {3, 0, 0})).isTrue();
    assertThat(region.ghostContains(new double[] {8, 0, 0})).isFalse();
    assertThat(region.test(offPlane).unseenShare()).isCloseTo(16.0 / 25, within(1e-12));
    assertThat(region.test(offPlane).p()).isCloseTo(Math.exp(-0.5), within(1e-9));
  }

  @Test
  void hausdorffBoundsFollowTheTheorems() {
    Estimate estimated = Estimate.of(Design.supplied(GRID, new double[3], DIAGONAL, 20));
    double squaredError = (14.0 * 14 + 98) / 20;
    double first = Math.sqrt(8 * XI * 9 * squaredError * (1.0 / 25 + 1.0 / 9));

    var bounds = ((Ellipsoid) Region.of(estimated, RegionType.EPC, TWO)).hausdorffBounds();
    assertThat(bounds.ghostToTrue()).isCloseTo(first, within(1e-6));
    assertThat(bounds.trueToGhost()).isCloseTo(first + Math.sqrt(4 * XI), within(1e-6));
    assertThat(((Ellipsoid) Region.of(KNOWN, RegionType.EPC, TWO)).hausdorffBounds().ghostToTrue())
        .isZero();
  }

  @Test
  void theEpcBandIsRootXiStandardErrors() {
    double[] halfWidth =
        Band.of(KNOWN, BandType.BEPC, BandOptions.DEFAULTS.withComponents(Components.count(2)))
            .halfWidth();

    assertThat(halfWidth)
        .containsExactly(new double[] {3 * Math.sqrt(XI), 2 * Math.sqrt(XI), 0}, within(1e-7));
  }

  @Test
  void aKnownCovarianceNeedsNoSmallSampleVersion() {
    assertThat(Region.of(KNOWN, RegionType.ECS).type()).isEqualTo(RegionType.EC);
    assertThat(Band.of(KNOWN, BandType.BECS).type()).isEqualTo(BandType.BEC);
  }

  @Test
  void knownEigenfunctionsTakeTheSampleVarianceAlongEach() {
    Curves curves =
        Curves.of(GRID, new double[] {1, 0, 3}, new double[] {2, 4, 3}, new double[] {3, 8, 9});
    Estimate estimate = Estimate.of(Design.oneSample(curves)).withKnownEigenfunctions(KNOWN);

    assertThat(estimate.eigenvalues())
        .containsExactly(new double[] {16.0 / 3, 12.0 / 3, 1.0 / 3}, within(1e-12));
    assertThat(estimate.eigenfunction(0)).containsExactly(new double[] {0, 1, 0}, within(1e-12));
  }

  @Test
  void aBandThatCannotBeBuiltNamesOneThatCan() {
    Estimate threeCurves = Estimate.of(Design.oneSample(Curves.of(GRID, Samples.walks(1, 3, 3))));
    Estimate twoAndTwo =
        Estimate.of(
            Design.twoSample(
                Curves.of(GRID, Samples.walks(1, 2, 3)), Curves.of(GRID, Samples.walks(2, 2, 3))));
    Grid surface = Grid.surface(Axis.of(1, 2), Axis.of(1, 2, 3));
    Estimate flat = Estimate.of(Design.oneSample(Curves.of(surface, Samples.walks(1, 9, 6))));

    assertThatThrownBy(() -> Band.of(KNOWN, BandType.BT))
        .hasMessageContainingAll("needs the curves", "BEcs");
    assertThatThrownBy(() -> Band.of(threeCurves, BandType.BT))
        .hasMessageContainingAll("at least 4", "Bgkf");
    assertThatThrownBy(() -> Band.of(twoAndTwo, BandType.BT))
        .hasMessageContainingAll("too few", "BEcs");
    assertThatThrownBy(() -> Band.of(flat, BandType.BFF))
        .hasMessageContainingAll("not surfaces", "Bgkf");
    assertThatThrownBy(
            () -> Band.of(KNOWN, BandType.BS, BandOptions.DEFAULTS.withDraws(99).withLevel(0.999)))
        .hasMessageContaining("Raise the number of draws");
  }
}
