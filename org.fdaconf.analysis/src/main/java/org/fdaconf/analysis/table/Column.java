package org.fdaconf.analysis.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A column's name, and what its cells hold. */
public record Column(String name, Type type) {
  /** The kinds of cell, each with the Java type that {@link Row#value} gives. */
  public enum Type {
    /** {@code Double}. */
    NUMBER,
    /** {@code Long}. */
    INTEGER,
    /** {@code String}; also any cell of a kind not listed here, as it prints. */
    TEXT,
    /** {@code Boolean}. */
    BOOLEAN,
    /** {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@code ZonedDateTime}. */
    TIME,
    /** {@code double[]}, with NaN for a missing element. */
    NUMBER_LIST
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column bool(String name) {
    return new Column(name, Type.BOOLEAN);
  }

  public static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }

  /** The indices of the columns that pass the test. */
  public static int[] where(List<Column> columns, Predicate<Column> test) {
    return IntStream.range(0, columns.size()).filter(i -> test.test(columns.get(i))).toArray();
  }

  public boolean isNumeric() {
    return type == Type.NUMBER || type == Type.INTEGER;
  }
}
