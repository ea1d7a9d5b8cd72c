package org.fdaconf.files.format;

import java.util.regex.Pattern;
import org.fdaconf.analysis.input.Cells;

/** What a cell's own spelling says about its number. */
public enum NumberShape {
  MISSING,
  TEXT,
  /** 12, -3. */
  INTEGER,
  /** 007, or more digits than a long holds: a code, which as a number could equal another. */
  CODE,
  /** 1e5, Inf, 1 234. */
  WITHOUT_MARK,
  /** 0.5. */
  POINT,
  /** 0,5. */
  COMMA,
  /** 1,234.5 and 1,234,567. */
  COMMA_GROUPS,
  /** 1.234,5 and 1.234.567. */
  POINT_GROUPS,
  /** 1.234, whose point may be either. */
  POINT_OR_GROUPS,
  /** 1,234. */
  COMMA_OR_GROUPS;

  private static final int LONG_DIGITS = 18;
  private static final Pattern SPACES = Pattern.compile("[ \u00a0\u202f\u2009'’]");
  private static final Pattern SPACED = grouped(SPACES.pattern(), "[.,]");
  private static final Pattern BY_COMMAS = grouped(",", "\\.");
  private static final Pattern BY_POINTS = grouped("\\.", ",");

  /** Plain numbers are scanned by hand, since a file has millions of them. */
  public static NumberShape of(String cell) {
    int start = !cell.isEmpty() && isSign(cell.charAt(0)) ? 1 : 0;
    int mark = digitsEnd(cell, start);
    int whole = mark - start;
    boolean leadingZero = whole > 0 && cell.charAt(start) == '0';
    if (whole > 0 && mark == cell.length()) {
      return whole > LONG_DIGITS || (leadingZero && whole > 1) ? CODE : INTEGER;
    }
    boolean point = cell.startsWith(".", mark);
    boolean marked = point || cell.startsWith(",", mark);
    int end = marked ? digitsEnd(cell, mark + 1) : mark;
    int decimals = marked ? end - mark - 1 : 0;
    if (whole + decimals == 0 || (end < cell.length() && !isExponent(cell, end))) {
      return unusual(cell);
    } else if (!marked) {
      return WITHOUT_MARK;
    } else if (end == cell.length() && decimals == 3 && whole >= 1 && whole <= 3 && !leadingZero) {
      return point ? POINT_OR_GROUPS : COMMA_OR_GROUPS;
    }
    return point ? POINT : COMMA;
  }

  public static String withoutSpaces(String number) {
    return SPACES.matcher(number).replaceAll("");
  }

  public boolean isNumber() {
    return this != MISSING && this != TEXT;
  }

  /** The value of a cell of this shape, where the given mark is the decimal one when in doubt. */
  public double value(String cell, boolean pointGroups, boolean commaGroups) {
    String plain = cell.replace('−', '-');
    if (this == POINT_GROUPS || (this == POINT_OR_GROUPS && pointGroups)) {
      plain = plain.replace(".", "");
    } else if (this == COMMA_GROUPS || (this == COMMA_OR_GROUPS && commaGroups)) {
      plain = plain.replace(",", "");
    } else if (this == WITHOUT_MARK && Cells.isInfinity(plain)) {
      return Double.POSITIVE_INFINITY;
    }
    int gap = digitsEnd(plain, isSign(plain.charAt(0)) ? 1 : 0);
    if (gap < plain.length() && ".,eE".indexOf(plain.charAt(gap)) < 0) {
      plain = withoutSpaces(plain);
    }
    return Double.parseDouble(plain.replace(',', '.'));
  }

  private static NumberShape unusual(String cell) {
    if (Cells.isMissing(cell)) {
      return MISSING;
    } else if (Cells.isInfinity(cell.replace('−', '-'))) {
      return WITHOUT_MARK;
    } else if (!Character.isDigit(cell.charAt(cell.length() - 1))) {
      return TEXT;
    } else if (SPACED.matcher(cell).matches()) {
      return cell.contains(".") ? POINT : cell.contains(",") ? COMMA : WITHOUT_MARK;
    } else if (BY_COMMAS.matcher(cell).matches()) {
      return COMMA_GROUPS;
    }
    return BY_POINTS.matcher(cell).matches() ? POINT_GROUPS : TEXT;
  }

  private static Pattern grouped(String separator, String decimalMark) {
    return Pattern.compile(
        "[-+−]?[1-9]\\d{0,2}(?:" + separator + "\\d{3})++(?:" + decimalMark + "\\d++)?");
  }

  private static boolean isExponent(String cell, int at) {
    int digits = at + 1 < cell.length() && isSign(cell.charAt(at + 1)) ? at + 2 : at + 1;
    return (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')
        && digits < cell.length()
        && digitsEnd(cell, digits) == cell.length();
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+' || c == '−';
  }

  private static int digitsEnd(String cell, int from) {
    int end = from;
    while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
