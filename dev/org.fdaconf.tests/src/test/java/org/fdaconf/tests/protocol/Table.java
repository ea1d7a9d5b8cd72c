package org.fdaconf.tests.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A KNIME table in plain values, without its row keys. */
public record Table(List<String> names, List<String> types, List<List<Object>> rows)
    implements Source {
  /** A table without rows, from columns such as {@code "group:string"}; the default is double. */
  public static Table of(String... columns) {
    List<String> names = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (String column : columns) {
      int colon = column.lastIndexOf(':');
      names.add(colon < 0 ? column : column.substring(0, colon));
      types.add(colon < 0 ? "double" : column.substring(colon + 1));
    }
    return new Table(names, types, new ArrayList<>());
  }

  /** Appends a row to this table. */
  public Table row(Object... cells) {
    rows.add(Arrays.asList(cells));
    return this;
  }

  public List<Object> column(String name) {
    int index = index(name);
    return rows.stream().map(row -> row.get(index)).toList();
  }

  /** A numeric column, with NaN for a missing cell. */
  public double[] numbers(String name) {
    return column(name).stream()
        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
        .toArray();
  }

  /** The rows that have a value in a column. */
  public Table where(String name, Object value) {
    int index = index(name);
    return new Table(
        names, types, rows.stream().filter(row -> value.equals(row.get(index))).toList());
  }

  private int index(String name) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException("No column \"" + name + "\" among " + names);
    }
    return names.indexOf(name);
  }
}
