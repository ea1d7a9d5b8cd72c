package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** Eflip must give the p of a comparison of the same curves, also once it has been stored. */
class ResampledRegionTest {
  private static final int COUNT = 26;
  private static final Grid GRID = Grid.of(Samples.unevenPositions(7));
  private static final Draws DRAWS = Draws.defaults().withCount(999).withSeed(5);
  private static final RegionOptions OPTIONS = RegionOptions.DEFAULTS.withDraws(DRAWS);
  private static final double[] ZERO = new double[GRID.size()];

  @Property(seed = "1", tries = 5)
  void oneSampleAgainstAnyCurve(@ForAll long seed) throws IOException {
    double[][] curves = Samples.walks(seed, COUNT, GRID.size());
    double[] nullCurve = Vectors.times(0.2, Samples.walks(seed + 1, 1, GRID.size())[0]);
    double[][] deviations = Samples.map(curves, x -> x);
    Arrays.stream(deviations).forEach(curve -> Vectors.add(curve, -1, nullCurve));

    assertSameP(
        Design.oneSample(part(curves, 0, COUNT)), nullCurve, Factorial.of(COUNT), deviations);
  }

  @Property(seed = "1", tries = 10)
  void twoGroups(@ForAll long seed, @ForAll Variances variances) throws IOException {
    double[][] curves = Samples.walks(seed, COUNT, GRID.size());
    Factorial factorial =
        Factorial.of(COUNT)
            .withFactor("group", split(9))
            .withVariances(variances == Variances.POOLED ? variances : Variances.WELCH);

    assertSameP(
        Design.twoSample(part(curves, 0, 9), part(curves, 9, COUNT), variances),
        ZERO,
        factorial,
        curves);
  }

  @Property(seed = "1", tries = 5)
  void pairs(@ForAll long seed) throws IOException {
    double[][] curves = Samples.walks(seed, COUNT, GRID.size());
    List<String> subjects = IntStream.range(0, COUNT).mapToObj(i -> "s" + i % 13).toList();
    Factorial factorial = Factorial.of(COUNT).withFactor("time", split(13)).withSubjects(subjects);

    assertSameP(
        Design.paired(part(curves, 0, 13), part(curves, 13, COUNT)), ZERO, factorial, curves);
  }

  @Property(seed = "1", tries = 5)
  void anAdjustedSlope(@ForAll long seed) throws IOException {
    double[][] curves = Samples.walks(seed, COUNT, GRID.size());
    double[][] x = Samples.walks(seed + 1, COUNT, 2);
    Factorial factorial =
        Factorial.of(COUNT)
            .withCovariate("age", Arrays.stream(x).mapToDouble(row -> row[0]).toArray())
            .withCovariate("dose", Arrays.stream(x).mapToDouble(row -> row[1]).toArray());

    assertSameP(
        Design.regression(part(curves, 0, COUNT), x, new double[] {0, 0, -3}),
        ZERO,
        factorial,
        curves);
  }

  /**
   * Of the 2⁵ patterns of six curves that all lie well above zero, only their own is as extreme.
   */
  @Test
  void fewCurvesUseEverySignPattern() {
    double[][] curves = Samples.map(Samples.walks(1, 6, GRID.size()), x -> 100 + x);
    var region =
        (ResampledRegion)
            Region.of(Estimate.of(Design.oneSample(part(curves, 0, 6))), RegionType.EFLIP);

    assertThat(region.isExhaustive()).isTrue();
    assertThat(region.test(ZERO).p()).isCloseTo(1.0 / 32, within(1e-12));
    assertThat(region.monteCarloError(region.test(ZERO))).isZero();
    assertThat(region.contains(ZERO)).isFalse();
    assertThat(region.contains(region.estimate().centre())).isTrue();
  }

  @Test
  void itsRadiusEndsOnItsEdge() {
    Estimate estimate = Estimate.of(Design.oneSample(part(Samples.walks(1, COUNT, 7), 0, COUNT)));
    Region region =
        Region.of(estimate, RegionType.EFLIP, OPTIONS.withComponents(Components.count(1)));
    double[] edge = estimate.centre();
    Vectors.add(edge, region.radii()[0], estimate.eigenfunction(0));

    assertThat(region.test(edge).p()).isBetween(0.0505, 0.06);
  }

  @Test
  void withoutCurvesItIsEcs() {
    Design supplied =
        Design.supplied(Grid.of(0, 1), new double[2], new double[][] {{1, 0}, {0, 1}}, 9);

    assertThat(Region.of(Estimate.of(supplied), RegionType.EFLIP).type()).isEqualTo(RegionType.ECS);
  }

  private static void assertSameP(
      Design design, double[] nullCurve, Factorial factorial, double[][] curves)
      throws IOException {
    Estimate estimate = Estimate.of(design);
    var stored = new ByteArrayOutputStream();
    estimate.writeTo(stored);
    Estimate reopened = Estimate.readFrom(new ByteArrayInputStream(stored.toByteArray()));
    List<Effect> effects =
        factorial.compare(part(curves, 0, COUNT), 0.95, DRAWS, Progress.NONE).effects();
    Effect expected = effects.get(effects.size() - 1);

    for (Estimate each : List.of(estimate, reopened)) {
      TestResult result = Region.of(each, RegionType.EFLIP, OPTIONS).test(nullCurve);
      assertThat(result.p()).isCloseTo(expected.p(), within(1e-12));
      assertThat(result.statistic()).isCloseTo(Vectors.largest(expected.statistic()), within(1e-9));
    }
  }

  private static List<String> split(int first) {
    return IntStream.range(0, COUNT).mapToObj(i -> i < first ? "a" : "b").toList();
  }

  private static Curves part(double[][] curves, int from, int to) {
    return Curves.of(GRID, Arrays.copyOfRange(curves, from, to));
  }
}
