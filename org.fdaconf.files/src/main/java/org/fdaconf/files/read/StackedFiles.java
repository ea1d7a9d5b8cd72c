package org.fdaconf.files.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.JoinedColumns;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.jspecify.annotations.Nullable;

/** The rows of several files as one table, with the columns that any of them has. */
final class StackedFiles implements Headings.Headed {
  private final JoinedColumns columns = new JoinedColumns();
  private final List<Part> parts = new ArrayList<>();

  /** {@code places} says where each of the table's columns, and then each label, belongs. */
  private record Part(Table table, Gathering.Origin origin, int[] places) {}

  void add(Table table, Gathering.Origin origin) {
    parts.add(new Part(table, origin, columns.place(table.columns(), origin.labelNames())));
  }

  @Override
  public Headings headings() {
    return Headings.of(parts.get(0).table);
  }

  @Override
  public List<Column> columns() {
    return columns.list();
  }

  @Override
  public long rowCount() {
    return parts.stream().mapToLong(part -> part.table.rowCount()).sum();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    for (Part part : parts) {
      int[] sources = new int[columns().size()];
      for (int i = 0; i < part.places.length; i++) {
        sources[part.places[i]] = i + 1;
      }
      part.table.forEachRow(row -> action.accept(new StackedRow(row, part, sources, columns)));
    }
  }

  /** The {@code sources} count from 1, so that 0 marks a column that this file lacks. */
  private record StackedRow(Row row, Part part, int[] sources, JoinedColumns columns)
      implements Row {

    @Override
    public String key() {
      return part.origin.name().isEmpty() ? row.key() : row.key() + " of " + part.origin.name();
    }

    @Override
    public double number(int column) {
      int source = sources[column] - 1;
      return source < 0 || source >= part.table.columns().size() ? Double.NaN : row.number(source);
    }

    @Override
    public @Nullable Object value(int column) {
      int source = sources[column] - 1;
      int label = source - part.table.columns().size();
      if (label >= 0) {
        return part.origin.labels().get(label).getValue();
      }
      return source < 0 ? null : columns.cell(column, row.value(source));
    }
  }
}
