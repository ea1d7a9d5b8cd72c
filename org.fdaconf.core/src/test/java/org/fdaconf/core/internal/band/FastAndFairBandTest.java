package org.fdaconf.core.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.internal.band.CircleProcess.KNOWN;
import static org.fdaconf.core.internal.band.CircleProcess.evenly;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastAndFairBandTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Rice's formula gives the chance of an error in each part in closed form. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 50})
  void stationaryProcessHasAConstantCriticalValue(int parts) {
    CircleProcess process = CircleProcess.steady(6);
    double length = 6.0 / parts;
    for (double u :
        FastAndFairBand.criticalValues(process.estimate(evenly(21), KNOWN), 0.95, parts)) {
      assertThat(2 * NORMAL.survivalProbability(u) + length / Math.PI * Math.exp(-u * u / 2))
          .isCloseTo(0.05 / parts, within(1e-9));
    }
    TDistribution student = TDistribution.of(9);
    for (double u : FastAndFairBand.criticalValues(process.estimate(evenly(21), 9), 0.95, parts)) {
      assertThat(
              2 * student.survivalProbability(u) + length / Math.PI * Math.pow(1 + u * u / 9, -4.5))
          .isCloseTo(0.05 / parts, within(1e-9));
    }
  }

  @Test
  void perfectCorrelationGivesBonferroniOverTheParts() {
    Estimate estimate = CircleProcess.steady(0).estimate(evenly(30), KNOWN);
    for (double u : FastAndFairBand.criticalValues(estimate, 0.95, 5)) {
      assertThat(u).isCloseTo(NORMAL.inverseSurvivalProbability(0.005), within(1e-9));
    }
  }

  @Test
  void eachStretchIsANewChanceOfError() {
    CircleProcess process = new CircleProcess(t -> 5 * t, t -> t * Math.abs(t - 0.5));
    double[] values = FastAndFairBand.criticalValues(process.estimate(evenly(101), KNOWN), 0.95, 1);
    double u = values[1];
    assertThat(4 * NORMAL.survivalProbability(u) + 5 * 0.97 / Math.PI * Math.exp(-u * u / 2))
        .isCloseTo(0.05, within(1e-9));
    assertThat(new double[] {values[0], values[50]}).containsOnly(0);
  }

  @Test
  void onePointGetsThePointwiseInterval() {
    CircleProcess process = new CircleProcess(t -> t, t -> t == 0.5 ? 1 : 0);
    assertThat(FastAndFairBand.criticalValues(process.estimate(evenly(5), KNOWN), 0.95, 4))
        .containsExactly(new double[] {0, 0, 1.959963984540054, 0, 0}, within(1e-9));
  }

  @Test
  void jumpsWhereNoLineWouldDo() {
    CircleProcess process = new CircleProcess(t -> 20 * Math.max(t - 0.5, 0), t -> 1);
    double[] values = FastAndFairBand.criticalValues(process.estimate(evenly(41), KNOWN), 0.95, 2);
    assertThat(values[19]).isCloseTo(NORMAL.inverseSurvivalProbability(0.0125), within(1e-6));
    for (double u : Arrays.copyOfRange(values, 20, 41)) {
      assertThat(2 * NORMAL.survivalProbability(u) + 10 / Math.PI * Math.exp(-u * u / 2))
          .isCloseTo(0.025, within(1e-7));
    }
  }

  /**
   * Within a part this process seldom leaves the band twice, so the bound is all but exact, and
   * drawing from the process checks the formula for sloping lines.
   */
  @ParameterizedTest
  @ValueSource(doubles = {KNOWN, 4})
  void everyPartErrsEquallyOftenThoughRoughnessVaries(double df) {
    CircleProcess process = new CircleProcess(t -> t + 0.8 * t * t + Math.sin(7 * t) / 9, t -> 1);
    double[] positions = evenly(101);
    double[] values = FastAndFairBand.criticalValues(process.estimate(positions, df), 0.6, 4);
    double[] angles = Arrays.stream(positions).map(process.angle()).toArray();
    double[] cos = Arrays.stream(angles).map(Math::cos).toArray();
    double[] sin = Arrays.stream(angles).map(Math::sin).toArray();
    Random random = new Random(1);
    int draws = 400_000;
    double[] rates = new double[4];
    for (int draw = 0; draw < draws; draw++) {
      // A χ² with 4 degrees of freedom is −2 ln(U₁U₂).
      double scale =
          df == KNOWN ? 1 : Math.sqrt(-2 / Math.log(random.nextDouble() * random.nextDouble()));
      double a = scale * random.nextGaussian();
      double b = scale * random.nextGaussian();
      for (int part = 0; part < 4; part++) {
        boolean error = false;
        for (int i = 25 * part; i <= 25 * (part + 1); i++) {
          error |= Math.abs(a * cos[i] + b * sin[i]) > values[i];
        }
        rates[part] += error ? 1.0 / draws : 0;
      }
    }
    // The standard error is 0.0005.
    assertThat(rates).containsExactly(new double[] {0.1, 0.1, 0.1, 0.1}, within(0.0015));
    assertThat(Arrays.stream(values).max().orElseThrow()).isGreaterThan(values[0] + 0.1);
  }

  @Property(seed = "1", tries = 100)
  void unitsDoNotMatterToEitherBand(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int count,
      @ForAll @IntRange(min = 1, max = 9) int parts,
      @ForAll @IntRange(min = -12, max = 12) int curvePower,
      @ForAll @IntRange(min = -12, max = 12) int gridPower) {
    Estimate plain = randomWalks(seed, count, 1, 1);
    Estimate scaled = randomWalks(seed, count, Math.pow(10, curvePower), Math.pow(10, gridPower));
    double[] expected = FastAndFairBand.criticalValues(plain, 0.95, parts);
    double kinematic = KinematicBand.criticalValue(plain, 0.95);
    assertThat(FastAndFairBand.criticalValues(scaled, 0.95, parts))
        .containsExactly(expected, within(1e-6 * kinematic));
    assertThat(KinematicBand.criticalValue(scaled, 0.95))
        .isCloseTo(kinematic, within(1e-9 * kinematic));
  }

  /** Not a theorem: with three curves and many parts, a zigzag can cross that of a lower level. */
  @Property(seed = "1", tries = 100)
  void bandsNestAsTheLevelGrows(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 30) int count,
      @ForAll @IntRange(min = 1, max = 9) int parts) {
    Estimate estimate = randomWalks(seed, count, 1, 1);
    double[] inner = new double[estimate.grid().size()];
    for (double level : new double[] {0.5, 0.8, 0.9, 0.95, 0.99}) {
      double[] outer = FastAndFairBand.criticalValues(estimate, level, parts);
      for (int i = 0; i < outer.length; i++) {
        assertThat(outer[i]).isFinite().isGreaterThanOrEqualTo(inner[i]);
      }
      inner = outer;
    }
  }

  /** Curves that are pinned to 0 at their first point. */
  private static Estimate randomWalks(long seed, int count, double curveUnit, double gridUnit) {
    Random random = new Random(seed);
    double[][] curves = new double[count][26];
    for (double[] curve : curves) {
      for (int i = 1; i < curve.length; i++) {
        curve[i] = curve[i - 1] + curveUnit * random.nextGaussian();
      }
    }
    Grid grid = Grid.of(Arrays.stream(evenly(26)).map(t -> (t + 3) * gridUnit).toArray());
    return Estimate.of(Design.oneSample(Curves.of(grid, curves)));
  }
}
