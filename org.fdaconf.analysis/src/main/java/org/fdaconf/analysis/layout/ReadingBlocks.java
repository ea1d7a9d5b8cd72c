package org.fdaconf.analysis.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Refuses tables with a block of rows for each reading, in which no row or column is a curve. */
final class ReadingBlocks {
  private static final int FEWEST_CURVES = 3;
  private static final int FEWEST_ROUNDS = 4;

  private ReadingBlocks() {}

  /** A plate is two rows high for every three columns, and only its first row has the position. */
  static void refusePlates(TableHead head, List<String> points) {
    int rows = 2 * points.size() / 3;
    boolean plates =
        rows >= 2
            && points.size() % 3 == 0
            && head.size() >= 2 * rows
            && IntStream.range(0, points.size()).allMatch(i -> points.get(i).equals("" + (i + 1)))
            && IntStream.range(0, Math.min(head.size(), 3 * rows))
                .allMatch(
                    row ->
                        row % rows == 0
                            ? !Double.isNaN(head.number(row, 0))
                            : head.text(row, 0).isEmpty());
    if (plates) {
      throw new InvalidInputException(
          "This looks like a plate of %s by %s wells for each reading, one below the other. Export the readings with one well a column. If each row is a curve, choose the curve columns (--columns)."
              .formatted(rows, points.size()));
    }
  }

  /** Where curves are measured in turn, one clock runs through all the rows of a long table. */
  static void refuseRounds(TableHead head, List<Column> columns, String argument) {
    for (int column = 0; column < columns.size(); column++) {
      int curves = columns.get(column).type() == Column.Type.TEXT ? period(head, column) : 0;
      if (curves >= FEWEST_CURVES) {
        String name = columns.get(column).name();
        throw new InvalidInputException(
            "This looks like a long table, with one value a row: the column %s goes through the same %s names again and again. Choose that layout, and its columns (--long %s,POSITION,VALUE). If each column is a curve, choose the positions in %s (--argument)."
                .formatted(Text.quote(name), curves, name, Text.quote(argument)));
      }
    }
  }

  /** After how many rows the column's names recur in the same order; 0 if they do not. */
  private static int period(TableHead head, int column) {
    List<String> names = head.texts(column);
    int period = (int) names.stream().distinct().count();
    boolean recur =
        names.size() >= FEWEST_ROUNDS * period
            && IntStream.range(period, names.size())
                .allMatch(row -> names.get(row).equals(names.get(row - period)));
    return recur ? period : 0;
  }
}
