package org.fdaconf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;

/** A slice of the battery. At 1,000 samples, a rate of .05 has a standard error of .007. */
class BatteryTest {
  private static final Simulation SLICE = new Simulation(1000, 1, Progress.NONE);
  private static final List<CurveKind> KINDS = CurveKind.builtIn();

  private static CurveKind kind(String name) {
    return KINDS.stream().filter(kind -> kind.name().equals(name)).findFirst().orElseThrow();
  }

  @Test
  void everyDesignKeepsItsLevelOnSomeKindOfItsOwn() {
    for (int d = 0; d < BatteryDesign.MAIN.size(); d++) {
      double[] rates =
          Battery.ofNull(BatteryDesign.MAIN.get(d), KINDS.get(KINDS.size() - 1 - d), SLICE);
      assertThat(Arrays.stream(rates).boxed())
          .as(BatteryDesign.MAIN.get(d).name())
          .allSatisfy(rate -> assertThat(rate).isBetween(0.03, 0.07));
    }
  }

  /** An unweighted null model rejects 11% here. */
  @Test
  void aLargerGroupMayBeTheMoreVariable() {
    assertThat(Battery.ofNull(BatteryDesign.groups("30* + 10", 2, 30, 10), kind("white"), SLICE)[0])
        .isLessThanOrEqualTo(0.07);
  }

  /** Flipped residuals alone give bands that miss in 60% of these samples. */
  @Test
  void bandsHoldForTriplicates() {
    assertThat(Battery.ofNull(BatteryDesign.SMALL.get(1), kind("kernel 5"), SLICE)[2])
        .isLessThanOrEqualTo(0.07);
  }

  @Test
  void largeEffectsElsewhereRaiseNoFalseFindings() {
    assertThat(Battery.besideOtherEffects(BatteryDesign.MAIN.get(6), kind("kernel 20"), SLICE)[0])
        .isLessThanOrEqualTo(0.07);
    assertThat(Battery.besideAffectedPoints(BatteryDesign.MAIN.get(0), kind("noisy"), SLICE)[0])
        .isLessThanOrEqualTo(0.07);
  }

  /** In each of these, one of the three statistics alone has a power below .2. */
  @Test
  void theJoinedTestSeesBumpsShiftsAndWaves() {
    var few = new Simulation(300, 1, Progress.NONE);
    assertThat(BatteryPower.power(kind("matern 1/2"), "bump", 0.806, few)).isGreaterThan(0.5);
    assertThat(BatteryPower.power(kind("white"), "shift", 0.130, few)).isGreaterThan(0.5);
    assertThat(BatteryPower.power(kind("matern 3/2"), "wave", 0.264, few)).isGreaterThan(0.5);
  }

  @Test
  void theKindsHaveTheirStatedSpreads() {
    assertThat(kind("noisy").deviation()[40]).isCloseTo(Math.sqrt(1.25), within(1e-9));
    assertThat(kind("uneven spread").deviation()[99])
        .isCloseTo(Math.pow(10, 3 * 0.995), within(1e-5));
    // The lines t, 0 and −t have the standard deviation t.
    double[] expected = IntStream.range(0, 100).mapToDouble(CurveKind::position).toArray();
    List<double[]> lines =
        List.of(new double[] {0, 0.25, 1}, new double[3], new double[] {0, -0.25, -1});
    assertThat(CurveKind.like("lines", Grid.of(10, 11, 14), lines).deviation())
        .containsExactly(expected, within(1e-9));
  }
}
