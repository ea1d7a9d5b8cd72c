package org.fdaconf.core.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the reference files, which were computed with mpmath. */
class ReferenceTailsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void weightedChiSquareHoldsAtAnyScale(double scale) {
    for (CSVRecord row : rows("weighted-chi-square.csv")) {
      check(WeightedChiSquare.of(weights(row, scale)), row, scale, 1e-9);
    }
  }

  /** The file has six digits. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void weightedFHoldsAtAnyScale(double scale) {
    for (CSVRecord row : rows("weighted-f.csv")) {
      check(WeightedF.of(weights(row, scale), Double.parseDouble(row.get("df"))), row, scale, 1e-5);
    }
  }

  /** src/test/python/weighted_f_far.py wrote these, by convolving densities. */
  @Test
  void weightedFHoldsFarOut() {
    for (CSVRecord row : rows("weighted-f-far.csv")) {
      WeightedF sum = WeightedF.of(named(row.get("weights")), Double.parseDouble(row.get("df")));
      double x = Double.parseDouble(row.get("x"));
      double logTail = Double.parseDouble(row.get("log_upper_tail"));
      assertThat(sum.logUpperTail(x)).as("%s", row.toList()).isCloseTo(logTail, within(1e-6));
    }
  }

  private static double[] named(String name) {
    String[] words = name.split(" ");
    return IntStream.range(0, Integer.parseInt(words[1]))
        .mapToDouble(
            j ->
                switch (words[0]) {
                  case "harmonic" -> 1.0 / (j + 1);
                  case "spike" -> j == 0 ? 1 : 0.01;
                  case "decades" -> Math.pow(10, -j);
                  default -> 1;
                })
        .toArray();
  }

  private static List<CSVRecord> rows(String file) {
    List<CSVRecord> rows = TestFiles.records(TestFiles.reference(file));
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static double[] weights(CSVRecord row, double scale) {
    return Arrays.stream(row.get("weights").split(" "))
        .mapToDouble(weight -> Double.parseDouble(weight) * scale)
        .toArray();
  }

  private static void check(WeightedSum sum, CSVRecord row, double scale, double tolerance) {
    BigDecimal tail = new BigDecimal(row.get("upper_tail"));
    double expected = Math.log(tail.unscaledValue().doubleValue()) - tail.scale() * Math.log(10);
    assertThat(sum.logUpperTail(Double.parseDouble(row.get("x")) * scale))
        .as("row %d", row.getRecordNumber())
        .isCloseTo(expected, within(tolerance));
  }
}
