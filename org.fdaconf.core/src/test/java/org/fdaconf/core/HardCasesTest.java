package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.testing.Samples;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every {@link HardCase} on every band and every region. A new type joins by its enum. */
class HardCasesTest {
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Four standard errors of a 95% quantile from 10,000 draws, as a share of it. */
  private static final double MONTE_CARLO = 0.04;

  private static final double UNIT = 0x1p40;

  static Stream<Arguments> bands() {
    return withEveryCase(BandType.values());
  }

  static Stream<Arguments> regions() {
    return withEveryCase(RegionType.values());
  }

  private static Stream<Arguments> withEveryCase(Object[] types) {
    return Stream.of(types)
        .flatMap(type -> Stream.of(HardCase.values()).map(hard -> Arguments.of(type, hard)));
  }

  @ParameterizedTest
  @MethodSource("bands")
  void aBandKeepsThePointwiseNormalIntervalAlsoAfterStoring(BandType type, HardCase hard)
      throws IOException {
    Estimate estimate = hard.estimate(1);
    Band band = Band.of(estimate, type);
    assertKeepsNormalInterval(band, hard);
    assertThat(Band.of(reopened(estimate), type).upper()).isEqualTo(band.upper());
    assertThat(band.contains(estimate.centre())).isTrue();
  }

  @ParameterizedTest
  @MethodSource("bands")
  void soDoesTheBandOfASuppliedCovarianceOrOfKnownEigenfunctions(BandType type, HardCase hard) {
    Estimate own = hard.estimate(1);
    double[][] covariance = new Covariance(hard.curves(1)).getCovarianceMatrix().getData();
    Design supplied =
        Design.supplied(
            hard.grid(), own.centre(), covariance, HardCase.CURVES, OptionalDouble.empty());
    for (Estimate estimate : List.of(Estimate.of(supplied), own.withKnownEigenfunctions(own))) {
      try {
        assertKeepsNormalInterval(Band.of(estimate, type), hard);
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining(type.symbol() + " needs the curves");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bands")
  void aBandDoesNotDependOnTheUnit(BandType type, HardCase hard) {
    var options = BandOptions.DEFAULTS.withDraws(499);
    double[] expected = Band.of(hard.estimate(2), type, options).halfWidth();
    double[] scaled = Band.of(inOtherUnit(hard, 2), type, options).halfWidth();
    for (int t = 0; t < expected.length; t++) {
      assertThat(scaled[t] / UNIT).isCloseTo(expected[t], withinPercentage(1e-4));
    }
  }

  /**
   * A band that lost the quiet points would miss most. 14 of 100 is four standard errors over 5.
   */
  @ParameterizedTest
  @EnumSource(value = BandType.class, names = "POINTWISE", mode = EnumSource.Mode.EXCLUDE)
  void theQuietPointsCountInTheLevel(BandType type) {
    HardCase hard = HardCase.MIXED_SCALES;
    var options = BandOptions.DEFAULTS.withDraws(199);
    long misses = 0;
    for (int seed = 0; seed < 100; seed++) {
      Curves curves =
          Curves.of(
              hard.grid(),
              IntStream.range(5 * seed, 5 * seed + 5)
                  .mapToObj(hard::curves)
                  .flatMap(Stream::of)
                  .toArray(double[][]::new));
      Band band = Band.of(Estimate.of(Design.oneSample(curves)), type, options.withSeed(seed));
      misses += band.contains(new double[hard.grid().size()]) ? 0 : 1;
    }
    assertThat(misses).isLessThan(14);
  }

  @ParameterizedTest
  @MethodSource("regions")
  void aRegionAgreesWithItsTestInAnyUnitAndAfterStoring(RegionType type, HardCase hard)
      throws IOException {
    Estimate estimate = hard.estimate(3);
    Region region = Region.of(estimate, type);
    double[] zero = new double[hard.grid().size()];
    double p = region.test(zero).p();
    assertThat(p).isBetween(1e-6, 1.0);
    assertThat(region.contains(zero)).isEqualTo(p > 0.05);
    assertThat(Region.of(inOtherUnit(hard, 3), type).test(zero).p())
        .isCloseTo(p, withinPercentage(1e-4));
    assertThat(Region.of(reopened(estimate), type).test(zero).p()).isEqualTo(p);

    double[] far = estimate.centre();
    Vectors.add(far, 100 * Math.sqrt(estimate.eigenvalues()[0]), estimate.eigenfunction(0));
    assertThat(region.test(far).log10p()).isBetween(-1e9, -2.0);
    assertThat(region.contains(far)).isFalse();
    assertThat(region.contains(estimate.centre())).isTrue();
  }

  /** The flipped residuals of one outlier give a t near 1, whatever their signs. */
  @Test
  void oneOutlierDoesNotNarrowTheBootstrapBand() {
    double[][] curves = new double[HardCase.CURVES][2];
    curves[0] = new double[] {24, 24};
    Estimate estimate = Estimate.of(Design.oneSample(Curves.of(Grid.of(0, 1), curves)));
    Band band = Band.of(estimate, BandType.BT);
    assertThat(band.halfWidth()[0]).isCloseTo(NORMAL_QUANTILE, within(1e-9));
    double[] onTheEdge = {1 - NORMAL_QUANTILE, 1};
    assertThat(band.test(onTheEdge).orElseThrow().p()).isCloseTo(0.05, within(1e-9));
  }

  /** From src/test/python/becs_band.py. */
  @Test
  void theDefaultBandIsThatOfAnIndependentComputation() {
    var expected = TestFiles.records(TestFiles.reference("becs-half-widths.csv"));
    Grid grid =
        Grid.of(expected.stream().mapToDouble(row -> Double.parseDouble(row.get("t"))).toArray());
    double[][] curves =
        TestFiles.records(TestFiles.reference("synthetic.csv")).stream()
            .map(row -> row.stream().skip(2).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    double[] halfWidth =
        Band.of(Estimate.of(Design.oneSample(Curves.of(grid, curves))), BandType.BECS).halfWidth();
    for (int t = 0; t < grid.size(); t++) {
      assertThat(halfWidth[t])
          .isCloseTo(Double.parseDouble(expected.get(t).get("BEcs")), withinPercentage(1e-4));
    }
  }

  /** The standard errors are Commons Math's, from the curves themselves. */
  private static void assertKeepsNormalInterval(Band band, HardCase hard) {
    var covariance = new Covariance(hard.curves(1)).getCovarianceMatrix();
    double slack = band.type().ellipsoid().isPresent() ? 1e-6 : MONTE_CARLO;
    double[] halfWidth = band.halfWidth();
    for (int t = 0; t < halfWidth.length; t++) {
      double error = Math.sqrt(covariance.getEntry(t, t) / HardCase.CURVES);
      assertThat(halfWidth[t])
          .as("point %s", t)
          .isBetween((1 - slack) * NORMAL_QUANTILE * error, 1e7 * error);
    }
  }

  private static Estimate inOtherUnit(HardCase hard, long seed) {
    double[][] curves = Samples.map(hard.curves(seed), value -> UNIT * value);
    return Estimate.of(Design.oneSample(Curves.of(hard.grid(), curves)));
  }

  private static Estimate reopened(Estimate estimate) throws IOException {
    var bytes = new ByteArrayOutputStream();
    estimate.writeTo(bytes);
    return Estimate.readFrom(new ByteArrayInputStream(bytes.toByteArray()));
  }
}
