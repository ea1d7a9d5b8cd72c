package org.fdaconf.analysis.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdaconf.analysis.table.Column;

/**
 * Guesses the curve columns: the largest family of names that differ only in their numbers, or of
 * months; failing that, the longest run of numeric columns that are no identifiers.
 */
final class ColumnGuess {
  private static final String MONTHS = "months";
  private static final String TIMES = "times";

  /** Two numeric columns with unrelated names are the argument and value of a long table. */
  private static final int SHORTEST_RUN = 3;

  private ColumnGuess() {}

  static List<Column> of(List<Column> columns, Set<String> reserved) {
    List<Column> best = List.of();
    for (List<Column> family : families(columns, reserved).values()) {
      if (family.size() >= 2 && weight(family) > weight(best)) {
        best = family;
      }
    }
    if (best.stream().anyMatch(Column::isNumeric)) {
      return best;
    }
    List<Column> run = longestRun(columns, reserved);
    return run.size() >= SHORTEST_RUN && run.size() >= best.size() ? run : best;
  }

  /** What a name shares with the others of its grid; empty if it names no position. */
  static String family(String name) {
    NumberedName numbered = NumberedName.of(name);
    if (numbered.numbers().isEmpty()) {
      return CalendarNames.month(name) > 0 ? MONTHS : "";
    }
    String pattern = numbered.pattern();
    // "Jan 2020" and "Feb 2020" are one family, although their texts differ.
    return pattern.length() > 2 && CalendarNames.month(name) > 0 ? MONTHS + " numbered" : pattern;
  }

  /** Text columns belong too: one bad cell makes a column text, and must not hide it. */
  private static Map<String, List<Column>> families(List<Column> columns, Set<String> reserved) {
    Map<String, List<Column>> families = new LinkedHashMap<>();
    // "1 h" and "1 h 30 min" are one family, and so are "23:00:00" and "1.01:00:00".
    boolean inWords = Clocks.areInWords(Column.names(columns));
    for (Column column : columns) {
      double seconds = inWords ? Clocks.duration(column.name()) : Clocks.seconds(column.name());
      if (column.type() != Column.Type.NUMBER_LIST && !reserved.contains(column.name())) {
        families
            .computeIfAbsent(
                Double.isNaN(seconds) ? family(column.name()) : TIMES, key -> new ArrayList<>())
            .add(column);
      }
    }
    families.remove("");
    return families;
  }

  private static long weight(List<Column> family) {
    return family.size() + 3 * family.stream().filter(Column::isNumeric).count();
  }

  /** A lone text column between numeric ones stays in the run, for the same reason. */
  private static List<Column> longestRun(List<Column> columns, Set<String> reserved) {
    List<Column> longest = List.of();
    int start = 0;
    for (int i = 0; i <= columns.size(); i++) {
      boolean continues =
          isValue(columns, i, reserved)
              || (i - start >= 2
                  && isValue(columns, i + 1, reserved)
                  && columns.get(i).type() == Column.Type.TEXT
                  && !reserved.contains(columns.get(i).name()));
      if (!continues) {
        longest = i - start > longest.size() ? columns.subList(start, i) : longest;
        start = i + 1;
      }
    }
    return longest;
  }

  private static boolean isValue(List<Column> columns, int index, Set<String> reserved) {
    if (index >= columns.size()) {
      return false;
    }
    Column column = columns.get(index);
    return column.isNumeric() && !reserved.contains(column.name()) && !CurveNames.isIdLike(column);
  }
}
