package org.fdaconf.analysis.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A table whose rows are made as they are read. A null cell is missing. */
public record ComputedTable(
    List<Column> columns, long rowCount, LongFunction<@Nullable Object[]> cells) implements Table {

  /** A table of rows that exist already. */
  public static Table of(List<Column> columns, List<@Nullable Object[]> rows) {
    return new ComputedTable(columns, rows.size(), index -> rows.get((int) index));
  }

  /** The cells of one row. */
  public static @Nullable Object[] row(@Nullable Object... cells) {
    return cells;
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    double[] noPoints = {};
    new CurveTable(columns, rowCount, index -> new CurveTable.Curve(cells.apply(index), noPoints))
        .forEachRow(action);
  }
}
