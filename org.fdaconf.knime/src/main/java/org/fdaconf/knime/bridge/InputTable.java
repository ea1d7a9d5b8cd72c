package org.fdaconf.knime.bridge;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table as the core reads it: one row at a time, and never all at once. */
public final class InputTable implements Table {
  private final BufferedDataTable table;
  private final Runnable checkCancelled;
  private final List<Column> columns;
  private final List<CellKind> kinds;

  InputTable(BufferedDataTable table, Runnable checkCancelled) {
    this.table = table;
    this.checkCancelled = checkCancelled;
    DataTableSpec spec = table.getDataTableSpec();
    columns = columnsOf(spec);
    kinds = kindsOf(spec);
  }

  /** For a dialog, whose reading nobody cancels. */
  public static Table of(BufferedDataTable table) {
    return new InputTable(table, () -> {});
  }

  public static List<Column> columnsOf(DataTableSpec spec) {
    return spec.stream().map(InputTable::columnOf).toList();
  }

  /** For rows that arrive one by one. */
  static Function<DataRow, Row> reader(DataTableSpec spec) {
    List<CellKind> kinds = kindsOf(spec);
    return row -> new KnimeRow(row, kinds);
  }

  private static List<CellKind> kindsOf(DataTableSpec spec) {
    return spec.stream().map(column -> CellKind.of(column.getType())).toList();
  }

  public static Column columnOf(DataColumnSpec spec) {
    return new Column(spec.getName(), CellKind.of(spec.getType()).type());
  }

  /** A cell's name as a step sees it, so that a dialog offers the names that the step knows. */
  public static @Nullable String textOf(DataCell cell) {
    return new KnimeRow(new DefaultRow("", cell), List.of(CellKind.of(cell.getType()))).text(0);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public long rowCount() {
    return table.size();
  }

  @Override
  public History history() {
    return StoredHistory.of(table.getDataTableSpec(), table.size());
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    read(table.iterator(), action);
  }

  @Override
  public void forEachRow(Set<String> used, Consumer<Row> action) {
    int[] indices = Column.where(columns, column -> used.contains(column.name()));
    // A filter that leaves nothing out would only add a look-up for each cell.
    read(
        indices.length == columns.size()
            ? table.iterator()
            : table.filter(TableFilter.materializeCols(indices)).iterator(),
        action);
  }

  private void read(CloseableRowIterator rows, Consumer<Row> action) {
    try (rows) {
      while (rows.hasNext()) {
        checkCancelled.run();
        action.accept(new KnimeRow(rows.next(), kinds));
      }
    }
  }

  private record KnimeRow(DataRow row, List<CellKind> kinds) implements Row {
    @Override
    public String key() {
      return row.getKey().getString();
    }

    @Override
    public @Nullable Object value(int column) {
      DataCell cell = row.getCell(column);
      return cell.isMissing() ? null : kinds.get(column).reader().apply(cell);
    }

    @Override
    public double number(int column) {
      // Large tables are read through here, so plain numbers are not boxed.
      return row.getCell(column) instanceof DoubleValue cell
          ? cell.getDoubleValue()
          : Row.super.number(column);
    }
  }
}
