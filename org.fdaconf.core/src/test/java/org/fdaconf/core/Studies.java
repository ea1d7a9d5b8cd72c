package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.testing.Samples;

/** Short ways to write down a study. */
final class Studies {
  static final Draws FEW = Draws.defaults().withCount(199);

  private Studies() {}

  static List<String> labels(int count, IntFunction<Object> label) {
    return IntStream.range(0, count).mapToObj(label).map(Object::toString).toList();
  }

  /** One label for each character. */
  static List<String> letters(String letters) {
    return labels(letters.length(), letters::charAt);
  }

  static Curves curves(double[][] rows) {
    return Curves.partial(Grid.of(Samples.evenPositions(rows[0].length)), rows);
  }

  static Comparison compare(Factorial design, double[][] rows) {
    return design.compare(curves(rows), 0.95, FEW, Progress.NONE);
  }

  static Effect effect(Comparison comparison, String name) {
    return comparison.effects().stream()
        .filter(e -> e.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static double[] column(double[][] rows, int point) {
    return Arrays.stream(rows).mapToDouble(row -> row[point]).toArray();
  }
}
