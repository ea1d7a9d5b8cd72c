package org.fdaconf.analysis.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/**
 * Reads curves that must lie on a known grid, such as null curves: one a row, or one a column
 * beside a column of the grid's positions.
 */
public final class GivenCurves {
  /** A curve and what results call it. It may still have gaps, which are NaN. */
  public record Named(String name, double[] values) {
    /** The values, once they are known to be complete. */
    public double[] complete(Grid grid, String role) {
      int gap = Gaps.first(values);
      if (gap >= 0) {
        throw new InvalidInputException(
            "The %s %s has no value at %s. Fill that in, for instance with Prepare Curves."
                .formatted(role, Text.quote(name), grid.describe(gap)));
      }
      return values;
    }
  }

  private GivenCurves() {}

  /** Whether two units are both known, and not just two spellings of one. */
  public static boolean differ(String unit, String other) {
    return !unit.isBlank() && !other.isBlank() && !spelt(unit).equals(spelt(other));
  }

  /** Equal positions are not the same places if one grid counts seconds and the other minutes. */
  public static void requireSameUnits(Grid given, String what, Grid wanted, String whose) {
    for (int i = 0; i < given.axes().size(); i++) {
      String unit = AxisTitle.of(given.axes().get(i).name()).unit();
      String other = AxisTitle.of(wanted.axes().get(i).name()).unit();
      if (differ(unit, other)) {
        throw new InvalidInputException(
            "The positions of %s are in %s, but those of %s are in %s. Give both the same positions, in the same unit."
                .formatted(what, Text.quote(unit), whose, Text.quote(other)));
      }
    }
  }

  private static String spelt(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace("°", "deg")
        .replace('μ', 'u')
        .replace("1/cm", "cm-1")
        .replaceAll("[\\s^·*.]", "")
        .replaceAll(
            "(deg)rees?|(rad)ians?|(s)ec(?:ond)?s?|(min)(?:ute)?s?|(h)(?:ou)?rs?|(d)ays?",
            "$1$2$3$4$5$6");
  }

  /** At least one curve. {@code role} is "null curve" or the like. */
  public static List<Named> read(Table table, Grid grid, String role) {
    if (table.rowCount() == 0) {
      throw new InvalidInputException(
          "The table for the " + role + " has no rows. Give it one curve a row.");
    }
    Limits.requireHeld(table.rowCount(), table.columns().size());
    List<Named> inColumns = table.rowCount() == grid.size() ? inColumns(table, grid) : List.of();
    return inColumns.isEmpty() ? inRows(table, grid, role) : inColumns;
  }

  private static List<Named> inRows(Table table, Grid grid, String role) {
    List<String> guessed = CurveColumns.guess(table.columns(), Set.of());
    if (guessed.size() < 2) {
      throw anotherGrid(role, table.rowCount() + " rows and no curve columns", grid);
    }
    CurveColumns columns = CurveColumns.of(table.columns(), guessed, Set.of());
    if (!columns.grid().matches(grid)) {
      throw anotherGrid(role, columns.grid() + firstMismatch(columns.grid(), grid), grid);
    }
    requireSameUnits(columns.grid(), "the " + role, grid, "the estimate");
    List<String> labels = columns.grid().axes().get(0).labels();
    List<String> expected = grid.axes().get(0).labels();
    if (!labels.equals(expected) && Set.copyOf(labels).equals(Set.copyOf(expected))) {
      throw anotherGrid(role, "the same columns in another order", grid);
    }
    CurveNames names = CurveNames.of(table.columns(), guessed);
    List<Named> curves = new ArrayList<>();
    table.forEachRow(
        row -> curves.add(new Named(names.name(row), columns.read(row, names.name(row)))));
    return curves;
  }

  /** Empty unless the first numeric column holds the grid's positions, in any order. */
  private static List<Named> inColumns(Table table, Grid grid) {
    List<Column> columns = table.columns();
    int[] numeric = Column.where(columns, Column::isNumeric);
    if (grid.isSurface() || numeric.length < 2) {
      return List.of();
    }
    List<double[]> rows = new ArrayList<>();
    table.forEachRow(row -> rows.add(Arrays.stream(numeric).mapToDouble(row::number).toArray()));
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    double[] positions = rows.stream().mapToDouble(row -> row[0]).toArray();
    boolean ascending =
        Arrays.stream(positions).allMatch(Double::isFinite)
            && IntStream.range(1, positions.length).allMatch(i -> positions[i - 1] < positions[i]);
    if (!ascending || !Grid.of(positions).matches(grid) || namesAreTheGrid(columns, grid)) {
      return List.of();
    }
    return IntStream.range(1, numeric.length)
        .mapToObj(
            k ->
                new Named(
                    columns.get(numeric[k]).name(),
                    rows.stream().mapToDouble(row -> row[k]).toArray()))
        .toList();
  }

  /** A square table whose rows are numbered like its columns still holds one curve a row. */
  private static boolean namesAreTheGrid(List<Column> columns, Grid grid) {
    return CurveColumns.guess(columns, Set.of()).size() == grid.size();
  }

  private static String firstMismatch(Grid given, Grid expected) {
    Axis axis = given.axes().get(0);
    Axis other = expected.axes().get(0);
    return IntStream.range(0, axis.size() == other.size() ? axis.size() : 0)
        .filter(i -> axis.position(i) != other.position(i))
        .mapToObj(
            i ->
                " (%s in place of %s)"
                    .formatted(Text.number(axis.position(i)), Text.number(other.position(i))))
        .findFirst()
        .orElse("");
  }

  private static InvalidInputException anotherGrid(String role, String found, Grid grid) {
    return new InvalidInputException(
        "The %s is on another grid: its table has %s, but %s are needed. Give one curve a row with those columns, or one a column after a column of those positions; Prepare Curves can resample."
            .formatted(role, found, grid));
  }
}
