package org.fdaconf.analysis.result;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;

/**
 * One row for each band and point. The columns never vary, so that tables can be concatenated;
 * those of the second axis are missing unless the grid is a surface.
 */
public final class BandTable {
  public static final String COMPARISON = "Comparison";
  public static final String BAND = "Band";
  public static final String LEVEL = "Level";
  public static final String POSITION = "Position";
  public static final String POSITION_2 = "Position 2";
  public static final String LABEL = "Label";
  public static final String ESTIMATE = "Estimate";
  public static final String STANDARD_ERROR = "Standard error";
  public static final String LOWER = "Lower";
  public static final String UPPER = "Upper";
  public static final String AXIS = "Axis";
  public static final String AXIS_2 = "Axis 2";

  public static final List<Column> COLUMNS =
      List.of(
          Column.text(COMPARISON),
          Column.text(BAND),
          Column.number(LEVEL),
          Column.number(POSITION),
          Column.number(ESTIMATE),
          Column.number(STANDARD_ERROR),
          Column.number(LOWER),
          Column.number(UPPER),
          Column.text(LABEL),
          Column.text(AXIS),
          Column.number(POSITION_2),
          Column.text(AXIS_2));

  private BandTable() {}

  /** The table of bands around one estimate. */
  public static Table of(Estimate estimate, List<Band> bands) {
    Grid grid = estimate.grid();
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    List<double[]> halfWidths = new ArrayList<>();
    bands.forEach(band -> halfWidths.add(band.halfWidth()));
    return new ComputedTable(
        COLUMNS,
        (long) bands.size() * grid.size(),
        row -> {
          int band = (int) (row / grid.size());
          int point = (int) (row % grid.size());
          double halfWidth = halfWidths.get(band)[point];
          return ComputedTable.row(
              estimate.label(),
              bands.get(band).type().symbol(),
              bands.get(band).level(),
              grid.position(point, 0),
              centre[point],
              standardError[point],
              centre[point] - halfWidth,
              centre[point] + halfWidth,
              PointCells.label(grid, point),
              grid.axes().get(0).name(),
              PointCells.secondPosition(grid, point),
              grid.isSurface() ? grid.axes().get(1).name() : null);
        });
  }
}
