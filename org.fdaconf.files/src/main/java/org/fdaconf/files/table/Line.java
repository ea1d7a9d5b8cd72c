package org.fdaconf.files.table;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A row of trimmed cells; its width leaves out the empty cells at its end. */
record Line(long number, String[] cells, int width) {
  private static final char DOS_END_OF_FILE = 0x1a;

  /** Trims the cells in place. */
  static Line of(long number, String[] cells) {
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = trim(cells[i]);
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return new Line(number, cells, width);
  }

  String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  long filled() {
    return Arrays.stream(cells, 0, width).filter(cell -> !cell.isEmpty()).count();
  }

  /** What a message shows of the row. */
  String start() {
    return cell(0).isEmpty()
        ? Arrays.stream(cells)
            .filter(cell -> !cell.isEmpty())
            .limit(6)
            .collect(Collectors.joining(" "))
        : cell(0);
  }

  String key() {
    return "line " + number;
  }

  boolean repeats(Line other) {
    return Arrays.equals(cells, 0, width, other.cells, 0, other.width);
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    if (c > ' ' && c <= '~') {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || c == 0
        || c == DOS_END_OF_FILE;
  }
}
