package org.fdaconf.analysis.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Splits a table by the values of one column, which the parts no longer have. */
public final class Parts {
  /** Parts are read together up to this many cells; a larger one is streamed by itself. */
  private static final long BATCH_CELLS =
      Math.min(Limits.MAX_KEPT_VALUES, Runtime.getRuntime().maxMemory() / 128);

  private static final Comparator<String> NUMBERS_THEN_TEXTS =
      Comparator.<String>comparingDouble(
              value -> Cells.isNumber(value) ? Double.parseDouble(value) : Double.POSITIVE_INFINITY)
          .thenComparing(Comparator.naturalOrder());

  private static final NoteKind UNASSIGNED =
      NoteKind.warning("rows-unassigned", "{count row} left out for an empty %s: {names}.")
          .exclusion();

  private final Table table;
  private final int by;
  private final long batchCells;
  private final List<Column> columns;
  private final Map<String, Long> counts = new HashMap<>();

  /** Empty if the table is more than one batch. */
  private final Map<String, List<Row>> allHeld = new HashMap<>();

  public Parts(Table table, String column, Notes notes) {
    this(table, column, notes, BATCH_CELLS);
  }

  Parts(Table table, String column, Notes notes, long batchCells) {
    this.batchCells = batchCells;
    this.table = table;
    by = Table.requireScalar(table.columns(), column, "column to split by");
    columns = new ArrayList<>(table.columns());
    columns.remove(by);
    Tally unassigned = new Tally();
    boolean fits = table.rowCount() * table.columns().size() <= batchCells;
    table.forEachRow(
        fits ? allColumns() : Set.of(column),
        row -> {
          String value = row.text(by);
          if (value == null) {
            unassigned.add(row.key());
          } else {
            counts.merge(value, 1L, Long::sum);
            if (fits) {
              allHeld.computeIfAbsent(value, first -> new ArrayList<>()).add(copy(row));
            }
          }
        });
    if (counts.isEmpty()) {
      throw new InvalidInputException(
          "The column to split by, " + Text.quote(column) + ", is empty. Choose another.");
    }
    unassigned.report(notes, UNASSIGNED, Text.quote(column));
  }

  /** In the order of the values, whatever that of the rows. */
  public void forEach(BiConsumer<String, Table> action) {
    List<String> values = counts.keySet().stream().sorted(NUMBERS_THEN_TEXTS).toList();
    Map<String, List<Row>> batch = allHeld;
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      if (!batch.containsKey(value)) {
        batch.clear();
        batch = load(values.subList(i, values.size()));
      }
      action.accept(value, part(value, batch.get(value)));
    }
  }

  private Table part(String value, @Nullable List<Row> held) {
    BiConsumer<Set<String>, Consumer<Row>> rows =
        (used, action) -> {
          if (held == null) {
            stream(value, used, action);
          } else {
            held.forEach(action);
          }
        };
    return new Tables.View(
        columns,
        counts.getOrDefault(value, 0L),
        table.history(),
        action -> rows.accept(allColumns(), action),
        rows);
  }

  private void stream(String value, Set<String> used, Consumer<Row> action) {
    Set<String> withBy = new HashSet<>(used);
    withBy.add(table.columns().get(by).name());
    table.forEachRow(
        withBy,
        row -> {
          if (value.equals(row.text(by))) {
            action.accept(new PartRow(row, by));
          }
        });
  }

  /** The rows of as many of the first values as fit. */
  private Map<String, List<Row>> load(List<String> values) {
    Map<String, List<Row>> batch = new HashMap<>();
    long cells = 0;
    for (String value : values) {
      cells += counts.getOrDefault(value, 0L) * table.columns().size();
      if (cells > batchCells) {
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

  private Set<String> allColumns() {
    return new HashSet<>(Column.names(table.columns()));
  }

  private Row copy(Row row) {
    Row part = new PartRow(row, by);
    double[] numbers = new double[columns.size()];
    @Nullable Object[] others = new Object[columns.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (columns.get(i).type() == Column.Type.NUMBER) {
        numbers[i] = part.number(i);
      } else {
        others[i] = part.value(i);
        numbers[i] = others[i] instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return new HeldRow(row.key(), numbers, others);
  }

  /** Numbers stay primitive; {@code others} has the cells of all other kinds. */
  private record HeldRow(String key, double[] numbers, @Nullable Object[] others) implements Row {
    @Override
    public @Nullable Object value(int column) {
      return others[column] != null || Double.isNaN(numbers[column])
          ? others[column]
          : (Object) numbers[column];
    }

    @Override
    public double number(int column) {
      return numbers[column];
    }
  }

  private record PartRow(Row row, int by) implements Row {
    @Override
    public String key() {
      return row.key();
    }

    @Override
    public @Nullable Object value(int column) {
      return row.value(column < by ? column : column + 1);
    }

    @Override
    public double number(int column) {
      return row.number(column < by ? column : column + 1);
    }
  }
}
