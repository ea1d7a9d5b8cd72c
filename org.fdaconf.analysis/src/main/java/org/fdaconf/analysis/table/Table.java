package org.fdaconf.analysis.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Rows that can be read any number of times, in the same order, without all being in memory. */
public interface Table {
  List<Column> columns();

  long rowCount();

  void forEachRow(Consumer<Row> action);

  /** For an action that reads only these columns, so that the table may skip the others. */
  default void forEachRow(Set<String> used, Consumer<Row> action) {
    forEachRow(action);
  }

  default History history() {
    return History.NONE;
  }

  /** The index of a column that a setting names; {@code role} is "group column" or the like. */
  static int require(List<Column> columns, String name, String role) {
    int index = find(columns, name);
    if (index < 0) {
      throw new InvalidInputException(
          "The %s %s is not in the table. Choose one of %s."
              .formatted(role, Text.quote(name), Text.names(Column.names(columns))));
    }
    return index;
  }

  /** As {@link #require}, for a column that must hold one value in each cell. */
  static int requireScalar(List<Column> columns, String name, String role) {
    int index = require(columns, name, role);
    if (columns.get(index).type() == Column.Type.NUMBER_LIST) {
      throw new InvalidInputException(
          "The %s %s holds lists. Choose a column with one value in each cell."
              .formatted(role, Text.quote(name)));
    }
    return index;
  }

  /** The index of a column, or -1. */
  static int find(List<Column> columns, String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
