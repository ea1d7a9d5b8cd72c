package org.fdaconf.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.core.Exclusion.Direction.ABOVE;
import static org.fdaconf.core.Exclusion.Direction.BELOW;
import static org.fdaconf.core.testing.Samples.map;

import java.util.List;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.junit.jupiter.api.Test;

/** Bands of half-width 1 against the null curve 0, with crossings worked out on paper. */
class ExclusionsTest {
  @Test
  void endsAreInterpolatedAndAChangeOfSideSplits() {
    assertThat(find(Grid.of(0, 4, 6, 14, 18), 0, 4, 3, -5, -2))
        .containsExactly(
            new Exclusion(ABOVE, 4, List.of(new Extent(1, 8, 4))),
            new Exclusion(BELOW, -5, List.of(new Extent(10, 18, 14))));
  }

  @Test
  void areasThatTouchOnlyAtACornerAreSeparate() {
    Grid grid = Grid.surface(Axis.of(0, 10), Axis.of(0, 2, 4));

    assertThat(find(grid, 2, 0, 0, 0, 2, 4))
        .containsExactly(
            new Exclusion(ABOVE, 2, List.of(new Extent(0, 5, 0), new Extent(0, 1, 0))),
            new Exclusion(ABOVE, 4, List.of(new Extent(2.5, 10, 10), new Extent(1, 4, 4))));
  }

  @Test
  void roundingAtAPointOfZeroWidthExcludesNothing() {
    double[] band = {0.1 + 0.2, 0.3};

    assertThat(Exclusions.find(Grid.of(0, 1), band, band, band, new double[] {0.3, 0.3})).isEmpty();
  }

  private static List<Exclusion> find(Grid grid, double... centre) {
    return Exclusions.find(
        grid, map(centre, x -> x - 1), map(centre, x -> x + 1), centre, new double[centre.length]);
  }
}
