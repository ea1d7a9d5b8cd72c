package org.fdaconf.analysis.layout;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The columns of several tables, matched by name, each of a type that holds all its cells. */
public final class JoinedColumns {
  private final List<Column> columns = new ArrayList<>();

  public List<Column> list() {
    return columns;
  }

  /** Where each of a table's columns belongs, and then each text column that is added to it. */
  public int[] place(List<Column> own, List<String> added) {
    List<Column> all = new ArrayList<>(own);
    added.forEach(name -> all.add(Column.text(free(name, own))));
    return all.stream().mapToInt(column -> place(column, all)).toArray();
  }

  /** A table's cell, as the joined column holds it. */
  public @Nullable Object cell(int column, @Nullable Object cell) {
    Column.Type type = columns.get(column).type();
    if (type == Column.Type.TEXT && cell != null) {
      return cell instanceof Double number ? Text.number(number, 17) : cell.toString();
    }
    return type == Column.Type.NUMBER && cell instanceof Long whole
        ? (Object) whole.doubleValue()
        : cell;
  }

  /** The name, changed if one of the columns has it. */
  public static String free(String name, List<Column> columns) {
    return ColumnNames.find(columns, name) < 0 ? name : free(name + " read", columns);
  }

  private int place(Column column, List<Column> siblings) {
    int index = ColumnNames.find(columns, column.name());
    Column known = index < 0 ? column : columns.get(index);
    // A table may have two names that differ only in case.
    if (index < 0
        || (!known.name().equals(column.name()) && Table.find(siblings, known.name()) >= 0)) {
      columns.add(column);
      return columns.size() - 1;
    } else if (known.type() != column.type()) {
      columns.set(
          index,
          known.isNumeric() && column.isNumeric()
              ? Column.number(known.name())
              : Column.text(known.name()));
    }
    return index;
  }
}
