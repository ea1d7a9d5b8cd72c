package org.fdaconf.analysis.input;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An axis name such as "Time (s)", as the words before and after a position in a column name. */
record AxisTitle(String quantity, String unit) {
  static final String POSITION = "Position";

  private static final Pattern WITH_UNIT = Pattern.compile("(.+) \\(([^()]+)\\)");
  private static final String PUNCTUATION = " _.,:;=-()[]";

  /** What programs put before a number to make it a valid name. */
  private static final Set<String> FILLERS = Set.of("", "x", "v", "var", "col", "column");

  static AxisTitle of(String axisName) {
    Matcher matcher = WITH_UNIT.matcher(axisName);
    return matcher.matches()
        ? new AxisTitle(matcher.group(1), matcher.group(2))
        : new AxisTitle(axisName, "");
  }

  /** On a surface, a bare "x" tells the axes apart and is no filler. */
  static AxisTitle around(String before, String after, boolean surface) {
    String quantity = trim(before);
    String unit = trim(after);
    boolean filler =
        surface ? quantity.isEmpty() : FILLERS.contains(quantity.toLowerCase(Locale.ROOT));
    return new AxisTitle(filler ? measuredIn(unit) : quantity, unit);
  }

  String axisName() {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }

  String columnName(String position) {
    String before = quantity.equals(measuredIn(unit)) ? "" : quantity + " ";
    return before + position + (unit.isEmpty() || unit.equals("%") ? unit : " " + unit);
  }

  private static String measuredIn(String unit) {
    return switch (unit) {
      case "ms", "s", "sec", "min", "h", "days" -> "Time";
      case "nm" -> "Wavelength";
      case "cm-1", "cm^-1", "1/cm" -> "Wavenumber";
      case "Hz", "kHz", "MHz" -> "Frequency";
      default -> POSITION;
    };
  }

  /** Without the punctuation at either end, but with the bracket that closes "force (N)". */
  private static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && PUNCTUATION.indexOf(text.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && PUNCTUATION.indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    String inner = text.substring(from, to);
    return inner.contains("(") && text.startsWith(")", to) ? inner + ")" : inner;
  }
}
