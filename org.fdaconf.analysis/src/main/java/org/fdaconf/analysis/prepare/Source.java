package org.fdaconf.analysis.prepare;

import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * Where a table keeps its curves. An empty name is no choice; what a layout does not use is
 * ignored.
 *
 * @param curveColumns ROWS: the points, guessed if empty. COLUMNS: the curves, by default every
 *     numeric column but the argument and the side columns
 * @param idColumns LONG: together they identify a curve
 * @param argumentColumn LONG and COLUMNS: numbers, dates or times. COLUMNS without one: 1, 2, 3…
 * @param secondArgumentColumn LONG and COLUMNS: makes surfaces
 * @param valueColumn LONG: the values. LISTS: the lists, by default the table's only list column
 * @param start LISTS: the position of the first element
 * @param step LISTS: the distance to the next element; negative for a descending grid
 */
public record Source(
    Layout layout,
    List<String> curveColumns,
    List<String> idColumns,
    String argumentColumn,
    String secondArgumentColumn,
    String valueColumn,
    double start,
    double step,
    LayoutRules rules) {

  public enum Layout {
    /** One curve a row. */
    ROWS,
    /** One curve a column. */
    COLUMNS,
    /** One value a row. */
    LONG,
    /** One curve a list or vector cell. */
    LISTS
  }

  public static final Source DEFAULTS = rows(List.of());

  public Source {
    curveColumns = List.copyOf(curveColumns);
    idColumns = List.copyOf(idColumns);
    if (layout == Layout.LISTS
        && (!Double.isFinite(start) || !Double.isFinite(step) || step == 0)) {
      throw new InvalidInputException(
          "The lists cannot start at %s with a step of %s. Give two finite numbers, and a step other than 0."
              .formatted(Text.number(start), Text.number(step)));
    }
  }

  public static Source rows(List<String> curveColumns) {
    return new Source(Layout.ROWS, curveColumns, List.of(), "", "", "", 1, 1, LayoutRules.DEFAULTS);
  }

  public static Source columns(String argument, List<String> curveColumns) {
    return new Source(
        Layout.COLUMNS, curveColumns, List.of(), argument, "", "", 1, 1, LayoutRules.DEFAULTS);
  }

  public static Source longForm(List<String> idColumns, String argument, String value) {
    return new Source(
        Layout.LONG, List.of(), idColumns, argument, "", value, 1, 1, LayoutRules.DEFAULTS);
  }

  public static Source lists(String listColumn, double start, double step) {
    return new Source(
        Layout.LISTS, List.of(), List.of(), "", "", listColumn, start, step, LayoutRules.DEFAULTS);
  }

  /** The same, if none are given. */
  public Source withCurveColumns(List<String> columns) {
    List<String> kept = columns.isEmpty() ? curveColumns : columns;
    return new Source(
        layout,
        kept,
        idColumns,
        argumentColumn,
        secondArgumentColumn,
        valueColumn,
        start,
        step,
        rules);
  }

  public Source withSecondArgument(String column) {
    return with(idColumns, column, rules);
  }

  public Source alsoIdentifiedBy(List<String> columns) {
    List<String> ids = Stream.concat(idColumns.stream(), columns.stream()).distinct().toList();
    return with(ids, secondArgumentColumn, rules);
  }

  public Source with(LayoutRules newRules) {
    return with(idColumns, secondArgumentColumn, newRules);
  }

  private Source with(List<String> ids, String second, LayoutRules newRules) {
    return new Source(
        layout, curveColumns, ids, argumentColumn, second, valueColumn, start, step, newRules);
  }
}
