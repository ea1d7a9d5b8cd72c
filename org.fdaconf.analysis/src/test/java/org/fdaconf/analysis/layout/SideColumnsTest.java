package org.fdaconf.analysis.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SideColumnsTest {
  private static final double[] TIME = {0, 2, 4, 6, 8, 10};
  private static final double[] NOISE = {0.3, 0.1, 0.4, 0.1, 0.5, 0.2};

  @Test
  void aSecondColumnOfPositionsIsKnownByItsValues() {
    double[] shifted = {0.1, 2.1, 4.1, 6.1, 8.1, 10.1};
    assertThat(
            new SideColumns(List.of("a", "b", "c"), new double[][] {NOISE, shifted, NOISE}, TIME)
                .positions())
        .containsExactly(1);
  }

  @Test
  void aReplicateThatRisesLikeTheTimeIsStillACurve() {
    double[][] growth = {
      {0.1, 0.3, 1, 3, 4.4, 4.6}, {0.1, 0.4, 1.2, 3.5, 5.2, 5.5}, {0.1, 0.3, 1, 3.1, 4.6, 4.8}
    };
    assertThat(new SideColumns(List.of("a", "b", "c"), growth, TIME).positions()).isEmpty();
  }

  @Test
  void aColumnThatCountsTheRowsIsLeftOutOnlyIfItIsNamedSo() {
    double[][] values = {{1, 2, 3, 4, 5, 6}, NOISE};
    assertThat(new SideColumns(List.of("Index", "a"), values, TIME).leftOut()).containsOnlyKeys(0);
    assertThat(new SideColumns(List.of("leaves", "a"), values, TIME).leftOut()).isEmpty();
  }
}
