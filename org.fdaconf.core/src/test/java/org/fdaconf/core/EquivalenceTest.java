package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fdaconf.core.Exclusion.Direction;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  private static final Grid GRID = Grid.of(0, 1, 2);

  /** The normal's 95% quantile. */
  private static final double Z = 1.6448536269514722;

  /** The curve 0, 2, −1 with the known standard error 1. */
  private static final Estimate KNOWN =
      Estimate.of(
          Design.supplied(
              GRID, new double[] {0, 2, -1}, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}));

  @Test
  void theLeastFavourablePointDecides() {
    Equivalence wide = Equivalence.of(KNOWN, 4, 0.95);

    assertThat(wide.isShown()).isTrue();
    assertThat(wide.interval().level()).isEqualTo(0.9);
    assertThat(wide.test().statistic()).isCloseTo(2, within(1e-12));
    assertThat(wide.test().p())
        .as("1 − Φ(2)")
        .isCloseTo(0.02275013194817921, withinPercentage(1e-8));
    assertThat(Equivalence.of(KNOWN, 1, 0.95).test().p())
        .as("Φ(1)")
        .isCloseTo(0.8413447460685429, withinPercentage(1e-8));
  }

  @Test
  void saysWhereTheIntervalLeavesTheMargins() {
    Equivalence narrow = Equivalence.of(KNOWN, 1 + Z, 0.95);
    Exclusion above = narrow.breaches().get(0);

    assertThat(narrow.isShown()).isFalse();
    assertThat(above.direction()).isEqualTo(Direction.ABOVE);
    assertThat(above.from()).isCloseTo(0.5, within(1e-9));
    assertThat(above.to()).isCloseTo(4.0 / 3, within(1e-9));
    assertThat(above.largestDifference()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aPartNeedsASimultaneousBand() {
    Band band = Band.of(KNOWN, BandType.BGKF);
    Equivalence equivalence = Equivalence.of(KNOWN, band.halfWidth()[0] + 0.5, 0.95);

    assertThat(equivalence.partsWithin(band)).hasSize(1);
    assertThat(equivalence.partsWithin(band).get(0).extents().get(0).to())
        .isCloseTo(0.25, within(1e-9));
    assertThatThrownBy(() -> equivalence.partsWithin(equivalence.interval()))
        .hasMessageContaining("simultaneous");
  }

  @Test
  void aPointWhereAllCurvesAgreeIsJudgedExactly() {
    double[][] curves = {{5, 0.1, 0}, {5, -0.1, 0.1}, {5, 0, -0.1}, {5, 0.05, 0}};
    Estimate estimate = Estimate.of(Design.oneSample(Curves.of(GRID, curves)));

    assertThat(Equivalence.of(estimate, 4, 0.95).test().p()).isEqualTo(1);
    assertThat(Equivalence.of(estimate, 4, 0.95).isShown()).isFalse();
    assertThat(Equivalence.of(estimate, 5, 0.95).isShown()).isTrue();
  }

  @Property(seed = "1", tries = 200)
  void isShownExactlyWhenPIsAtMostAlphaInAnyUnits(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 4) double margin) {
    double[][] curves = Samples.walks(seed, 6, 3);
    Equivalence plain = of(curves, margin);

    assertThat(plain.isShown()).isEqualTo(plain.test().p() <= 0.05);
    assertThat(of(Samples.map(curves, x -> -1e-12 * x), 1e-12 * margin).test().p())
        .isCloseTo(plain.test().p(), withinPercentage(1e-6));
  }

  @Test
  void refusesWhatIsNoMarginOrLevel() {
    double[] ones = {1, 1, 1};
    assertThatThrownBy(() -> Equivalence.of(KNOWN, 0, 0.95)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> Equivalence.of(KNOWN, 1, 0.5)).hasMessageContaining("0.5 and 1");
    assertThatThrownBy(() -> Equivalence.of(KNOWN, ones, new double[] {2, 0, 2}, 0.95))
        .hasMessageContaining("above the upper one");
    assertThatThrownBy(() -> Equivalence.of(KNOWN, ones, Arrays.copyOf(ones, 2), 0.95))
        .hasMessageContaining("2 values");
  }

  private static Equivalence of(double[][] curves, double margin) {
    return Equivalence.of(Estimate.of(Design.oneSample(Curves.of(GRID, curves))), margin, 0.95);
  }
}
