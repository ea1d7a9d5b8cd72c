package org.fdaconf.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.core.Band;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.jspecify.annotations.Nullable;

/**
 * One row for each band and point. The columns never vary, so that tables can be concatenated;
 * those of the second axis are missing unless the grid is a surface, and a one-sided band lacks one
 * of its limits.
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

  /** With {@link #UPPER_MARGIN}, added to the bands that are about equivalence. */
  public static final String LOWER_MARGIN = "Lower margin";

  public static final String UPPER_MARGIN = "Upper margin";

  /** Where a band table has it: the p-value of its comparison against zero. */
  public static final String P = "p";

  /** Where a band table has it: the method that gave {@link #P}. */
  public static final String TEST = "Test";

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

  public static final List<Column> TESTED_COLUMNS =
      Stream.concat(COLUMNS.stream(), Stream.of(Column.number(P), Column.text(TEST))).toList();

  private BandTable() {}

  /** The table of bands around one estimate. */
  public static ComputedTable of(Estimate estimate, List<Band> bands) {
    return table(COLUMNS, estimate, bands, null, null);
  }

  /** The same with {@link #TESTED_COLUMNS}. */
  public static ComputedTable tested(
      Estimate estimate, List<Band> bands, @Nullable Double p, @Nullable String test) {
    return table(TESTED_COLUMNS, estimate, bands, p, test);
  }

  private static ComputedTable table(
      List<Column> columns,
      Estimate estimate,
      List<Band> bands,
      @Nullable Double p,
      @Nullable String test) {
    Grid grid = estimate.grid();
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    List<double[]> lower = bands.stream().map(Band::lower).toList();
    List<double[]> upper = bands.stream().map(Band::upper).toList();
    return new ComputedTable(
        columns,
        (long) bands.size() * grid.size(),
        row -> {
          int band = (int) (row / grid.size());
          int point = (int) (row % grid.size());

          @Nullable Object[] cells =
              ComputedTable.row(
                  estimate.label(),
                  bands.get(band).type().symbol(),
                  bands.get(band).level(),
                  grid.position(point, 0),
                  centre[point],
                  standardError[point],
                  limit(lower.get(band)[point]),
                  limit(upper.get(band)[point]),
                  PointCells.label(grid, point),
                  grid.axes().get(0).name(),
                  PointCells.secondPosition(grid, point),
                  grid.isSurface() ? grid.axes().get(1).name() : null,
                  p,
                  test);
          return Arrays.copyOf(cells, columns.size());
        });
  }

  private static @Nullable Double limit(double edge) {
    return Double.isInfinite(edge) ? null : edge;
  }
}
