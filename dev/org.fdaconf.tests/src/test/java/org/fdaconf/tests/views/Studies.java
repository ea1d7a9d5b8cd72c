package org.fdaconf.tests.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fdaconf.tests.protocol.Table;

/** Two small simulated studies, whose names would run as code if a page took them for markup. */
final class Studies {
  static final String GROUP_COLUMN = "group";
  static final String COLUMN = "<img src=x onerror=alert(1)>";
  static final String FIRST = "</script>&\"a\"";
  static final String SECOND = "{b|$1}";
  static final int GROUP_SIZE = 12;

  private Studies() {}

  /** Six labelled points. The first group is higher by 10 at the third and the fourth. */
  static Table curves() {
    List<String> points = List.of("one", "two", COLUMN, "four", "five", "six");
    return simulate(points, point -> point == 2 || point == 3 ? 10 : 0);
  }

  /** Six by four points. The first group is higher by 10 from 2 to 3 s at 3 Hz. */
  static Table surfaces() {
    List<String> points = new ArrayList<>();
    for (int point = 0; point < 24; point++) {
      points.add(surfaceColumn(point / 4 + 1, point % 4 + 1));
    }
    List<String> raised = List.of(surfaceColumn(2, 3), surfaceColumn(3, 3));
    return simulate(points, point -> raised.contains(points.get(point)) ? 10 : 0);
  }

  static String surfaceColumn(int seconds, int hertz) {
    return seconds + " s; " + hertz + " Hz";
  }

  static double mean(Table table, String group, String column) {
    return Arrays.stream(table.where(GROUP_COLUMN, group).numbers(column)).average().orElseThrow();
  }

  static double difference(Table table, String column) {
    return mean(table, FIRST, column) - mean(table, SECOND, column);
  }

  private static Table simulate(List<String> points, IntToDoubleFunction effect) {
    Table table =
        Table.of(
            Stream.concat(Stream.of(GROUP_COLUMN + ":string"), points.stream())
                .toArray(String[]::new));
    Random random = new Random(1);
    for (int curve = 0; curve < 2 * GROUP_SIZE; curve++) {
      boolean first = curve < GROUP_SIZE;
      List<Object> cells = new ArrayList<>(List.of(first ? FIRST : SECOND));
      for (int point = 0; point < points.size(); point++) {
        cells.add(random.nextGaussian() + (first ? effect.applyAsDouble(point) : 0));
      }
      table.row(cells.toArray());
    }
    return table;
  }
}
