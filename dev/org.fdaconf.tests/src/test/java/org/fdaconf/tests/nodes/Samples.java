package org.fdaconf.tests.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.tests.protocol.Table;

/** Small seeded tables on the grid 1…12, on which every setting makes a difference. */
final class Samples {
  static final int POINTS = 12;

  private Samples() {}

  /** Eight subjects in each of the groups a, b and c, which lie 0, 1 and 2 above zero. */
  static Table curves() {
    Table table = withPoints(POINTS, "subject:string", "group:string", "site:int", "dose:int");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 24; i++) {
      List<Object> cells =
          new ArrayList<>(
              List.of("s" + i / 3, "abc".substring(i % 3, i % 3 + 1), 1 + random.nextInt(3), i));
      double walk = i % 3;
      for (int t = 1; t <= POINTS; t++) {
        walk += random.nextDouble() - 0.5;
        cells.add(i == 0 && t == 5 ? null : walk);
      }
      table.row(cells.toArray());
    }
    return table;
  }

  /** Three curves, one value a row. Curve k starts at time 10 + k, and "row" makes surfaces. */
  static Table longForm(int surfaceRows) {
    Table table = Table.of("id:string", "time", "row", "value");
    for (int k = 0; k < 3; k++) {
      for (int row = 0; row < surfaceRows; row++) {
        for (int t = 0; t < POINTS; t++) {
          double start = surfaceRows == 1 ? 10 + k : 10;
          table.row("c" + k, start + t, (double) row, Math.sin(k + t + row));
        }
      }
    }
    return table;
  }

  /** One curve a column, below a row of numbered labels and beside their mean. */
  static Table inColumns() {
    Table table = Table.of("t", "dry_1", "dry_2", "wet_1", "Mean").row(0.0, 7.0, 8.0, 9.0, 8.0);
    IntStream.rangeClosed(1, POINTS)
        .forEach(t -> table.row(1.0 * t, 1.0 / t, 2.0 / t, 6.0 / t, 3.0 / t));
    return table;
  }

  static Table lists() {
    return Table.of("list:list", "vector:vector")
        .row(List.of(1.0, 2.0, 4.0), new double[] {3, 2, 1})
        .row(List.of(2.0, 3.0, 3.0), new double[] {5, 3, 0});
  }

  /** Brownian motion's covariance, min(s, t). */
  static Table covariance(int points) {
    Table table = withPoints(points, "name:string");
    for (int s = 1; s <= points; s++) {
      List<Object> cells = new ArrayList<>(List.of("row " + s));
      for (int t = 1; t <= points; t++) {
        cells.add((double) Math.min(s, t));
      }
      table.row(cells.toArray());
    }
    return table;
  }

  /** The curves t and −t, one a column. */
  static Table estimates() {
    Table table = Table.of("t", "Estimate", "other");
    IntStream.rangeClosed(1, POINTS).forEach(t -> table.row(1.0 * t, 1.0 * t, -1.0 * t));
    return table;
  }

  static Table constantCurve(double value) {
    return withPoints(POINTS).row(Stream.generate(() -> value).limit(POINTS).toArray());
  }

  static Table withoutRows(Table table) {
    return new Table(table.names(), table.types(), new ArrayList<>());
  }

  static Table without(String column, Table table) {
    int index = table.names().indexOf(column);
    return new Table(
        without(index, table.names()),
        without(index, table.types()),
        table.rows().stream().map(row -> without(index, row)).toList());
  }

  private static <T> List<T> without(int index, List<T> items) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(index);
    return rest;
  }

  static Table withPoints(int count, String... first) {
    Stream<String> points = IntStream.rangeClosed(1, count).mapToObj(t -> "t_" + t);
    return Table.of(Stream.concat(Stream.of(first), points).toArray(String[]::new));
  }
}
