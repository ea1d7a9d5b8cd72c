package org.fdaconf.analysis.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, from which its structure is judged. */
public final class TableHead {
  private static final int MOST_CELLS = 100_000;
  private static final int MOST_ROWS = 2_000;
  private static final int FEWEST_ROWS = 12;

  private final List<Column> columns;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  public TableHead(Table table) {
    columns = table.columns();
    int wanted = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / (columns.size() + 1)));
    try {
      table.forEachRow(
          row -> {
            rows.add(IntStream.range(0, columns.size()).mapToObj(row::value).toArray());
            if (rows.size() == wanted) {
              throw new Enough();
            }
          });
    } catch (Enough enough) {
      return;
    }
  }

  public int size() {
    return rows.size();
  }

  /** Empty for a missing cell. */
  public String text(int row, int column) {
    Object cell = rows.get(row)[column];
    return cell == null ? "" : cell.toString().strip();
  }

  public List<String> texts(int column) {
    return IntStream.range(0, size()).mapToObj(row -> text(row, column)).toList();
  }

  /** A number, or the seconds of a date or time; NaN for anything else. */
  public double number(int row, int column) {
    if (rows.get(row)[column] instanceof Number number) {
      return number.doubleValue();
    }
    String text = text(row, column);
    return Cells.isNumber(text) ? Double.parseDouble(text) : Clocks.secondsOrMoment(text);
  }

  public double[] column(int column) {
    return IntStream.range(0, size()).mapToDouble(row -> number(row, column)).toArray();
  }

  public double[] row(int row, int[] picked) {
    return IntStream.of(picked).mapToDouble(column -> number(row, column)).toArray();
  }

  /** Each row's numbers in the named columns. */
  public List<double[]> rows(List<String> names) {
    Set<String> wanted = Set.copyOf(names);
    int[] picked = Column.where(columns, column -> wanted.contains(column.name()));
    return IntStream.range(0, size()).mapToObj(row -> row(row, picked)).toList();
  }

  /** A table's rows come by a callback, which only an exception can stop. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }
}
