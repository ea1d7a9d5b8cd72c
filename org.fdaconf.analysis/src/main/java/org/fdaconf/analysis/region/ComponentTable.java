package org.fdaconf.analysis.region;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.regionset.RegionSet;
import org.jspecify.annotations.Nullable;

/** A rectangle taken apart: simultaneous intervals for ⟨θ, vⱼ⟩, one row for each component. */
public final class ComponentTable {
  public static final List<Column> COLUMNS =
      List.of(
          Column.text(BandTable.COMPARISON),
          Column.text("Region"),
          Column.number(BandTable.LEVEL),
          Column.integer("Component"),
          Column.number("Eigenvalue"),
          Column.number("Variance share"),
          Column.number("Coefficient"),
          Column.number(BandTable.LOWER),
          Column.number(BandTable.UPPER),
          Column.number("Score"),
          Column.number("Score bound"),
          Column.bool("Excludes zero"));

  private ComponentTable() {}

  public static Table of(RegionSet set) {
    double[] eigenvalues = set.estimate().eigenvalues(set.components());
    double total = set.estimate().totalVariance();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Rectangle rectangle : set.rectangles()) {
      double[] coefficients = rectangle.coefficients(new double[set.estimate().grid().size()]);
      double[] radii = rectangle.radii();
      double[] bounds = rectangle.scoreBounds();
      for (int j = 0; j < radii.length; j++) {
        rows.add(
            ComputedTable.row(
                set.estimate().label(),
                rectangle.type().symbol(),
                rectangle.level(),
                j + 1L,
                eigenvalues[j],
                eigenvalues[j] / total,
                coefficients[j],
                coefficients[j] - radii[j],
                coefficients[j] + radii[j],
                coefficients[j] / Math.sqrt(eigenvalues[j]),
                bounds[j],
                Math.abs(coefficients[j]) > radii[j]));
      }
    }
    return ComputedTable.of(COLUMNS, rows);
  }
}
