package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The one-sided bands, and Bskew. */
class AsymmetricBandTest {
  private static final Grid GRID = Grid.of(Samples.evenPositions(4));
  private static final double[][] SKEWED =
      Samples.map(Samples.walks(3, 14, 4), x -> Math.exp(x / 2));
  private static final Estimate MEAN = Estimate.of(Design.oneSample(Curves.of(GRID, SKEWED)));
  private static final int DRAWS = 60_000;
  private static final BandOptions MANY = BandOptions.DEFAULTS.withDraws(DRAWS);

  @ParameterizedTest
  @EnumSource(names = {"BS", "BT", "BSKEW", "BGKF", "BFF", "POINTWISE"})
  void oneSideIsOpenAndTheOtherNearer(BandType type) {
    Band both = Band.of(MEAN, type);
    Band upper = Band.of(MEAN, type, BandOptions.DEFAULTS.withSide(Side.UPPER));
    Band lower = Band.of(MEAN, type, BandOptions.DEFAULTS.withSide(Side.LOWER));
    double[] farBelow = Samples.map(MEAN.centre(), x -> x - 1e6);

    assertThat(upper.lower()).containsOnly(Double.NEGATIVE_INFINITY);
    assertThat(lower.upper()).containsOnly(Double.POSITIVE_INFINITY);
    assertThat(upper.upper()[1]).isStrictlyBetween(MEAN.centre()[1], both.upper()[1]);
    assertThat(lower.lower()[1]).isStrictlyBetween(both.lower()[1], MEAN.centre()[1]);
    assertThat(upper.contains(farBelow)).isTrue();
    assertThat(lower.contains(farBelow)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"BS", "BT", "BSKEW", "BGKF"})
  void aCurveOnTheLimitHasPAlpha(BandType type) {
    for (Side side : Side.values()) {
      Band band = Band.of(MEAN, type, BandOptions.DEFAULTS.withSide(side));
      double[] limit = side == Side.UPPER ? band.upper() : band.lower();

      assertThat(band.test(limit).orElseThrow().p()).isCloseTo(0.05, within(0.002));
      assertThat(band.test(MEAN.centre()).orElseThrow().p()).isCloseTo(1, within(1e-9));
    }
  }

  /** Two points that are each other's negative: the largest T is |T|, so one side gains nothing. */
  @Test
  void aSimulatedSideAllowsForTheCorrelation() {
    Grid pair = Grid.of(0, 1);
    Estimate opposed =
        Estimate.of(Design.supplied(pair, new double[2], new double[][] {{1, -1}, {-1, 1}}));
    Estimate alike =
        Estimate.of(Design.supplied(pair, new double[2], new double[][] {{1, 1}, {1, 1}}));
    BandOptions upper = MANY.withSide(Side.UPPER);

    assertThat(Band.of(opposed, BandType.BS, upper).upper()[0]).isCloseTo(1.960, within(0.025));
    assertThat(Band.of(alike, BandType.BS, upper).upper()[0]).isCloseTo(1.645, within(0.025));
    assertThat(Band.of(alike, BandType.POINTWISE, upper).upper()[0])
        .isCloseTo(1.644854, within(1e-6));
  }

  @Test
  void anEllipsoidsBandHasTwoSides() {
    BandOptions upper = BandOptions.DEFAULTS.withSide(Side.UPPER);
    assertThatThrownBy(() -> Band.of(MEAN, BandType.BECS, upper))
        .hasMessageContainingAll("BEcs", "two sides", "Bt");
    assertThatThrownBy(() -> Band.of(MEAN, BandType.BT, upper.withLevel(0.5)))
        .hasMessageContaining("above 0.5");
  }

  /** The t of one point in one draw, where each place takes the curve with that index. */
  private interface Draw {
    double t(int point, int[] drawn);
  }

  @Test
  void bskewOfAMeanIsEfronsBootstrap() {
    assertLikePlainBootstrap(
        MEAN,
        SKEWED.length,
        (point, drawn) -> {
          double[] values = values(point, drawn);
          return (StatUtils.mean(values) - MEAN.centre()[point])
              / Math.sqrt(StatUtils.variance(values) / values.length);
        });
  }

