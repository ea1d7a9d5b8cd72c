package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** The limits are those of the table in docs/reference/paper-error-rates.md. */
class CautionsTest {
  private static final Grid GRID = Grid.of(1, 2, 3, 4, 5, 6);

  @Test
  void btOnThreeAndThreeCurvesWarns() {
    assertThat(Band.of(groupsOf(3), BandType.BT).warnings())
        .anySatisfy(text -> assertThat(text).contains("Bt is liberal", "Collect more"));
  }

  @Test
  void aLargeSampleRegionOnFewCurvesWarnsAndItsSmallSampleVersionDoesNot() {
    Estimate estimate = groupsOf(10);

    assertThat(Region.of(estimate, RegionType.EC).warnings())
        .anyMatch(text -> text.contains("Ec is liberal"));
    assertThat(Region.of(estimate, RegionType.ECS).warnings())
        .noneMatch(text -> text.contains("liberal"));
  }

  private static Estimate groupsOf(int count) {
    return Estimate.of(
        Design.twoSample(
            Curves.of(GRID, Samples.walks(1, count, 6)),
            Curves.of(GRID, Samples.walks(2, count, 6))));
  }
}
