package org.fdaconf.files.table;

import java.util.EnumSet;
import java.util.Set;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.support.Text;

/** What the cells of one column were seen to hold. */
final class ColumnProfile {
  private static final Set<NumberShape> WHOLE =
      EnumSet.of(NumberShape.MISSING, NumberShape.INTEGER, NumberShape.CODE);

  private final EnumSet<NumberShape> shapes = EnumSet.noneOf(NumberShape.class);
  private long numbers;
  private long texts;
  private boolean hundreds;
  private long firstTextLine;
  private String firstText = "";

  /** Counts a cell, and returns whether it is the first of its shape here. */
  boolean add(String cell, NumberShape shape, Line line) {
    if (shape.isNumber()) {
      numbers++;
      hundreds |= shape == NumberShape.INTEGER && cell.length() == 3;
    } else if (shape == NumberShape.TEXT && texts++ == 0) {
      firstText = cell;
      firstTextLine = line.number();
    }
    return shapes.add(shape);
  }

  boolean isEmpty() {
    return numbers + texts == 0;
  }

  boolean isMostlyNumbers() {
    return numbers > texts;
  }

  /** Whether 1,234 stands beside 987, where it may well mean thousands. */
  boolean hasDoubtBesideIntegers() {
    return hundreds
        && (shapes.contains(NumberShape.POINT_OR_GROUPS)
            || shapes.contains(NumberShape.COMMA_OR_GROUPS));
  }

  /** Where a column of numbers has its first text; empty if it has none. */
  String strayText(String name) {
    return texts > 0 && isMostlyNumbers() ? place(firstTextLine, name, firstText) : "";
  }

  Column.Type type() {
    boolean onlyWhole = WHOLE.containsAll(shapes);
    if (texts > 0 || (onlyWhole && shapes.contains(NumberShape.CODE))) {
      return Column.Type.TEXT;
    }
    return onlyWhole && numbers > 0 ? Column.Type.INTEGER : Column.Type.NUMBER;
  }

  static String place(long line, String column, String cell) {
    return "In line %s, the column %s holds %s"
        .formatted(line, Text.quote(column), Text.quote(cell));
  }
}
