package org.fdaconf.analysis.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Curves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpoolTest {
  /** Less than a block, whole blocks, a last part of one, and curves longer than a block. */
  @ParameterizedTest
  @CsvSource({"1, 3", "192, 1024", "700, 999", "5, 70000"})
  void givesEveryCurveBackInOrderOnEachPass(int count, int points) {
    List<double[]> curves =
        IntStream.range(0, count)
            .mapToObj(i -> IntStream.range(0, points).mapToDouble(t -> i + t / 1e6).toArray())
            .toList();
    var spool = new Spool(points);
    curves.forEach(spool::add);
    Curves.Source source = spool.finish().orElseThrow();

    for (int pass = 0; pass < 2; pass++) {
      List<double[]> read = new ArrayList<>();
      source.forEach(read::add);
      assertThat(Arrays.deepEquals(read.toArray(), curves.toArray())).isTrue();
    }
    spool.close();
  }
}
