package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.layout.LayoutGuess;
import org.fdaconf.analysis.layout.TidyTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** Reads one curve a row, from a run of columns or from a list cell. */
final class RowLayouts {
  private RowLayouts() {}

  /** Without label rows and side rows; refused where another layout fits much better. */
  static RawCurves readChecked(Table table, Source source, Notes notes, Progress progress) {
    int points =
        source.curveColumns().isEmpty()
            ? CurveColumns.guess(table.columns(), Set.of()).size()
            : source.curveColumns().size();
    Limits.requireHeld(table.rowCount(), points);
    Table tidy = TidyTable.of(table, source.rules().labelRows(), source.rules().keepAll(), notes);
    String argument =
        source.curveColumns().isEmpty() ? new LayoutGuess(tidy, Set.of()).argument() : "";
    if (!argument.isEmpty()) {
      throw LayoutGuess.doubt(argument);
    }
    // The carried columns keep the types that were announced before any row was seen.
    return readColumns(
        tidy instanceof TidyTable rows ? rows.withGivenTypes() : tidy, source, notes, progress);
  }

  static RawCurves readColumns(Table table, Source source, Notes notes, Progress progress) {
    CurveColumns points = CurveColumns.of(table.columns(), source.curveColumns(), Set.of());
    notes.addAll(points.notes());
    Grid grid = points.grid();
    Limits.requireHeld(table.rowCount(), grid.size());
    double[] x = grid.axes().get(0).positions();
    double[] y = grid.isSurface() ? grid.axes().get(1).positions() : RawCurve.LINE;
    int[] carried = carried(table.columns(), points.names());
    CurveNames names = CurveNames.of(table.columns(), points.names());
    List<RawCurve> curves = new ArrayList<>();
    table.forEachRow(
        row -> {
          progress.report((double) curves.size() / table.rowCount());
          String name = names.name(row);
          curves.add(new RawCurve(name, cells(row, carried), x, y, points.read(row, name)));
        });
    List<Dimension> dimensions = grid.axes().stream().map(Dimension::of).toList();
    return new RawCurves(columns(table.columns(), carried), curves, dimensions);
  }

  static RawCurves readLists(Table table, Source source, Progress progress) {
    int index = listColumn(table.columns(), source);
    String column = table.columns().get(index).name();
    int[] carried = carried(table.columns(), List.of(column));
    CurveNames names = CurveNames.of(table.columns(), List.of(column));
    List<RawCurve> curves = new ArrayList<>();
    long[] held = {0};
    table.forEachRow(
        row -> {
          progress.report((double) curves.size() / table.rowCount());
          String name = names.name(row);
          double[] list = row.value(index) instanceof double[] cell ? cell : new double[0];
          Limits.requirePoints(list.length);
          held[0] += list.length;
          Limits.requireHeld(table.rowCount(), held[0] / (curves.size() + 1));
          double[] before = curves.isEmpty() ? new double[0] : curves.get(curves.size() - 1).x();
          double[] x = before.length == list.length ? before : positions(source, list.length);
          double[] values = ascending(list, source, name);
          curves.add(new RawCurve(name, cells(row, carried), x, RawCurve.LINE, values));
        });
    return new RawCurves(
        columns(table.columns(), carried), curves, List.of(Dimension.named("Position")));
  }

  static int listColumn(List<Column> columns, Source source) {
    if (!source.valueColumn().isEmpty()) {
      Table.require(columns, source.valueColumn(), "list column");
    }
    List<String> lists =
        columns.stream()
            .filter(column -> column.type() == Column.Type.NUMBER_LIST)
            .map(Column::name)
            .toList();
    if (lists.isEmpty()) {
      throw new InvalidInputException(
          "The table has no column of number lists or vectors. Choose another layout.");
    }
    String name =
        source.valueColumn().isEmpty() && lists.size() == 1 ? lists.get(0) : source.valueColumn();
    if (!lists.contains(name)) {
      throw new InvalidInputException(
          "Choose the column whose lists are the curves, from " + Text.names(lists) + ".");
    }
    return Table.find(columns, name);
  }

  /** The columns that are not used for the curve. */
  static int[] carried(List<Column> columns, List<String> used) {
    Set<String> names = new HashSet<>(used);
    return Column.where(columns, column -> !names.contains(column.name()));
  }

  static List<Column> columns(List<Column> columns, int[] indices) {
    return Arrays.stream(indices).mapToObj(columns::get).toList();
  }

  private static Object[] cells(Row row, int[] indices) {
    return Arrays.stream(indices).mapToObj(row::value).toArray();
  }

  private static double[] positions(Source source, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> source.start() + i * source.step())
        .sorted()
        .toArray();
  }

  private static double[] ascending(double[] list, Source source, String name) {
    double[] values = new double[list.length];
    for (int i = 0; i < list.length; i++) {
      int element = i + 1;
      values[source.step() > 0 ? i : list.length - element] =
          Cells.finiteOrMissing(
              list[i], () -> "In the curve %s, element %s".formatted(Text.quote(name), element));
    }
    return values;
  }
}
