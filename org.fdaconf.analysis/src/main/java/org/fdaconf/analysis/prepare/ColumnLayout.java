package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/** Reads one curve a column. */
final class ColumnLayout {
  private final List<Column> columns;
  private final int[] picked;
  private final Arguments arguments;
  private final boolean counted;
  private final double[][] values;
  private final double[] x;
  private final double[] y;
  private final Tally emptyRows = new Tally();
  private int points;

  private ColumnLayout(Table table, Source source, List<String> warnings) {
    columns = table.columns();
    picked = curveColumns(columns, source, warnings);
    Limits.requireHeld(picked.length, table.rowCount());
    arguments = new Arguments(table, source, warnings);
    counted = source.argumentColumn().isEmpty();
    values = new double[picked.length][(int) table.rowCount()];
    x = new double[(int) table.rowCount()];
    y = new double[x.length];
  }

  /** Unless chosen: every numeric column, and text columns that are named like those. */
  static int[] curveColumns(List<Column> columns, Source source, List<String> warnings) {
    List<String> arguments = Arguments.names(source);
    arguments.forEach(name -> Table.require(columns, name, "argument column"));
    CurveColumns.requirePresent(columns, source.curveColumns());
    Set<String> wanted = new HashSet<>(source.curveColumns());
    if (wanted.isEmpty()) {
      wanted.addAll(CurveColumns.guess(columns, Set.copyOf(arguments)));
      columns.stream().filter(Column::isNumeric).map(Column::name).forEach(wanted::add);
      Tally others = new Tally();
      columns.stream()
          .map(Column::name)
          .filter(name -> !wanted.contains(name) && !arguments.contains(name))
          .forEach(others::add);
      others.report(warnings, "column", "left out for holding text, not only numbers");
    }
    arguments.forEach(wanted::remove);
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          "The table has no numeric column beside the argument. Choose the columns that hold one curve each.");
    }
    return IntStream.range(0, columns.size())
        .filter(i -> wanted.contains(columns.get(i).name()))
        .toArray();
  }

  static RawCurves read(Table table, Source source, List<String> warnings, Progress progress) {
    ColumnLayout layout = new ColumnLayout(table, source, warnings);
    table.forEachRow(
        row -> {
          progress.report((double) layout.points / table.rowCount());
          layout.add(row);
        });
    layout.emptyRows.report(warnings, "row", "without argument and values left out");
    if (layout.counted) {
      warnings.add(
          "No argument column is chosen, so the rows count as 1 to " + layout.points + ".");
    }
    return layout.finish();
  }

  private void add(Row row) {
    boolean empty = true;
    for (int curve = 0; curve < picked.length; curve++) {
      Column column = columns.get(picked[curve]);
      values[curve][points] =
          Cells.number(
              row,
              picked[curve],
              column,
              () -> "In %s, the column %s".formatted(row.key(), Text.quote(column.name())));
      empty &= Double.isNaN(values[curve][points]);
    }
    x[points] = counted ? points + 1 : arguments.read(row, 0);
    y[points] = arguments.read(row, 1);
    if (!Double.isNaN(x[points]) && !Double.isNaN(y[points])) {
      points++;
    } else if (empty) {
      emptyRows.add(row.key());
    } else {
      throw arguments.missing(row);
    }
  }

  private RawCurves finish() {
    List<RawCurve> curves = new ArrayList<>();
    if (points > 0) {
      Arguments.Placement placement =
          arguments.place(
              Arrays.copyOf(x, points),
              Arrays.copyOf(y, points),
              "Each curve",
              "Remove one of the two rows.");
      for (int curve = 0; curve < picked.length; curve++) {
        String name = columns.get(picked[curve]).name();
        curves.add(placement.curve(name, new Object[] {name}, values[curve]));
        values[curve] = RawCurve.LINE; // Frees the unsorted copy.
      }
    }
    return arguments.finish(List.of(Column.text(PrepareCurves.CURVE)), curves);
  }
}
