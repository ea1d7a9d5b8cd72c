package org.fdaconf.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What KNIME's own nodes would do between the steps: add a column, concatenate. */
public final class Tables {
  private Tables() {}

  /** The rows of tables that have the same columns, numbered anew so that no key repeats. */
  public static Table stacked(List<Table> parts) {
    return new View(
        parts.get(0).columns(),
        parts.stream().mapToLong(Table::rowCount).sum(),
        parts.get(0).history(),
        action -> {
          long[] index = {0};
          for (Table part : parts) {
            part.forEachRow(row -> action.accept(new KeyedRow("Row" + index[0]++, row)));
          }
        });
  }

  /** The same rows, with these keys. */
  public static Table keyed(Table table, List<String> keys) {
    return new View(
        table.columns(),
        table.rowCount(),
        table.history(),
        action -> {
          var key = keys.iterator();
          table.forEachRow(row -> action.accept(new KeyedRow(key.next(), row)));
        });
  }

  /** The same rows, with another history. */
  public static Table withHistory(Table table, History history) {
    return new Traced(table, history);
  }

  /** With one text in every row of a column. */
  public static Table labelled(Table table, String column, String text) {
    return with(table, Column.text(column), index -> text);
  }

  /** With that column in front; it replaces one of the same name. */
  public static Table with(Table table, Column column, LongFunction<Object> cells) {
    int replaced = Table.find(table.columns(), column.name());
    List<Column> columns = new ArrayList<>(table.columns());
    columns.removeIf(old -> old.name().equals(column.name()));
    columns.add(0, column);
    return new View(
        columns,
        table.rowCount(),
        table.history(),
        action -> {
          long[] index = {0};
          table.forEachRow(
              row -> action.accept(new WiderRow(cells.apply(index[0]++), row, replaced)));
        });
  }

  private record Traced(Table table, History history) implements Table {
    @Override
    public List<Column> columns() {
      return table.columns();
    }

    @Override
    public long rowCount() {
      return table.rowCount();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      table.forEachRow(action);
    }

    @Override
    public void forEachRow(Set<String> used, Consumer<Row> action) {
      table.forEachRow(used, action);
    }
  }

  private record View(
      List<Column> columns, long rowCount, History history, Consumer<Consumer<Row>> rows)
      implements Table {
    @Override
    public void forEachRow(Consumer<Row> action) {
      rows.accept(action);
    }
  }

  private record KeyedRow(String key, Row row) implements Row {

    @Override
    public @Nullable Object value(int column) {
      return row.value(column);
    }
  }

  private record WiderRow(Object first, Row rest, int replaced) implements Row {
    @Override
    public String key() {
      return rest.key();
    }

    @Override
    public @Nullable Object value(int column) {
      return column == 0
          ? first
          : rest.value(replaced >= 0 && column > replaced ? column : column - 1);
    }
  }
}
