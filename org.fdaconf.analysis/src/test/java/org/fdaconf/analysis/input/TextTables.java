package org.fdaconf.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.support.Text;

/** Small tables, written as lines of cells between spaces, with "?" for a missing cell. */
public final class TextTables {
  private TextTables() {}

  public static Table table(String... lines) {
    return SampleTables.separatedBy(" ", lines);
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
