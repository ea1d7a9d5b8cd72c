package org.fdaconf.analysis.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Splits a table by the values of one column, which the parts no longer have. */
public final class Parts {
  /** Small parts are read together up to this many cells; a larger one is streamed by itself. */
  private static final long BATCH_CELLS = 1_000_000;

  private static final Comparator<String> NUMBERS_THEN_TEXTS =
      Comparator.<String>comparingDouble(
              value -> Cells.isNumber(value) ? Double.parseDouble(value) : Double.POSITIVE_INFINITY)
          .thenComparing(Comparator.naturalOrder());

  private final Table table;
  private final int by;
  private final List<Column> columns;
  private final Map<String, Long> counts = new HashMap<>();

  public Parts(Table table, String column, List<String> warnings) {
    this.table = table;
    by = Table.require(table.columns(), column, "column to split by");
    columns = new ArrayList<>(table.columns());
    columns.remove(by);
    Tally unassigned = new Tally();
    table.forEachRow(
        row -> {
          String value = row.text(by);
          if (value == null) {
            unassigned.add(row.key());
          } else {
            counts.merge(value, 1L, Long::sum);
          }
        });
    if (counts.isEmpty()) {
      throw new InvalidInputException(
          "The column to split by, " + Text.quote(column) + ", is empty. Choose another.");
    }
    unassigned.report(warnings, "row", "left out for an empty " + Text.quote(column));
  }

  /** In the order of the values, whatever that of the rows. */
  public void forEach(BiConsumer<String, Table> action) {
    List<String> values = counts.keySet().stream().sorted(NUMBERS_THEN_TEXTS).toList();
    Map<String, List<Row>> batch = Map.of();
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      if (!batch.containsKey(value)) {
        batch = load(values.subList(i, values.size()));
      }
      action.accept(value, new Part(value, batch.get(value)));
    }
  }

  /** The rows of as many of the first values as fit. */
  private Map<String, List<Row>> load(List<String> values) {
    Map<String, List<Row>> batch = new HashMap<>();
    long cells = 0;
    for (String value : values) {
      cells += counts.getOrDefault(value, 0L) * table.columns().size();
      if (cells > BATCH_CELLS) {
        break;
      }
      batch.put(value, new ArrayList<>());
    }
    if (!batch.isEmpty()) {
      table.forEachRow(
          row -> {
            List<Row> rows = batch.get(row.text(by));
            if (rows != null) {
              rows.add(copy(row));
            }
          });
    }
    return batch;
  }

  private Row copy(Row row) {
    return new HeldRow(
        row.key(),
        IntStream.range(0, columns.size()).mapToObj(i -> row.value(i < by ? i : i + 1)).toArray());
  }

  private record HeldRow(String key, @Nullable Object[] cells) implements Row {
    @Override
    public @Nullable Object value(int column) {
      return cells[column];
    }
  }

  private final class Part implements Table {
    private final String value;
    private final @Nullable List<Row> held;

    Part(String value, @Nullable List<Row> held) {
      this.value = value;
      this.held = held;
    }

    @Override
    public List<Column> columns() {
      return columns;
    }

    @Override
    public long rowCount() {
      return counts.getOrDefault(value, 0L);
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      if (held != null) {
        held.forEach(action);
        return;
      }
      table.forEachRow(
          row -> {
            if (value.equals(row.text(by))) {
              action.accept(copy(row));
            }
          });
    }
  }
}
