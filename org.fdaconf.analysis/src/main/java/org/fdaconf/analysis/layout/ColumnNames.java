package org.fdaconf.analysis.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;

/** Finds the columns that a user names, who may spell them in another letter case. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The index of the column of this name, or of the only one that differs in case; or -1. */
  public static int find(List<Column> columns, String name) {
    int exact = Table.find(columns, name);
    if (exact >= 0 || name.isEmpty()) {
      return exact;
    }
    String typed = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    int[] alike = Column.where(columns, column -> column.name().equalsIgnoreCase(typed));
    return alike.length == 1 ? alike[0] : -1;
  }

  /** As {@link #find}, for a column that must be there; see {@link Table#require}. */
  public static int require(List<Column> columns, String name, String role) {
    int index = find(columns, name);
    return index >= 0 ? index : Table.require(columns, name, role);
  }

  /** The table's spelling. Any header cell of the first column names it. */
  public static String spelt(Table table, String name) {
    List<Column> columns = table.columns();
    int index = find(columns, name);
    if (index < 0 && !name.isEmpty() && !columns.isEmpty()) {
      List<String> cells = Headings.of(table).of(columns.get(0).name()).labels();
      index = cells.stream().anyMatch(name::equalsIgnoreCase) ? 0 : -1;
    }
    return index < 0 ? name : columns.get(index).name();
  }

  /** The columns that FIRST:LAST or A,B,C names; none for no text. A name may hold a colon. */
  public static List<String> range(String choice, List<Column> columns) {
    if (choice.isEmpty()) {
      return List.of();
    }
    List<String> names = Column.names(columns);
    if (find(columns, choice) >= 0) {
      return List.of(names.get(find(columns, choice)));
    }
    for (int at = choice.indexOf(':'); at >= 0; at = choice.indexOf(':', at + 1)) {
      int first = find(columns, choice.substring(0, at).strip());
      int last = find(columns, choice.substring(at + 1).strip());
      if (first >= 0 && last >= 0) {
        return names.subList(Math.min(first, last), Math.max(first, last) + 1);
      }
    }
    boolean listed = Stream.of(choice.split(",", -1)).allMatch(n -> find(columns, n.strip()) >= 0);
    return Stream.of(choice.split(choice.contains(":") && !listed ? ":" : ",", -1))
        .map(name -> names.get(require(columns, name.strip(), "curve column")))
        .toList();
  }

  /** The table with its columns spelt as these names spell them. */
  public static Table respelt(Table table, Collection<String> names) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (String name : names) {
      int index = find(columns, name);
      if (index >= 0 && !names.contains(columns.get(index).name())) {
        columns.set(index, new Column(name, columns.get(index).type()));
      }
    }
    return renamed(table, columns);
  }

  /** The table with these columns in place of its own. */
  public static Table renamed(Table table, List<Column> columns) {
    return columns.equals(table.columns())
        ? table
        : new View(table, columns, Headings.of(table), row -> row);
  }

  /** Some rows of a table, with that table's headings. */
  public static Table headed(Table part, Headings headings) {
    return new View(part, part.columns(), headings, row -> row);
  }

  /** The table with other cells. */
  public static Table mapped(Table table, UnaryOperator<Row> cells) {
    return new View(table, table.columns(), Headings.of(table), cells);
  }

  private record View(Table rows, List<Column> columns, Headings headings, UnaryOperator<Row> cells)
      implements Headings.Headed {
    @Override
    public History history() {
      return rows.history();
    }

    @Override
    public long rowCount() {
      return rows.rowCount();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      rows.forEachRow(row -> action.accept(cells.apply(row)));
    }
  }
}
