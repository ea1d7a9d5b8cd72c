package org.fdaconf.knime.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.95|0.95",
        "95|0.95",
        "95 %|0.95",
        "0,99|0.99",
        "99,9|0.999",
        "0.001|0.001",
        "0,001|0.001",
        "5%|0.05",
        "0.5%|0.005",
        "1|1",
        "100|1",
        ".8|0.8"
      })
  void aProportionIsAShareOrAPercentage(String entry, double share) {
    assertThat(Numbers.proportion(entry, "Level")).isEqualTo(share);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "1.5", "950", "high", "%", ""})
  void whatIsNotPlainlyAProportionIsRefused(String entry) {
    assertThatThrownBy(() -> Numbers.proportion(entry, "Level"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"Level\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.8, 0.99",
        "0.8,0.99",
        "80,99",
        "0,8 0,99",
        "0,8; 0,99",
        "0,8, 0,99",
        "80 %, 99%",
        "0.80,.99"
      })
  void aListOfProportionsMayHaveDecimalCommas(String entry) {
    assertThat(Numbers.proportions(entry, "Levels")).containsExactly(0.8, 0.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,5|1.5", "−2|-2", "1e-12|1e-12", "1.000|1", "1234,567|1234.567", "95|95"})
  void aDecimalIsTakenAsTyped(String entry, double number) {
    assertThat(Numbers.decimal(entry, "Value")).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,000", "1.000,5", "1 000", "5%", "NaN", "1e999", "1e-999", "1d", " "})
  void aDoubtfulDecimalIsRefused(String entry) {
    assertThatThrownBy(() -> Numbers.decimal(entry, "Value"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"Value\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "10.000", "10,000", "2147483648", ""})
  void aWholeNumberIsNeverRounded(String entry) {
    assertThatThrownBy(() -> Numbers.whole(entry, "Draws"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"Draws\"");
  }

  @Test
  void theExtremesReadBack() {
    for (double number : new double[] {Double.MIN_VALUE, -Double.MAX_VALUE, 0}) {
      assertThat(Numbers.decimal(Numbers.text(number), "Value")).isEqualTo(number);
    }
    assertThat(Numbers.seed(Numbers.text(Long.MIN_VALUE), "Seed")).isEqualTo(Long.MIN_VALUE);
  }

  @Property(seed = "1")
  void noStoredNumberMovesOnItsWayThroughTheDialog(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L & ~(1L << 52));
    assertThat(Numbers.decimal(Numbers.text(number), "Value")).isEqualTo(number);
  }
}
