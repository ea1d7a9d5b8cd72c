package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.result.PointCells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.GroupMean;

/** An estimate as ordinary tables. */
public final class EstimateTables {
  private static final String COMPONENT = "Component";

  public static final List<Column> ESTIMATE =
      List.of(
          Column.text(BandTable.COMPARISON),
          Column.number(BandTable.POSITION),
          Column.number(BandTable.ESTIMATE),
          Column.number(BandTable.STANDARD_ERROR),
          Column.number("Effect size"),
          Column.number("First group mean"),
          Column.number("Second group mean"),
          Column.text(BandTable.LABEL),
          Column.number(BandTable.POSITION_2));

  public static final List<Column> EIGENVALUES =
      List.of(
          Column.integer(COMPONENT),
          Column.number("Eigenvalue"),
          Column.number("Variance share"),
          Column.number("Cumulative share"));

  private EstimateTables() {}

  public static Table estimate(Estimate estimate) {
    Grid grid = estimate.grid();
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    double[] effectSize = estimate.effectSize().orElse(null);
    List<double[]> means = estimate.groups().stream().map(GroupMean::mean).toList();
    return new ComputedTable(
        ESTIMATE,
        grid.size(),
        row -> {
          int point = (int) row;
          return ComputedTable.row(
              estimate.label(),
              grid.position(point, 0),
              centre[point],
              standardError[point],
              effectSize == null || standardError[point] == 0 ? null : effectSize[point],
              means.isEmpty() ? null : means.get(0)[point],
              means.size() < 2 ? null : means.get(1)[point],
              PointCells.label(grid, point),
              PointCells.secondPosition(grid, point));
        });
  }

  /** On a large estimate, a few components take far less time than all. */
  public static Table eigenvalues(Estimate estimate, Components listed) {
    double[] eigenvalues = estimate.eigenvalues(listed.resolve(estimate));
    double[] cumulative = eigenvalues.clone();
    for (int j = 1; j < cumulative.length; j++) {
      cumulative[j] += cumulative[j - 1];
    }
    // All of them end at a share of exactly 1.
    boolean all = estimate.eigenvalues(cumulative.length + 1).length == cumulative.length;
    double total = all ? cumulative[cumulative.length - 1] : estimate.totalVariance();
    return new ComputedTable(
        EIGENVALUES,
        eigenvalues.length,
        row -> {
          int j = (int) row;
          return ComputedTable.row(
              row + 1, eigenvalues[j], eigenvalues[j] / total, cumulative[j] / total);
        });
  }

  public static List<Column> eigenfunctionColumns(List<String> curveColumns) {
    String first = COMPONENT;
    while (curveColumns.contains(first)) {
      first += " #";
    }
    List<Column> columns = new ArrayList<>(List.of(Column.integer(first)));
    curveColumns.forEach(name -> columns.add(Column.number(name)));
    return columns;
  }

  static Table eigenfunctions(
      Estimate estimate, Components listed, List<String> estimated, List<String> all) {
    Set<String> has = Set.copyOf(estimated);
    int[] places = IntStream.range(0, all.size()).filter(i -> has.contains(all.get(i))).toArray();
    return new CurveTable(
        eigenfunctionColumns(all),
        listed.resolve(estimate),
        row -> {
          double[] own = estimate.eigenfunction((int) row);
          double[] cells = new double[all.size()];
          Arrays.fill(cells, Double.NaN);
          IntStream.range(0, own.length).forEach(point -> cells[places[point]] = own[point]);
          return new CurveTable.Curve(ComputedTable.row(row + 1), cells);
        });
  }
}
