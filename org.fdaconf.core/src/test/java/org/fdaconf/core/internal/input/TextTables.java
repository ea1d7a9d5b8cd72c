package org.fdaconf.core.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.Text;
import org.fdaconf.core.internal.table.Column;
import org.fdaconf.core.internal.table.ComputedTable;
import org.fdaconf.core.internal.table.Table;

/** Small tables, written as lines of cells between spaces, with "?" for a missing cell. */
public final class TextTables {
  private TextTables() {}

  /** Types its columns as KNIME's readers do: one cell that is no number makes a column text. */
  public static Table table(String... lines) {
    List<String[]> rows = Arrays.stream(lines).skip(1).map(line -> line.split(" ")).toList();
    String[] names = lines[0].split(" ");
    List<Column> columns = new ArrayList<>();
    List<Object[]> cells = rows.stream().map(row -> new Object[names.length]).toList();
    for (int c = 0; c < names.length; c++) {
      int column = c;
      boolean numeric =
          rows.stream().allMatch(r -> r[column].matches("\\?|-?(Infinity|\\d+\\.?\\d*)"));
      columns.add(numeric ? Column.number(names[c]) : Column.text(names[c]));
      for (int r = 0; r < rows.size(); r++) {
        String cell = rows.get(r)[c];
        cells.get(r)[c] = cell.equals("?") ? null : numeric ? Double.valueOf(cell) : cell;
      }
    }
    return ComputedTable.of(columns, cells);
  }

  /** The header and the rows, with cells between bars and numbers to 9 digits. */
  public static List<String> lines(Table table) {
    List<String> lines = new ArrayList<>();
    lines.add(String.join("|", table.columns().stream().map(Column::name).toList()));
    table.forEachRow(
        row ->
            lines.add(
                String.join(
                    "|",
                    IntStream.range(0, table.columns().size())
                        .mapToObj(row::value)
                        .map(v -> v instanceof Double d ? Text.number(d, 9) : String.valueOf(v))
                        .toList())));
    return lines;
  }
}
