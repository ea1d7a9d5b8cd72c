package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;

/** All usable curves of a table, in its order, for a step that needs them together. */
public record LabelledCurves(CurveScan scan, List<LabelledCurve> list) {

  /** {@code curveColumns} is empty for a guess. */
  public static LabelledCurves read(
      Table table,
      List<String> curveColumns,
      Roles roles,
      MissingValues missing,
      Purpose purpose,
      Progress progress) {
    var scan = new CurveScan(table.columns(), curveColumns, roles, missing, purpose);
    Limits.requireHeld(table.rowCount(), scan.grid().size());
    List<LabelledCurve> curves = new ArrayList<>();
    scan.forEach(table, progress, curves::add);
    return new LabelledCurves(scan, curves);
  }

  public List<String> names() {
    return list.stream().map(LabelledCurve::name).toList();
  }

  /** Each curve's cell in a column that has a role. */
  public List<String> labels(String column) {
    return list.stream().map(curve -> curve.label(column)).toList();
  }

  public List<double[]> values() {
    return list.stream().map(LabelledCurve::values).toList();
  }

  public Curves curves() {
    return scan.hasGaps()
        ? Curves.partial(scan.grid(), values().toArray(double[][]::new))
        : Curves.streamed(scan.grid(), list.size(), values()::forEach);
  }
}
