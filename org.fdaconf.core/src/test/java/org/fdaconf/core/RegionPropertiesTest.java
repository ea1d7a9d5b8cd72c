package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fdaconf.core.testing.Samples.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.fdaconf.core.testing.Samples;

/** What must hold for every region and band, on tall and wide samples with an uneven grid. */
class RegionPropertiesTest {
  record Study(long seed, int curves, int points) {
    double[][] walks() {
      return Samples.walks(seed, curves, points);
    }

    Estimate estimate() {
      return estimate(walks(), 1);
    }

    Estimate estimate(double[][] walks, double gridUnit) {
      Grid grid = Grid.of(map(Samples.unevenPositions(points), t -> t * gridUnit));
      return Estimate.of(Design.oneSample(Curves.of(grid, walks)));
    }
  }

  @Provide
  Arbitrary<Study> studies() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(8, 30),
            Arbitraries.integers().between(2, 30))
        .as(Study::new);
  }

  @Provide
  Arbitrary<Double> units() {
    return Arbitraries.of(1e-12, 1.0, 1e12);
  }

  @Property(seed = "1", tries = 200)
  void aTestRejectsExactlyWhenItsRegionExcludes(
      @ForAll("studies") Study study, @ForAll RegionType type) {
    Estimate estimate = study.estimate();
    double[] nullCurve = map(Samples.walks(study.seed() + 1, 1, study.points())[0], x -> x / 4);
    double p = Region.of(estimate, type).test(nullCurve).p();

    assertThat(p).isBetween(0.0, 1.0);
    if (p > 1e-9 && p < 0.99) {
      assertThat(at(estimate, type, 1 - p * 0.999).contains(nullCurve)).isTrue();
      assertThat(at(estimate, type, 1 - p * 1.001).contains(nullCurve)).isFalse();
    }
    assertThat(Region.of(estimate, type).contains(nullCurve)).isEqualTo(p >= 0.05);
  }

  @Property(seed = "2", tries = 60)
  void aBandsOwnTestRejectsExactlyWhenItExcludes(
      @ForAll("studies") Study study, @ForAll @DoubleRange(min = 0.5, max = 0.95) double level) {
    double[] zero = new double[study.points()];
    BandOptions options = BandOptions.DEFAULTS.withDraws(199).withLevel(level);
    for (BandType type : List.of(BandType.BS, BandType.BT, BandType.BGKF)) {
      Band band = Band.of(study.estimate(), type, options);

      assertThat(band.contains(zero))
          .isEqualTo(band.test(zero).orElseThrow().p() > 1 - level + 1e-12);
    }
  }

  /** By Cauchy–Schwarz the point of the ellipsoid that reaches farthest at t touches the band. */
  @Property(seed = "3", tries = 60)
  void aBandContainsItsEllipsoidAndTouchesIt(
      @ForAll("studies") Study study, @ForAll("scheffeBands") BandType type) {
    Estimate estimate = study.estimate();
    Band band = Band.of(estimate, type);
    Region region =
        Region.of(
            estimate,
            type.ellipsoid().orElseThrow(),
            RegionOptions.DEFAULTS.withComponents(Components.all()));
    double[] radii = region.radii();

    for (int point = 0; point < study.points(); point++) {
      int t = point;
      double[] direction = new double[radii.length];
      Arrays.setAll(direction, j -> radii[j] * estimate.eigenfunction(j)[t]);
      double[] inside = onRay(region, direction, 0.9999);
      double[] outside = onRay(region, direction, 1.0001);

      assertThat(region.ghostContains(inside) && band.contains(inside)).isTrue();
      assertThat(region.contains(outside) || band.contains(outside)).isFalse();
    }
  }

  @Provide
  Arbitrary<BandType> scheffeBands() {
    return Arbitraries.of(BandType.class).filter(type -> type.ellipsoid().isPresent());
  }

  @Property(seed = "4", tries = 100)
  void regionsNestAsTheLevelGrows(@ForAll("studies") Study study, @ForAll RegionType type) {
    Estimate estimate = study.estimate();
    double[] inner = new double[Region.of(estimate, type).components()];
    for (double level : new double[] {0.01, 0.5, 0.9, 0.95, 0.9999}) {
      double[] outer = at(estimate, type, level).radii();
      assertAllLarger(outer, inner);
      inner = outer;
    }
  }

  @Property(seed = "5", tries = 60)
  void bandsNestAsTheLevelGrows(@ForAll("studies") Study study, @ForAll BandType type) {
    BandOptions options = BandOptions.DEFAULTS.withDraws(499);
    List<Band> bands =
        Band.atLevels(study.estimate(), type, options, List.of(0.8, 0.95), Progress.NONE);

    assertAllLarger(bands.get(1).halfWidth(), bands.get(0).halfWidth());
  }

  @Property(seed = "6", tries = 200)
  void orderAndUnitsChangeNoPValue(
      @ForAll("studies") Study study,
      @ForAll RegionType type,
      @ForAll("units") double unit,
      @ForAll("units") double gridUnit) {
    double[] zero = new double[study.points()];
    Estimate changed = study.estimate(shuffled(map(study.walks(), x -> x * unit)), gridUnit);

    assertThat(Region.of(changed, type).test(zero).log10p())
        .isCloseTo(Region.of(study.estimate(), type).test(zero).log10p(), within(1e-7));
  }

  @Property(seed = "7", tries = 100)
  void orderAndUnitsChangeNoBand(
      @ForAll("studies") Study study,
      @ForAll BandType type,
      @ForAll("units") double unit,
      @ForAll("units") double gridUnit) {
    BandOptions options = BandOptions.DEFAULTS.withDraws(199);
    Estimate changed = study.estimate(shuffled(map(study.walks(), x -> x * unit)), gridUnit);
    double[] expected = Band.of(study.estimate(), type, options).halfWidth();
    double[] actual = Band.of(changed, type, options).halfWidth();

    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i] / unit).isCloseTo(expected[i], withinPercentage(1e-4));
    }
  }

  private static Region at(Estimate estimate, RegionType type, double level) {
    return Region.of(estimate, type, RegionOptions.DEFAULTS.withLevel(level));
  }

  /** The point of the ellipsoid's surface in that direction, stretched about the centre. */
  private static double[] onRay(Region region, double[] direction, double stretch) {
    double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
    double[] curve = region.estimate().centre();
    double[] radii = region.radii();
    for (int j = 0; j < radii.length; j++) {
      double[] eigenfunction = region.estimate().eigenfunction(j);
      double weight = stretch * radii[j] * direction[j] / length;
      Arrays.setAll(curve, i -> curve[i] + weight * eigenfunction[i]);
    }
    return curve;
  }

  private static double[][] shuffled(double[][] curves) {
    List<double[]> list = new ArrayList<>(List.of(curves));
    Collections.shuffle(list, new Random(1));
    return list.toArray(double[][]::new);
  }

  private static void assertAllLarger(double[] outer, double[] inner) {
    IntStream.range(0, outer.length).forEach(i -> assertThat(outer[i]).isGreaterThan(inner[i]));
  }
}
