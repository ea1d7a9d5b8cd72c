package org.fdaconf.knime.bridge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;

/** A table's history travels in column properties, which KNIME's own nodes hand on. */
final class StoredHistory {
  private static final String KEY = "org.fdaconf.history";

  /** Several columns carry it, so that it outlasts a column filter; not all, to stay small. */
  private static final int CARRIERS = 16;

  private StoredHistory() {}

  static DataTableSpec attach(Table table, DataTableSpec spec) {
    if (table.history().entries().isEmpty()) {
      return spec;
    }
    var properties =
        new DataColumnProperties(Map.of(KEY, table.history().stored(table.rowCount())));
    DataColumnSpec[] columns = spec.stream().toArray(DataColumnSpec[]::new);
    for (int i = columns.length - 1; i >= 0; i -= 1 + columns.length / CARRIERS) {
      DataColumnSpecCreator carrier = new DataColumnSpecCreator(columns[i]);
      carrier.setProperties(properties);
      columns[i] = carrier.createSpec();
    }
    return new DataTableSpec(columns);
  }

  /** Columns with different histories were joined from several tables, and so tell none. */
  static History of(DataTableSpec spec, long rowCount) {
    List<String> stored =
        spec.stream()
            .map(column -> column.getProperties().getProperty(KEY))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return stored.size() == 1 ? History.parse(stored.get(0), rowCount) : History.NONE;
  }
}
