package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;

/** Band tables written from formulas. */
final class BandTables {
  static final BandPlot.Settings SETTINGS = looking(sized(180, 120, 96));

  final List<Object[]> rows = new ArrayList<>();

  /** The line x − 4 ± 1.5 on 0…10, which excludes 0 below 2.5 and above 5.5. */
  static BandTables ramp() {
    return new BandTables().curve("a − b", "BEcs", 11, x -> x - 4, 1.5);
  }

  /** A band at the positions 0, 1, …. */
  BandTables curve(String name, String band, int points, DoubleUnaryOperator f, double halfWidth) {
    for (int x = 0; x < points; x++) {
      add(name, band, x, null, f.applyAsDouble(x), halfWidth);
    }
    return this;
  }

  BandTables surface(double[] xs, double[] ys, DoubleBinaryOperator f, double halfWidth) {
    for (double x : xs) {
      for (double y : ys) {
        add("a − b", "BEcs", x, y, f.applyAsDouble(x, y), halfWidth);
      }
    }
    return this;
  }

  void add(String name, String band, double x, Double y, double centre, double halfWidth) {
    rows.add(
        ComputedTable.row(
            name,
            band,
            0.95,
            x,
            centre,
            1.0,
            centre - halfWidth,
            centre + halfWidth,
            null,
            "Time (s)",
            y,
            y == null ? null : "Depth"));
  }

  BandTables set(int row, String column, Object value) {
    rows.get(row)[Table.find(BandTable.COLUMNS, column)] = value;
    return this;
  }

  Table table() {
    return ComputedTable.of(BandTable.COLUMNS, rows);
  }

  Plot plot() {
    return plot(SETTINGS);
  }

  Plot plot(BandPlot.Settings settings) {
    return BandPlot.run(table(), null, settings, Progress.NONE);
  }

  static Appearance sized(int width, int height, int resolution) {
    return new Appearance("", "", "", width, height, resolution);
  }

  static BandPlot.Settings looking(Appearance appearance) {
    return settings(appearance, BandPlot.NullCurve.CONSTANT, "");
  }

  static BandPlot.Settings against(String nullColumn) {
    return settings(SETTINGS.appearance(), BandPlot.NullCurve.COLUMN, nullColumn);
  }

  private static BandPlot.Settings settings(
      Appearance appearance, BandPlot.NullCurve kind, String nullColumn) {
    var usual = BandPlot.Settings.DEFAULTS;
    return new BandPlot.Settings(
        appearance,
        kind,
        0,
        nullColumn,
        List.of(),
        "",
        List.of(),
        usual.maxCurves(),
        usual.units());
  }
}
