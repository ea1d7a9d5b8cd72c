package org.fdaconf.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.study.KindTable.Plan;
import org.junit.jupiter.api.Test;

/** A seeded slice. Three Monte Carlo errors of a rate of 0.05 are 0.021 here. */
class RegionRatesTest {
  private static final Simulation SLICE = new Simulation(1_000, 1, Progress.NONE);
  private static final List<CurveKind> KINDS = CurveKind.builtIn();

  @Test
  void equivalenceOnTheMarginIsRarelyClaimed() {
    double[] rates = rates("kernel 10", Skewing.NONE, RegionRates::claims);

    assertThat(rates[0]).isBetween(0.029, 0.071);
    assertThat(rates[1]).isBetween(0.029, 0.071);
    assertThat(rates[2]).isLessThan(0.01);
  }

  @Test
  void oneSidedBandsKeepTheirLevel() {
    double[] rates = rates("matern 3/2", Skewing.NONE, RegionRates::upperMisses);

    assertThat(Arrays.stream(rates)).allMatch(rate -> rate > 0.01 && rate < 0.071);
  }

  @Test
  void bskewHoldsWhereBtFailsAndTheWarningIsGiven() {
    double[] rates = rates("kernel 20", Skewing.SQUARED, RegionRates::skewMisses);

    assertThat(rates[0]).isLessThan(0.07);
    assertThat(rates[1]).isGreaterThan(0.2);
    assertThat(rates[2]).isLessThan(0.07);
    assertThat(rates[3]).isGreaterThan(0.9);
    assertThat(rates("matern 1/2", Skewing.NONE, RegionRates::skewMisses)[3]).isLessThan(0.04);
  }

  /** Were a curve's sign to change along the axis, Eflip would reject three times as often. */
  @Test
  void partialCurvesKeepTheLevel() {
    double[] rates =
        KindTable.rates(
            KINDS.get(0),
            Skewing.NONE,
            Plan.partial(true, 1, 12, 12),
            RegionRates::partialMisses,
            SLICE.fifth());

    assertThat(Arrays.stream(rates)).allMatch(rate -> rate < 0.095);
  }

  private static double[] rates(String name, Skewing skewing, KindTable.Trial trial) {
    CurveKind kind = KINDS.stream().filter(k -> k.name().equals(name)).findFirst().orElseThrow();
    return KindTable.rates(kind, skewing, Plan.oneSample(10), trial, SLICE);
  }
}
