package org.fdaconf.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;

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
            part.forEachRow(row -> action.accept(new ComputedRow("Row" + index[0]++, row::value)));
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
          table.forEachRow(row -> action.accept(new ComputedRow(key.next(), row::value)));
        });
  }

  /** The same rows, with another history. */
  public static Table withHistory(Table table, History history) {
    return new View(
        table.columns(), table.rowCount(), history, table::forEachRow, table::forEachRow);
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
              row -> {
                Object first = cells.apply(index[0]++);
                IntUnaryOperator old = i -> replaced >= 0 && i > replaced ? i : i - 1;
                action.accept(
                    new ComputedRow(row.key(), i -> i == 0 ? first : row.value(old.applyAsInt(i))));
              });
        });
  }

  /** A table that has its rows from elsewhere: whole, or for an action that uses some columns. */
  public record View(
      List<Column> columns,
      long rowCount,
      History history,
      Consumer<Consumer<Row>> rows,
      BiConsumer<Set<String>, Consumer<Row>> rowsFor)
      implements Table {
    View(List<Column> columns, long rowCount, History history, Consumer<Consumer<Row>> rows) {
      this(columns, rowCount, history, rows, (used, action) -> rows.accept(action));
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      rows.accept(action);
    }

    @Override
    public void forEachRow(Set<String> used, Consumer<Row> action) {
      rowsFor.accept(used, action);
    }
  }
}
