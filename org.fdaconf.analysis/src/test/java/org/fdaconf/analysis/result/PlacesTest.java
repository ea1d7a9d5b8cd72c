package org.fdaconf.analysis.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest {
  private static Grid grid(String name, double step) {
    return Grid.of(
        Axis.of(IntStream.range(0, 51).mapToDouble(i -> i * step).toArray()).withName(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Position (%)|2|from 6.5% to 24.6%",
        "Gait (% of stride)|2|from 6.5% to 24.6%",
        "Time [ms]|16.6666666667|from 7 ms to 25 ms",
        "Day|1|from day 6.5 to 24.6",
        "Time (after the cue)|1|from 6.5 to 24.6",
        "Position|0.5|from 6.51 to 24.57"
      })
  void aStretchHasItsUnitAndATenthOfTheStep(String name, double step, String expected) {
    assertThat(Places.of(grid(name, step), List.of(new Extent(6.5123, 24.5678, 10))))
        .isEqualTo(expected);
  }

  @Test
  void aGridOfThirdsIsRounded() {
    assertThat(Places.point(grid("Time (ms)", 50.0 / 3), 1)).isEqualTo("17 ms");
    assertThat(Places.whole(grid("Time (s)", 0.1))).isEqualTo("51 points from 0 s to 5 s");
  }

  @ParameterizedTest
  @CsvSource({
    "6.1234, 1.7, 6.1°",
    "-0.01234, 0.005, −0.0123°",
    "12345, 800, 12340°",
    "2, 0.5, 2.00°",
    "1.234e-12, 3e-13, 1.23e-12°",
    "6.1234, NaN, 6.12°"
  })
  void aValueHasTheDigitsThatItsUncertaintyAllows(
      double value, double uncertainty, String expected) {
    assertThat(new Quantity("Angle (°)").of(value, uncertainty)).isEqualTo(expected);
  }
}
