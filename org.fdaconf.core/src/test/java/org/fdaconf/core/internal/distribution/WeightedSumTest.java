package org.fdaconf.core.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedSumTest {
  private static final double[] ALPHAS = {1 - 1e-9, 0.9, 0.5, 0.05, 1e-4, 1e-12, 1e-100};

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 99, 6000})
  void equalWeightsGiveTheChiSquare(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 3);
    WeightedChiSquare sum = WeightedChiSquare.of(weights);
    ChiSquaredDistribution exact = ChiSquaredDistribution.of(count);
    for (double alpha : ALPHAS) {
      double expected =
          3
              * (alpha > 0.5
                  ? exact.inverseCumulativeProbability(1 - alpha)
                  : exact.inverseSurvivalProbability(alpha));
      assertThat(sum.upperQuantile(alpha)).isCloseTo(expected, withinPercentage(1e-7));
      assertThat(sum.gammaUpperQuantile(alpha)).isCloseTo(expected, withinPercentage(1e-7));
      assertThat(sum.logUpperTail(expected)).isCloseTo(Math.log(alpha), within(1e-9));
    }
  }

  /** Each weight twice makes two exponentials: the tail is (e^(−x/2) − w e^(−x/2w)) / (1 − w). */
  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.3, 1e-3, 1e-12})
  void pairedWeightsMatchTheClosedForm(double w) {
    WeightedChiSquare sum = WeightedChiSquare.of(new double[] {w, 1, w, 1});
    for (double x : new double[] {0.1, 1, 2 + 2 * w, 6, 40, 1000}) {
      double tail = (Math.exp(-x / 2) - w * Math.exp(-x / 2 / w)) / (1 - w);
      assertThat(sum.logUpperTail(x)).isCloseTo(Math.log(tail), within(1e-9));
      assertThat(sum.upperQuantile(tail)).isCloseTo(x, withinPercentage(1e-7));
    }
  }

  /** Mean 4 and variance 20 make the shape 0.8 and the scale 5; the value is SciPy's gamma.isf. */
  @Test
  void gammaQuantileMatchesTwoMoments() {
    assertThat(WeightedChiSquare.of(new double[] {1, 3}).gammaUpperQuantile(0.05))
        .isCloseTo(12.975718067399573, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2, 9, 139, 5000, 3e6, 1e11})
  void oneTermIsStudentsTSquared(double df) {
    WeightedF sum = WeightedF.of(new double[] {1}, df);
    for (double x = 1e-12; x < 1e300; x *= x < 1e6 ? 3 : 1e20) {
      double expected = TwoSided.student(df).logTail(Math.sqrt(x));
      assertThat(sum.logUpperTail(x)).isCloseTo(expected, within(1e-5 - 1e-12 * expected));
    }
  }

  @Property(seed = "1", tries = 30)
  void unlimitedDegreesOfFreedomGiveTheChiSquare(
      @ForAll("weights") double[] weights, @ForAll("alphas") double alpha) {
    double x = WeightedChiSquare.of(weights).upperQuantile(alpha);
    assertThat(WeightedF.of(weights, 1e15).logUpperTail(x))
        .isCloseTo(Math.log(alpha), within(1e-5));
  }

  @Property(seed = "1", tries = 100)
  void quantileAndTailAgree(
      @ForAll("weights") double[] weights,
      @ForAll @DoubleRange(min = 0, max = 7) double log10Df,
      @ForAll("alphas") double alpha) {
    double logAlpha = Math.log(alpha);
    double unit = Math.min(1, -logAlpha);
    WeightedSum chiSquare = WeightedChiSquare.of(weights);
    assertThat(chiSquare.logUpperTail(chiSquare.upperQuantile(alpha)))
        .isCloseTo(logAlpha, within(1e-9 * unit));
    WeightedSum f = WeightedF.of(weights, Math.pow(10, log10Df));
    assertThat(f.logUpperTail(f.upperQuantile(alpha))).isCloseTo(logAlpha, within(2e-6 * unit));
  }

  @Property(seed = "1", tries = 20)
  void tailsFallAndStayFinite(
      @ForAll("weights") double[] weights, @ForAll @DoubleRange(min = 0, max = 7) double log10Df) {
    double mean = Arrays.stream(weights).sum();
    for (WeightedSum sum : both(weights, Math.pow(10, log10Df))) {
      double previous = 0;
      for (double x :
          new double[] {0, 1e-200, 1e-90, 1e-5, 0.5, 0.99, 1, 1.01, 2, 5, 1e3, 1e17, 1e29, 1e280}) {
        double logTail = sum.logUpperTail(x * mean);
        assertThat(logTail).isFinite().isLessThanOrEqualTo(previous);
        previous = logTail;
      }
    }
  }

  /** The weighted F changes its path at a tail of 1e-4. */
  @Property(seed = "1", tries = 30)
  void tailFallsAcrossTheChangeOfPath(
      @ForAll("weights") double[] weights, @ForAll @DoubleRange(min = 0, max = 7) double log10Df) {
    WeightedF sum = WeightedF.of(weights, Math.pow(10, log10Df));
    double x = sum.upperQuantile(1e-4);
    assertThat(sum.logUpperTail(x * (1 - 5e-6))).isGreaterThan(sum.logUpperTail(x * (1 + 5e-6)));
  }

  @Test
  void endsOfTheRange() {
    for (WeightedSum sum : both(new double[] {1, 2}, 5)) {
      assertThat(sum.logUpperTail(0)).isZero();
      assertThat(sum.logUpperTail(Double.POSITIVE_INFINITY)).isInfinite().isNegative();
      assertThat(sum.upperQuantile(1)).isZero();
      assertThat(sum.upperQuantile(0)).isInfinite();
      assertThatIllegalArgumentException().isThrownBy(() -> sum.upperQuantile(5));
    }
  }

  @Test
  void refusesWhatIsNoDistribution() {
    for (double[] weights : new double[][] {{}, {1, 0}, {-1}, {1, Double.NaN}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> WeightedChiSquare.of(weights));
      assertThatIllegalArgumentException().isThrownBy(() -> WeightedF.of(weights, 5));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> WeightedF.of(new double[] {1}, 0.5));
  }

  private static List<WeightedSum> both(double[] weights, double df) {
    return List.of(WeightedChiSquare.of(weights), WeightedF.of(weights, df));
  }

  @Provide
  Arbitrary<Double> alphas() {
    return Arbitraries.of(Arrays.stream(ALPHAS).boxed().toList());
  }

  /** Up to 6,000 weights: a power law, scattered over 12 decades, nearly tied, or with a spike. */
  @Provide
  Arbitrary<double[]> weights() {
    return Arbitraries.longs()
        .map(
            seed -> {
              Random random = new Random(seed * 0x9E3779B97F4A7C15L);
              int kind = random.nextInt(4);
              double level = random.nextDouble();
              return IntStream.rangeClosed(1, (int) Math.pow(6001, random.nextDouble()))
                  .mapToDouble(
                      j ->
                          switch (kind) {
                            case 0 -> Math.pow(j, -3 * level);
                            case 1 -> Math.pow(10, -12 * random.nextDouble());
                            case 2 -> 1.01 - Math.pow(10, -12 * random.nextDouble());
                            default -> j <= 2 ? 1 : Math.pow(1e-3, level) * (1 + j % 3) / 3;
                          })
                  .toArray();
            });
  }
}
