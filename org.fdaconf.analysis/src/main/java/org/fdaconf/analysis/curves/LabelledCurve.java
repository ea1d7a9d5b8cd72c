package org.fdaconf.analysis.curves;

import java.util.List;

/**
 * One usable row of a curve table.
 *
 * @param row its place in the table, from 0
 * @param key the row's key
 * @param name as messages call it
 * @param columns the columns whose cells were read, shared by all curves
 * @param cells as typed; empty only in a column without a role
 * @param values in grid order; NaN is a gap that was kept
 */
public record LabelledCurve(
    int row, String key, String name, List<String> columns, List<String> cells, double[] values) {

  /** The cell of a column that has a role; empty for the empty name. */
  public String label(String column) {
    return column.isEmpty() ? "" : cells.get(columns.indexOf(column));
  }

  public List<String> labels(List<String> of) {
    return List.copyOf(of.stream().map(this::label).toList());
  }

  public LabelledCurve with(double[] newValues) {
    return new LabelledCurve(row, key, name, columns, cells, newValues);
  }
}
