package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.FEW;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.assertj.core.data.Offset;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** The expected values are Commons Math's, on the values that each point has, or closed forms. */
class PartialEstimateTest {
  private static final int POINTS = 8;
  private static final Grid GRID = Grid.of(Samples.evenPositions(POINTS));
  private static final Offset<Double> CLOSE = within(1e-9);

  @Property(seed = "1", tries = 20)
  void eachPointHasTheTStatisticOfItsOwnValues(@ForAll long seed) {
    double[][] a = ending(seed, 12);
    double[][] b = ending(seed + 1, 15);
    double[][] partners = Samples.walks(seed + 2, 12, POINTS);
    partners[0][1] = Double.NaN;
    double[][] x =
        IntStream.range(0, 12).mapToObj(i -> new double[] {i * i}).toArray(double[][]::new);
    Estimate mean = Estimate.of(Design.oneSample(partial(a)));
    Estimate welch = Estimate.of(Design.twoSample(partial(a), partial(b)));
    Estimate pooled = Estimate.of(Design.twoSample(partial(a), partial(b), Variances.POOLED));
    Estimate paired = Estimate.of(Design.paired(partial(a), partial(partners)));
    Estimate slope = Estimate.of(Design.regression(partial(a), x, new double[] {0, 1}));
    for (int point = 0; point < POINTS; point++) {
      int t = point;
      double[] differences =
          IntStream.range(0, 12)
              .mapToDouble(i -> a[i][t] - partners[i][t])
              .filter(Double::isFinite)
              .toArray();
      var line = new SimpleRegression();
      IntStream.range(0, 12)
          .filter(i -> !Double.isNaN(a[i][t]))
          .forEach(i -> line.addData(x[i][0], a[i][t]));

      assertThat(mean.centre()[t]).isCloseTo(StatUtils.mean(seen(a, t)), CLOSE);
      assertThat(ratio(mean, t)).isCloseTo(TestUtils.t(0, seen(a, t)), CLOSE);
      assertThat(ratio(welch, t)).isCloseTo(TestUtils.t(seen(a, t), seen(b, t)), CLOSE);
      assertThat(ratio(pooled, t))
          .isCloseTo(TestUtils.homoscedasticT(seen(a, t), seen(b, t)), CLOSE);
      assertThat(ratio(paired, t)).isCloseTo(TestUtils.t(0, differences), CLOSE);
      assertThat(paired.observed()[t]).isEqualTo(2 * differences.length);
      assertThat(slope.centre()[t]).isCloseTo(line.getSlope(), CLOSE);
      assertThat(slope.standardError()[t]).isCloseTo(line.getSlopeStdErr(), CLOSE);
    }
    assertThat(mean.degreesOfFreedom()).hasValue(seen(a, POINTS - 1).length - 1);
  }

  /** Curves 1 and 2 have both points, with the residuals (−2, −3) and (0, 0). */
  @Test
  void theCovarianceSumsOverTheCurvesThatHaveBothPoints() {
    double gap = Double.NaN;
    Estimate estimate =
        Estimate.of(
            Design.oneSample(
                Curves.partial(
                    Grid.of(0, 1), new double[][] {{1, 2}, {3, 5}, {5, gap}, {gap, 8}})));
    double covariance =
        IntStream.range(0, estimate.rank())
            .mapToDouble(
                j ->
                    estimate.eigenvalues()[j]
                        * estimate.eigenfunction(j)[0]
                        * estimate.eigenfunction(j)[1])
            .sum();

    assertThat(covariance).isCloseTo(-2.0 * -3 / (3 * 2), CLOSE);
    assertThat(estimate.observed()).containsExactly(3, 3);
  }

  @Test
  void everyMethodFollowsAlsoFromTheStoredFormOrNamesWhatItNeeds() throws IOException {
    Estimate estimate =
        Estimate.of(
            Design.twoSample(
                partial(Samples.map(ending(1, 20), y -> y * y)), partial(ending(2, 15))));
    var bytes = new ByteArrayOutputStream();
    estimate.writeTo(bytes);
    Estimate read = Estimate.readFrom(new ByteArrayInputStream(bytes.toByteArray()));
    BandOptions options = BandOptions.DEFAULTS.withDraws(FEW).withResampling(Resampling.GUARDED);
    RegionOptions regions =
        RegionOptions.DEFAULTS.withDraws(FEW).withResampling(Resampling.GUARDED);

    assertThat(read.observed()).isEqualTo(estimate.observed()).startsWith(35);
    for (BandType type : BandType.values()) {
      if (type == BandType.BSKEW) {
        assertThatThrownBy(() -> Band.of(read, type)).hasMessageContainingAll("complete", "Bt");
      } else {
        double[] halfWidth = Band.of(read, type, options).halfWidth();
        assertThat(halfWidth).isEqualTo(Band.of(estimate, type, options).halfWidth());
        assertThat(halfWidth[POINTS - 1] / read.standardError()[POINTS - 1]).isBetween(1.96, 30.0);
      }
    }
    for (RegionType type : List.of(RegionType.ECS, RegionType.RZS, RegionType.EFLIP)) {
      Region region = Region.of(read, type, regions);
      assertThat(region.contains(read.centre())).isTrue();
      assertThat(region.contains(Arrays.stream(read.centre()).map(y -> y + 100).toArray()))
          .isFalse();
    }
  }

  @Test
  void aPointWithTooFewValuesIsNamed() {
    double[][] rows = ending(1, 12);
    IntStream.range(2, 12).forEach(i -> rows[i][2] = Double.NaN);

    assertThatThrownBy(() -> Estimate.of(Design.oneSample(partial(rows).withName("mice"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            GRID.describe(2), "\"mice\" has only 2 curves", "Restrict the range");
    assertThatThrownBy(() -> ReferenceBand.of(partial(ending(1, 30)), 0.9))
        .hasMessageContaining("needs complete curves");
  }

  /** Two in three curves end early. */
  private static double[][] ending(long seed, int count) {
    double[][] rows = Samples.walks(seed, count, POINTS);
    IntStream.range(0, count)
        .filter(i -> i % 3 > 0)
        .forEach(i -> Arrays.fill(rows[i], 3 + i % 5, POINTS, Double.NaN));
    return rows;
  }

  private static Curves partial(double[][] rows) {
    return Curves.partial(GRID, rows);
  }

  private static double[] seen(double[][] rows, int point) {
    return Arrays.stream(Studies.column(rows, point)).filter(Double::isFinite).toArray();
  }

  private static double ratio(Estimate estimate, int point) {
    return estimate.centre()[point] / estimate.standardError()[point];
  }
}
