package org.fdaconf.files.table;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/** What the cells of one column were seen to hold. */
final class ColumnProfile {
  private static final Set<NumberShape> WHOLE =
      EnumSet.of(NumberShape.MISSING, NumberShape.INTEGER, NumberShape.CODE);

  private static final Set<NumberShape> PLAIN =
      EnumSet.of(NumberShape.MISSING, NumberShape.INTEGER, NumberShape.POINT);
  private static final Pattern PLATE_CODE = Pattern.compile("\\d\\d++E\\d++");

  private final EnumSet<NumberShape> shapes = EnumSet.noneOf(NumberShape.class);
  private long numbers;
  private long texts;
  private boolean hundreds;
  private boolean plateCodes;
  private boolean padded;
  private boolean wholeWithMark;
  private int decimals;
  private boolean decimalsDiffer;
  private String missingWord = "";
  private long firstTextLine;
  private String firstText = "";

  /** Counts a cell, and returns whether it is the first of its shape here. */
  boolean add(String cell, NumberShape shape, Line line) {
    if (shape.isNumber()) {
      numbers++;
      hundreds |= shape == NumberShape.INTEGER && cell.length() == 3;
      plateCodes |= shape == NumberShape.WITHOUT_MARK && PLATE_CODE.matcher(cell).matches();
      if (shape != NumberShape.INTEGER) {
        judgeDecimals(cell);
      }
    } else if (shape == NumberShape.MISSING) {
      missingWord = isMissingWord(cell) ? cell : missingWord;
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

  /** Whether it has a number such as 1.10, and others as short as 1.1. */
  boolean mayMerge() {
    return padded && decimalsDiffer;
  }

  /** Whether its numbers read the same in any file: no decimal comma, and no mark of thousands. */
  boolean isPlain() {
    return PLAIN.containsAll(shapes);
  }

  /** Whether some of its numbers are spelt as only codes are: 007, 12E3. */
  boolean hasCodes() {
    return plateCodes || shapes.contains(NumberShape.CODE);
  }

  /** Whether a cell would come back from its number in another spelling, or like another cell. */
  boolean changesAsNumbers() {
    return padded
        || shapes.contains(NumberShape.WITHOUT_MARK)
        || (wholeWithMark && shapes.contains(NumberShape.INTEGER));
  }

  /** One of its cells that counts as missing, but may be a label; empty if there is none. */
  String missingWord() {
    return missingWord;
  }

  /** Of the cells that count as missing, a spreadsheet's errors are never labels. */
  static boolean isMissingWord(String cell) {
    return !cell.isEmpty() && cell.charAt(0) != '#';
  }

  private void judgeDecimals(String cell) {
    int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
    if (mark >= 0) {
      int end = cell.length();
      decimalsDiffer |= decimals > 0 && decimals != end - mark;
      decimals = end - mark;
      while (cell.charAt(end - 1) == '0') {
        end--;
      }
      wholeWithMark |= end == mark + 1;
      padded |= end > mark + 1 && end < cell.length();
    }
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
