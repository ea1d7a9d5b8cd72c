package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fdaconf.core.testing.Samples.map;
import static org.fdaconf.core.testing.Samples.walks;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each design, point by point, against the scalar statistics of Commons Math. */
class DesignTest {
  private static final int POINTS = 6;
  private static final Grid GRID = Grid.of(Samples.unevenPositions(POINTS));
  private static final double[][] A = walks(1, 9, POINTS);
  private static final double[][] B = map(walks(2, 14, POINTS), x -> 2 * x + 1);

  @Test
  void weightsAreHalfTheNeighboursDistanceAndTheOneGapAtTheEnds() {
    assertThat(Grid.of(0, 1, 3, 7).weights()).containsExactly(1, 1.5, 3, 4);
    assertThat(Grid.surface(Axis.of(0, 2), Axis.of(0, 1, 3)).weights())
        .containsExactly(2, 3, 4, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 40})
  void eitherGramMatrixGivesTheSampleCovariance(int curves) {
    double[][] sample = walks(3, curves, POINTS);
    Estimate estimate = oneSample(sample);
    double[][] expected = new Covariance(sample).getCovarianceMatrix().getData();

    assertThat(estimate.rank()).isEqualTo(Math.min(curves - 1, POINTS));
    for (int s = 0; s < POINTS; s++) {
      double[] row = new double[POINTS];
      for (int j = 0; j < estimate.rank(); j++) {
        double[] v = estimate.eigenfunction(j);
        double weight = curves * estimate.eigenvalues()[j] * v[s];
        Arrays.setAll(row, t -> row[t] + weight * v[t]);
        assertThat(GRID.innerProduct(v, v)).isCloseTo(1, within(1e-10));
        assertThat(StatUtils.max(v)).isGreaterThan(-StatUtils.min(v));
      }
      assertThat(row).containsExactly(expected[s], within(1e-10));
    }
  }

  @Test
  void twoSamplesGiveTheScalarTStatisticsAndCohensD() {
    Estimate welch = Estimate.of(Design.twoSample(Curves.of(GRID, A), Curves.of(GRID, B)));
    Estimate pooled =
        Estimate.of(Design.twoSample(Curves.of(GRID, A), Curves.of(GRID, B), Variances.POOLED));
    double traceA = 0;
    double traceB = 0;
    for (int t = 0; t < POINTS; t++) {
      double pooledT = new TTest().homoscedasticT(at(A, t), at(B, t));
      assertThat(tStatistic(welch, t)).isCloseTo(new TTest().t(at(A, t), at(B, t)), within(1e-10));
      assertThat(tStatistic(pooled, t)).isCloseTo(pooledT, within(1e-10));
      assertThat(welch.effectSize().orElseThrow()[t])
          .isCloseTo(pooledT * Math.sqrt(1.0 / 9 + 1.0 / 14), within(1e-10));
      assertThat(welch.groups().get(1).mean()[t])
          .isCloseTo(StatUtils.mean(at(B, t)), within(1e-10));
      traceA += GRID.weights()[t] * StatUtils.variance(at(A, t)) / 9;
      traceB += GRID.weights()[t] * StatUtils.variance(at(B, t)) / 14;
    }

    assertThat(pooled.degreesOfFreedom()).hasValue(21);
    assertThat(welch.degreesOfFreedom().orElseThrow())
        .isCloseTo(
            Math.pow(traceA + traceB, 2) / (traceA * traceA / 8 + traceB * traceB / 13),
            within(1e-10));
  }