  @Test
  void bskewOfTwoGroupsDrawsWithinEach() {
    Estimate estimate =
        Estimate.of(
            Design.twoSample(
                Curves.of(GRID, Arrays.copyOf(SKEWED, 7)),
                Curves.of(GRID, Arrays.copyOfRange(SKEWED, 7, 14))));
    assertLikePlainBootstrap(
        estimate,
        7,
        (point, drawn) -> {
          double[] a = values(point, Arrays.copyOf(drawn, 7));
          double[] b = values(point, Arrays.stream(drawn, 7, 14).map(i -> i + 7).toArray());
          return (StatUtils.mean(a) - StatUtils.mean(b) - estimate.centre()[point])
              / Math.sqrt((StatUtils.variance(a) + StatUtils.variance(b)) / 7);
        });
  }

  @Test
  void bskewOfARegressionFitsDrawnResiduals() {
    double[][] x = new double[SKEWED.length][];
    Arrays.setAll(x, i -> new double[] {-Math.exp(i / 3.0)});
    double[][] residuals = new double[GRID.size()][x.length];
    for (int point = 0; point < residuals.length; point++) {
      int t = point;
      SimpleRegression line = line(x, Arrays.stream(SKEWED).mapToDouble(c -> c[t]).toArray());
      Arrays.setAll(residuals[t], i -> SKEWED[i][t] - line.predict(x[i][0]));
    }
    assertLikePlainBootstrap(
        Estimate.of(Design.regression(Curves.of(GRID, SKEWED), x, new double[] {0, 1})),
        x.length,
        (point, drawn) -> {
          var line = line(x, Arrays.stream(drawn).mapToDouble(i -> residuals[point][i]).toArray());
          return line.getSlope() / line.getSlopeStdErr();
        });
  }

  @Test
  void bskewIsTheSameInAnyOrderUnitsAndThreads() {
    double[][] other = Samples.map(SKEWED, x -> 1e-12 * x);
    Collections.reverse(Arrays.asList(other));
    Estimate scaled = Estimate.of(Design.oneSample(Curves.of(GRID, other)));
    BandOptions alone = BandOptions.DEFAULTS.withDraws(Draws.defaults().withThreads(1));

    assertThat(Samples.map(Band.of(scaled, BandType.BSKEW, alone).upper(), x -> 1e12 * x))
        .containsExactly(Band.of(MEAN, BandType.BSKEW).upper(), within(1e-9));
  }

  private static void assertLikePlainBootstrap(Estimate estimate, int pool, Draw draw) {
    Random random = new Random(1);
    double[] highest = new double[DRAWS];
    double[] lowest = new double[DRAWS];
    for (int d = 0; d < DRAWS; d++) {
      int[] drawn = random.ints(SKEWED.length, 0, pool).toArray();
      for (int point = 0; point < GRID.size(); point++) {
        double t = draw.t(point, drawn);
        highest[d] = Math.max(highest[d], t);
        lowest[d] = Math.max(lowest[d], -t);
      }
    }
    Band band = Band.of(estimate, BandType.BSKEW, MANY);
    double error = estimate.standardError()[0];

    assertThat((estimate.centre()[0] - band.lower()[0]) / error)
        .isCloseTo(StatUtils.percentile(highest, 97.5), withinPercentage(3));
    assertThat((band.upper()[0] - estimate.centre()[0]) / error)
        .isCloseTo(StatUtils.percentile(lowest, 97.5), withinPercentage(3));
  }

  private static double[] values(int point, int[] curves) {
    return Arrays.stream(curves).mapToDouble(i -> SKEWED[i][point]).toArray();
  }

  private static SimpleRegression line(double[][] x, double[] y) {
    var line = new SimpleRegression();
    for (int i = 0; i < y.length; i++) {
      line.addData(x[i][0], y[i]);
    }
    return line;
  }
}
