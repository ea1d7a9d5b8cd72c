package org.fdaconf.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClocksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12 AM|0",
        "12 PM|43200",
        "1pm|46800",
        "2:30 p.m.|52200",
        "3:00:00\u202fAM|10800",
        "01:15.5|75.5",
        "-0:20|-1200",
        "1.5 hours|5400",
        "1 h 30 min|5400",
        "2 days|172800",
        "5 pM|NaN",
        "13 PM|NaN",
        "1:75|NaN"
      })
  void aTextGivesItsSeconds(String text, double seconds) {
    assertThat(Double.valueOf(Clocks.duration(text))).isEqualTo(Double.valueOf(seconds));
  }

  @Property(seed = "1", tries = 200)
  void secondsSurviveTheirText(@ForAll @IntRange(min = -400_000, max = 400_000) int seconds) {
    assertThat(Clocks.seconds(Clocks.text(seconds))).isEqualTo(seconds);
  }

  @Test
  void onlyMixedUnitsAreReadAsWords() {
    assertThat(Clocks.areInWords(List.of("30 min", "1 h"))).isTrue();
    assertThat(Clocks.areInWords(List.of("30 min", "60 min"))).isFalse();
    assertThat(Clocks.areInWords(List.of("1 s", "2 s", "100 m"))).isFalse();
  }
}