  @Test
  void pairsGiveThePairedTStatistics() {
    double[][] partners = Arrays.copyOf(B, A.length);
    Estimate paired = Estimate.of(Design.paired(Curves.of(GRID, A), Curves.of(GRID, partners)));

    assertThat(paired.degreesOfFreedom()).hasValue(8);
    for (int t = 0; t < POINTS; t++) {
      assertThat(tStatistic(paired, t))
          .isCloseTo(new TTest().pairedT(at(A, t), at(partners, t)), within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void regressionGivesEachLeastSquaresCoefficient(int coefficient) {
    double[][] covariates = map(walks(4, B.length, 2), x -> 50 + 3 * x);
    double[] contrast = new double[3];
    contrast[coefficient] = 1;
    Estimate estimate = Estimate.of(Design.regression(Curves.of(GRID, B), covariates, contrast));

    assertThat(estimate.degreesOfFreedom()).hasValue(11);
    for (int t = 0; t < POINTS; t++) {
      OLSMultipleLinearRegression scalar = new OLSMultipleLinearRegression();
      scalar.newSampleData(at(B, t), covariates);
      assertThat(estimate.centre()[t])
          .isCloseTo(scalar.estimateRegressionParameters()[coefficient], withinPercentage(1e-7));
      assertThat(estimate.standardError()[t])
          .isCloseTo(
              scalar.estimateRegressionParametersStandardErrors()[coefficient],
              withinPercentage(1e-7));
    }
  }

  @Test
  void regressionOnRedundantIndicatorsIsThePooledComparison() {
    double[][] curves = Stream.concat(Stream.of(A), Stream.of(B)).toArray(double[][]::new);
    double[][] indicators = new double[curves.length][];
    Arrays.setAll(indicators, i -> i < A.length ? new double[] {1, 0} : new double[] {0, 1});
    Estimate regression =
        Estimate.of(
            Design.regression(Curves.of(GRID, curves), indicators, new double[] {0, 1, -1}));
    Estimate pooled =
        Estimate.of(Design.twoSample(Curves.of(GRID, A), Curves.of(GRID, B), Variances.POOLED));

    assertThat(regression.centre()).containsExactly(pooled.centre(), within(1e-10));
    assertThat(regression.eigenvalues()).containsExactly(pooled.eigenvalues(), within(1e-10));
    assertThat(Band.of(regression, BandType.BT).halfWidth()[0])
        .isCloseTo(Band.of(pooled, BandType.BT).halfWidth()[0], withinPercentage(3));
    assertThatThrownBy(
            () -> Design.regression(Curves.of(GRID, curves), indicators, new double[] {0, 1, 0}))
        .hasMessageContaining("cannot be estimated");
  }

  /**
   * Twelve curves and three coefficients, so the residuals have lost a quarter of their freedom.
   */
  @Test
  void theBootstrapKeepsItsLevelInASmallRegression() {
    int samples = 1500;
    int points = 30;
    Grid grid = Grid.of(Samples.evenPositions(points));
    BandOptions options = BandOptions.DEFAULTS.withDraws(99);
    int rejections = 0;
    for (int seed = 1; seed <= samples; seed++) {
      Curves curves = Curves.of(grid, walks(7919L * seed, 12, points));
      Design design =
          Design.regression(curves, walks(-104729L * seed, 12, 2), new double[] {0, 1, 0});
      Band band = Band.of(Estimate.of(design), BandType.BT, options.withSeed(seed));
      rejections += band.contains(new double[points]) ? 0 : 1;
    }

    assertThat((double) rejections / samples).isBetween(0.035, 0.065);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5000})
  void anOffsetOfABillionCostsNothingBeyondTheInputsRounding(int curves) {
    double[][] a = map(walks(5, curves, POINTS), x -> x + 1e9);
    double[][] b = map(walks(6, curves, POINTS), x -> x + 1e9);
    Estimate far = Estimate.of(Design.twoSample(Curves.of(GRID, a), Curves.of(GRID, b)));
    Estimate near =
        Estimate.of(
            Design.twoSample(
                Curves.of(GRID, map(a, x -> x - 1e9)), Curves.of(GRID, map(b, x -> x - 1e9))));

    assertThat(far.centre()).containsExactly(near.centre(), within(1e-12));
    assertThat(far.eigenvalues()).containsExactly(near.eigenvalues(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12})
  void pointsWhereAllCurvesAgreeHaveZeroWidthInEveryBand(int curves) {
    double[][] pinned = walks(7, curves, POINTS);
    for (double[] curve : pinned) {
      curve[0] = 0;
      curve[POINTS - 1] *= Math.sin(Math.PI);
    }
    Estimate estimate = oneSample(pinned);

    assertThat(estimate.warnings()).singleElement().asString().contains("2 points (1, 14.69");
    for (BandType type : BandType.values()) {
      Band band = Band.of(estimate, type, BandOptions.DEFAULTS.withDraws(999).withLevel(0.8));
      assertThat(band.lower()).startsWith(0).endsWith(0);
      assertThat(Arrays.copyOfRange(band.halfWidth(), 1, POINTS - 1))
          .satisfies(inner -> assertThat(StatUtils.min(inner)).isBetween(0.1, 100.0));
    }
  }

  @Test
  void repeatedEigenvaluesWork() {
    double[][] cross = {{2, 1}, {0, 1}, {1, 2}, {1, 0}};
    Estimate estimate = Estimate.of(Design.oneSample(Curves.of(Grid.of(1, 2), cross)));

    // Both eigenvalues are 1/6, so the statistic is χ²₂ at 12.
    assertThat(estimate.eigenvalues())
        .containsExactly(new double[] {1.0 / 6, 1.0 / 6}, within(1e-15));
    assertThat(Region.of(estimate, RegionType.EC).test(new double[2]).p())
        .isCloseTo(Math.exp(-6), withinPercentage(1e-7));
  }

  @Test
  void variationThatIsOnlyRoundingIsRefused() {
    double[][] x = {{1}, {2}, {4}, {7}};
    double[][] onALine = new double[4][];
    Arrays.setAll(onALine, i -> map(A[0], value -> 0.1 + value * x[i][0]));
    Curves shifted = Curves.of(GRID, map(A, value -> value + 0.1));

    assertThatThrownBy(() -> oneSample(new double[][] {A[0], A[0], A[0]}))
        .hasMessageContaining("no variation");
    assertThatThrownBy(() -> Estimate.of(Design.paired(Curves.of(GRID, A), shifted)))
        .hasMessageContaining("no variation");
    assertThatThrownBy(
            () -> Estimate.of(Design.regression(Curves.of(GRID, onALine), x, new double[] {0, 1})))
        .hasMessageContaining("no variation");
  }

  @Test
  void valuesThatOverflowAreRefused() {
    assertThatThrownBy(() -> oneSample(map(A, x -> x * 1e200))).hasMessageContaining("units");
  }

  @Test
  void aSizePastTheLimitIsRefusedBeforeAnyCurveIsRead() {
    Curves huge =
        Curves.streamed(
            Grid.of(Samples.evenPositions(21_000)),
            21_000,
            action -> {
              throw new AssertionError("read");
            });

    assertThatThrownBy(() -> Estimate.of(Design.oneSample(huge)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("21,000 curves of 21,000 points", "coarser grid");
  }

  @Test
  void progressCanCancel() {
    Progress cancelling =
        fraction -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> Estimate.of(Design.oneSample(Curves.of(GRID, A)), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  private static Estimate oneSample(double[][] curves) {
    return Estimate.of(Design.oneSample(Curves.of(GRID, curves)));
  }

  private static double tStatistic(Estimate estimate, int point) {
    return estimate.centre()[point] / estimate.standardError()[point];
  }

  private static double[] at(double[][] curves, int point) {
    return Arrays.stream(curves).mapToDouble(curve -> curve[point]).toArray();
  }
}
