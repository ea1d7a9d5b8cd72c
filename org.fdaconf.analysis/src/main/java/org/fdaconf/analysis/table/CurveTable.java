package org.fdaconf.analysis.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A table of label columns and then a curve's points, which stay in their primitive array. */
public record CurveTable(List<Column> columns, long rowCount, LongFunction<Curve> curves)
    implements Table {

  /** One row's cells. A missing value is NaN. */
  public record Curve(@Nullable Object[] labels, double[] values) {}

  @Override
  public void forEachRow(Consumer<Row> action) {
    for (long index = 0; index < rowCount; index++) {
      Curve curve = curves.apply(index);
      action.accept(new CurveRow(index, curve.labels(), curve.values()));
    }
  }

  private record CurveRow(long index, @Nullable Object[] labels, double[] values) implements Row {
    @Override
    public String key() {
      return "Row" + index;
    }

    @Override
    public @Nullable Object value(int column) {
      if (column < labels.length) {
        return labels[column];
      }
      double value = values[column - labels.length];
      return Double.isNaN(value) ? null : value;
    }

    @Override
    public double number(int column) {
      return column < labels.length ? Row.super.number(column) : values[column - labels.length];
    }
  }
}
