package org.fdaconf.knime.bridge;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Turns a step's table into a KNIME table, row by row. */
final class OutputTable {
  private OutputTable() {}

  /**
   * The core has one kind of integer and one of time, so a column that a step carries over from
   * {@code source} gets its exact type back from there.
   */
  static DataTableSpec specOf(List<Column> columns, @Nullable DataTableSpec source) {
    return new DataTableSpec(
        columns.stream().map(Column::name).toArray(String[]::new),
        columns.stream().map(column -> typeOf(column, source)).toArray(DataType[]::new));
  }

  static BufferedDataTable write(
      Table table, @Nullable DataTableSpec source, ExecutionContext context, Progress progress) {
    DataTableSpec spec = StoredHistory.attach(table, specOf(table.columns(), source));
    DataType[] types = typesOf(spec);
    BufferedDataContainer container = context.createDataContainer(spec);
    double rowCount = Math.max(1, (double) table.rowCount());
    AtomicLong written = new AtomicLong();
    try {
      table.forEachRow(
          row -> {
            DataCell[] cells = new DataCell[types.length];
            Arrays.setAll(cells, column -> cellOf(row.value(column), types[column]));
            container.addRowToTable(new DefaultRow(row.key(), cells));
            progress.report(written.incrementAndGet() / rowCount);
          });
    } finally {
      container.close();
    }
    return container.getTable();
  }

  static DataType[] typesOf(DataTableSpec spec) {
    return spec.stream().map(DataColumnSpec::getType).toArray(DataType[]::new);
  }

  static DataCell[] cellsOf(@Nullable Object[] values, DataType[] types) {
    DataCell[] cells = new DataCell[types.length];
    Arrays.setAll(cells, column -> cellOf(values[column], types[column]));
    return cells;
  }

  private static DataType typeOf(Column column, @Nullable DataTableSpec source) {
    DataColumnSpec original = source == null ? null : source.getColumnSpec(column.name());
    DataType carried =
        original != null && InputTable.columnOf(original).equals(column)
            ? original.getType()
            : StringCell.TYPE;
    return switch (column.type()) {
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> carried.equals(IntCell.TYPE) ? IntCell.TYPE : LongCell.TYPE;
      case TEXT -> StringCell.TYPE;
      case BOOLEAN -> BooleanCell.TYPE;
      case TIME -> carried;
      case NUMBER_LIST -> ListCell.getCollectionType(DoubleCell.TYPE);
    };
  }

  private static DataCell cellOf(@Nullable Object value, DataType type) {
    if (value == null) {
      return DataType.getMissingCell();
    }
    if (value instanceof Number number) {
      return numberCell(number, type);
    }
    if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    }
    if (value instanceof double[] list) {
      return CollectionCellFactory.createListCell(
          Arrays.stream(list).mapToObj(element -> numberCell(element, DoubleCell.TYPE)).toList());
    }
    return type.equals(StringCell.TYPE) ? new StringCell(value.toString()) : timeCell(value);
  }

  private static DataCell numberCell(Number number, DataType type) {
    if (type.equals(DoubleCell.TYPE)) {
      double value = number.doubleValue();
      return Double.isNaN(value) ? DataType.getMissingCell() : new DoubleCell(value);
    }
    return type.equals(IntCell.TYPE)
        ? new IntCell(number.intValue())
        : new LongCell(number.longValue());
  }

  private static DataCell timeCell(Object time) {
    if (time instanceof LocalDate date) {
      return LocalDateCellFactory.create(date);
    }
    if (time instanceof LocalTime clock) {
      return LocalTimeCellFactory.create(clock);
    }
    if (time instanceof LocalDateTime local) {
      return LocalDateTimeCellFactory.create(local);
    }
    return ZonedDateTimeCellFactory.create((ZonedDateTime) time);
  }
}
