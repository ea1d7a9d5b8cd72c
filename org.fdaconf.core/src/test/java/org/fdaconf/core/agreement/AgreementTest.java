package org.fdaconf.core.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.ReferenceBand;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static final Draws DRAWS = Draws.defaults().withCount(199);
  private static final Grid GRID = Grid.of(0, 1, 2, 4, 5);

  /** Six targets and four judges, from Shrout and Fleiss (1979), table 2. */
  private static final double[][] RATINGS = {
    {9, 2, 5, 8}, {6, 1, 3, 2}, {8, 4, 6, 8}, {7, 1, 2, 6}, {10, 5, 6, 9}, {6, 2, 4, 7}
  };

  /** They print .29, .71, .62 and .91. The digits are those of R's psych 2.2.9. */
  @Test
  void iccsAreThoseOfShroutAndFleissAtAnyScaleAndOffset() {
    double[][][] curves = new double[6][4][];
    for (int s = 0; s < 6; s++) {
      double[] own = RATINGS[s];
      Arrays.setAll(curves[s], d -> new double[] {own[d], 1e-12 * own[d], 1e9 + own[d]});
    }
    var reliability = new Reliability(Grid.of(0, 1, 2), curves, 0.95, DRAWS, Progress.NONE);
    for (MeanSquares point : reliability.points()) {
      assertThat(
              new double[] {
                point.agreement(),
                point.consistency(),
                point.agreementOfMean(),
                point.consistencyOfMean()
              })
          .containsExactly(
              new double[] {0.289763779528, 0.714840714841, 0.620050547599, 0.909315542377},
              within(1e-11));
      assertThat(point.agreementAt(1)).isCloseTo(0.289763779528, within(1e-11));
    }
    assertThat(reliability.points().get(0).sem())
        .isCloseTo(Math.sqrt(1.01944444444), within(1e-11));
    assertThat(reliability.overall().agreement()).isCloseTo(0.289763779528, within(1e-11));
  }

  @Property(tries = 20, seed = "3")
  void theBandHoldsTheEstimateAndDependsOnNoThread(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 12) int n,
      @ForAll @IntRange(min = 2, max = 4) int k) {
    Random random = new Random(seed);
    double[][][] curves = new double[n][][];
    Arrays.setAll(curves, s -> noise(random, k, 2 * random.nextGaussian()));
    var one = new Reliability(GRID, curves, 0.95, DRAWS.withThreads(1), Progress.NONE);
    assertThat(new Reliability(GRID, curves, 0.95, DRAWS, Progress.NONE).lower())
        .isEqualTo(one.lower());
    for (int i = 0; i < GRID.size(); i++) {
      assertThat(one.points().get(i).agreement()).isBetween(one.lower()[i], one.upper()[i]);
      assertThat(one.upper()[i]).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aPointWhereAllAgreeHasNoIccAndWidensNoOther() {
    Random random = new Random(1);
    double[][][] curves = new double[12][][];
    Arrays.setAll(curves, s -> noise(random, 2, 3 * s));
    Arrays.stream(curves).flatMap(Arrays::stream).forEach(curve -> curve[0] = 0.1);
    var reliability = new Reliability(GRID, curves, 0.95, DRAWS, Progress.NONE);
    assertThat(new double[] {reliability.lower()[0], reliability.upper()[0]})
        .containsOnly(Double.NaN);
    assertThat(reliability.lower()[1]).isGreaterThan(0.8);
  }

  /**
   * Subject means 2, 6 and 10 have the variance 16; the variance within is 2, half of it unheld.
   */
  @Test
  void matchedTrialsAddTheVarianceWithinSubjects() {
    List<double[][]> differences =
        IntStream.of(1, 5, 9).mapToObj(d -> new double[][] {{d, 0}, {d + 2, 0}}).toList();
    var limits = AgreementLimits.of(Grid.of(0, 1), differences, 0.95, DRAWS, Progress.NONE);
    assertThat(limits.bias()).containsExactly(6, 0);
    assertThat(limits.deviation()).containsExactly(new double[] {Math.sqrt(17), 0}, within(1e-12));
    assertThat(limits.pointwiseWidth()[0]).isCloseTo(1.959963985 * Math.sqrt(17), within(1e-8));
  }

  /** With one varying point they are the textbook's prediction interval: t(.975, 5) = 2.570582. */
  @Test
  void limitsOfFewSubjectsAreAPredictionInterval() {
    List<double[][]> differences =
        IntStream.range(0, 6).mapToObj(d -> new double[][] {{d, 0}}).toList();
    var limits = AgreementLimits.of(Grid.of(0, 1), differences, 0.95, DRAWS, Progress.NONE);
    assertThat(limits.assumesGaussian()).isTrue();
    assertThat(limits.width())
        .containsExactly(new double[] {2.570582 * Math.sqrt(3.5 * 7 / 6), 0}, within(1e-5));
  }

  @Test
  void fromNineteenSubjectsTheLimitsAreTheReferenceBand() {
    double[][] curves = noise(new Random(5), 19, 0);
    List<double[][]> differences = Arrays.stream(curves).map(c -> new double[][] {c}).toList();
    var limits = AgreementLimits.of(GRID, differences, 0.95, DRAWS, Progress.NONE);
    assertThat(limits.assumesGaussian()).isFalse();
    assertThat(limits.lower())
        .containsExactly(ReferenceBand.of(Curves.of(GRID, curves), 0.95).lower(), within(1e-12));
  }

  @Test
  void anErrorThatIsAShareOfTheValueIsSeenAndAConstantOneIsNot() {
    Random random = new Random(9);
    double[][] values = new double[40][];
    Arrays.setAll(values, s -> noise(random, 1, 10 * Math.exp(random.nextGaussian()))[0]);
    double[][] constant = noise(random, 40, 0);
    double[][] share = new double[40][];
    Arrays.setAll(share, s -> Arrays.stream(constant[s]).map(e -> e * values[s][0]).toArray());
    assertThat(Proportionality.shows(values, share)).isTrue();
    assertThat(Proportionality.shows(values, constant)).isFalse();
  }

  private static double[][] noise(Random random, int count, double mean) {
    double[][] curves = new double[count][GRID.size()];
    Arrays.stream(curves).forEach(c -> Arrays.setAll(c, i -> mean + random.nextGaussian()));
    return curves;
  }
}
