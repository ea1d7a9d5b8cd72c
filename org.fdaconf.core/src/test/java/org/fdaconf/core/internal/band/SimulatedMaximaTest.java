package org.fdaconf.core.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.numbers.gamma.Erf;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedMaximaTest {
  private static final int DRAWS = 20_000;

  /** The 0.1% point of the Kolmogorov–Smirnov distance. */
  private static final double DISTANCE = 1.95 / Math.sqrt(DRAWS);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 30})
  void independentPointsFollowSidaksLaw(int points) {
    double[] values = IntStream.range(0, points).mapToDouble(j -> 1e-40 / (1 + j)).toArray();
    double[][] functions = new double[points][points];
    IntStream.range(0, points).forEach(j -> functions[j][j] = 1);
    double[] error = Arrays.stream(values).map(Math::sqrt).toArray();
    assertFollows(
        SimulatedMaxima.gaussian(
            values, functions, error, Side.BOTH, Draws.defaults().withCount(DRAWS), Progress.NONE),
        x -> Math.pow(Erf.value(x / Math.sqrt(2)), points));
  }

  /** The maximum of |z₁ cos t + z₂ sin t| is the length of z. The first point is left out. */
  @Test
  void aRandomWaveFollowsRayleighsLaw() {
    int points = 1_203;
    double[][] functions = new double[2][points];
    Arrays.setAll(functions[0], t -> Math.cos(Math.PI * t / points));
    Arrays.setAll(functions[1], t -> Math.sin(Math.PI * t / points));
    double[] error = filled(points, 3);
    error[0] = 0;
    assertFollows(
        SimulatedMaxima.gaussian(
            new double[] {9, 9},
            functions,
            error,
            Side.BOTH,
            Draws.defaults().withCount(DRAWS).withSeed(2),
            Progress.NONE),
        x -> -Math.expm1(-x * x / 2));
  }

  @Test
  void oneSampleDrawsAreTheTStatisticsOfAllSignFlips() {
    double[][] residuals = centred(7, 700, 1);
    assertDrawnFrom(
        multiplierT(List.<double[][]>of(residuals), 700), flips(residuals, y -> TestUtils.t(0, y)));
  }

  @Test
  void twoSampleDrawsAreWelchsStatistics() {
    double[][] a = centred(3, 5, 2);
    double[][] b = centred(5, 5, 3);
    double[][] both = {a[0], a[1], a[2], b[0], b[1], b[2], b[3], b[4]};
    assertDrawnFrom(
        multiplierT(List.of(a, b), 5),
        flips(both, y -> TestUtils.t(Arrays.copyOf(y, 3), Arrays.copyOfRange(y, 3, 8))));
  }

  /** By the central limit theorem; a sign that is lost or used twice would show. */
  @Test
  void manyCurvesGiveTheNormalLaw() {
    assertFollows(
        multiplierT(List.<double[][]>of(centred(1_003, 1, 5)), 1),
        x -> Erf.value(x / Math.sqrt(2)));
  }

  /** Two opposite residuals: equal signs give 0, and unequal signs leave no variance. */
  @Test
  void aDrawWithoutVarianceIsInfinite() {
    double[] maxima =
        multiplierT(List.<double[][]>of(new double[][] {{0.1, 0, 7}, {-0.1, 0, -7}}), 1, 0, 1);
    assertThat(maxima[DRAWS * 48 / 100]).isCloseTo(0, within(1e-9));
    assertThat(maxima[DRAWS * 52 / 100]).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(maxima[DRAWS - 1]).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void theSeedDecidesTheDraws() {
    var blocks = List.<double[][]>of(centred(40, 30, 6));
    double[] error = filled(30, 1);
    assertThat(
            SimulatedMaxima.multiplierT(
                blocks, error, Side.BOTH, Draws.defaults().withCount(999), Progress.NONE))
        .hasSize(999)
        .isEqualTo(
            SimulatedMaxima.multiplierT(
                blocks, error, Side.BOTH, Draws.defaults().withCount(999), Progress.NONE))
        .isNotEqualTo(
            SimulatedMaxima.multiplierT(
                blocks,
                error,
                Side.BOTH,
                Draws.defaults().withCount(999).withSeed(2),
                Progress.NONE));
  }

  @Test
  void bothSimulationsCanBeCancelled() {
    Progress cancel =
        fraction -> {
          if (fraction > 0.3) {
            throw new CancellationException();
          }
        };
    double[][] curves = centred(40, 300, 7);
    double[] error = filled(300, 1);
    assertThatThrownBy(
            () ->
                SimulatedMaxima.gaussian(
                    filled(40, 1),
                    curves,
                    error,
                    Side.BOTH,
                    Draws.defaults().withCount(DRAWS),
                    cancel))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(
            () ->
                SimulatedMaxima.multiplierT(
                    List.<double[][]>of(curves),
                    error,
                    Side.BOTH,
                    Draws.defaults().withCount(DRAWS),
                    cancel))
        .isInstanceOf(CancellationException.class);
  }

  private static double[] multiplierT(List<double[][]> blocks, int points) {
    return SimulatedMaxima.multiplierT(
        blocks, filled(points, 1), Side.BOTH, Draws.defaults().withCount(DRAWS), Progress.NONE);
  }

  private static double[] multiplierT(List<double[][]> blocks, double... error) {
    return SimulatedMaxima.multiplierT(
        blocks, error, Side.BOTH, Draws.defaults().withCount(DRAWS), Progress.NONE);
  }

  private static void assertFollows(double[] maxima, DoubleUnaryOperator distribution) {
    assertThat(maxima).hasSize(DRAWS).isSorted();
    double distance =
        IntStream.range(0, DRAWS)
            .mapToDouble(d -> Math.abs(distribution.applyAsDouble(maxima[d]) - (d + 0.5) / DRAWS))
            .max()
            .orElseThrow();
    assertThat(distance).isLessThan(DISTANCE);
  }

  /** Every draw is one of the equally likely values, and each comes up about as often. */
  private static void assertDrawnFrom(double[] maxima, double[] possible) {
    assertThat(Arrays.stream(maxima).distinct())
        .allMatch(x -> Arrays.stream(possible).anyMatch(y -> Math.abs(x - y) < 1e-9 * (1 + y)));
    for (double y : possible) {
      assertThat(shareUpTo(maxima, y)).isCloseTo(shareUpTo(possible, y), within(DISTANCE));
    }
  }

  private static double shareUpTo(double[] values, double limit) {
    return (double) Arrays.stream(values).filter(x -> x < limit + 1e-7).count() / values.length;
  }

  /** The largest |statistic| over the points, for every choice of signs. */
  private static double[] flips(double[][] residuals, ToDoubleFunction<double[]> statistic) {
    double[] maxima = new double[1 << residuals.length];
    double[] flipped = new double[residuals.length];
    for (int signs = 0; signs < maxima.length; signs++) {
      for (int t = 0; t < residuals[0].length; t++) {
        for (int i = 0; i < flipped.length; i++) {
          flipped[i] = (signs >> i & 1) == 0 ? residuals[i][t] : -residuals[i][t];
        }
        maxima[signs] = Math.max(maxima[signs], Math.abs(statistic.applyAsDouble(flipped)));
      }
    }
    return maxima;
  }

  private static double[][] centred(int curves, int points, long seed) {
    var random = new Random(seed);
    double[][] rows = new double[curves][points];
    for (int t = 0; t < points; t++) {
      double[] column =
          IntStream.range(0, curves).mapToDouble(i -> random.nextGaussian()).toArray();
      double mean = Arrays.stream(column).average().orElseThrow();
      for (int i = 0; i < curves; i++) {
        rows[i][t] = column[i] - mean;
      }
    }
    return rows;
  }

  private static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }
}
