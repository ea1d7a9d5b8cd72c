package org.fdaconf.files.format;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A row of trimmed cells; its width leaves out the empty cells at its end. */
public record Line(long number, String[] cells, int width) {
  private static final char DOS_END_OF_FILE = 0x1a;

  /** Trims the cells in place. */
  public static Line of(long number, String[] cells) {
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = trim(cells[i]);
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return new Line(number, cells, width);
  }

  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  public long filled() {
    return Arrays.stream(cells, 0, width).filter(cell -> !cell.isEmpty()).count();
  }

  /** The only cell of a title, without the marks of "[Data]" or "Data:"; else empty. */
  public String title() {
    return filled() == 1 ? cell(width - 1).replaceAll("^[\\[#*>= ]++|[]:*<= ]++$", "") : "";
  }

  /** Whether it is a title such as [Data]. */
  public boolean isSectionTitle() {
    return width == 1 && cell(0).startsWith("[") && cell(0).endsWith("]");
  }

  /** As much of a cell as a message shows. */
  public static String shortened(String cell) {
    return cell.length() > 60 ? cell.substring(0, 60) + "…" : cell;
  }

  /** What a message shows of the row. */
  public String start() {
    return shortened(
        cell(0).isEmpty()
            ? Arrays.stream(cells)
                .filter(cell -> !cell.isEmpty())
                .limit(6)
                .collect(Collectors.joining(" "))
            : cell(0));
  }

  public String key() {
    return "line " + number;
  }

  public boolean repeats(Line other) {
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
