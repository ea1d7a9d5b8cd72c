package org.fdaconf.analysis.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Gives times to a recording that has no column of them, but a header row such as "2000 Hz". */
public final class SamplingRate {
  public static final String TIME = "Time (s)";
  private static final Pattern RATE = Pattern.compile("(\\d++(?:[.,]\\d++)?) ?(k?)Hz");

  private SamplingRate() {}

  /**
   * With the column {@link #TIME} in front; the table itself unless every column states a rate.
   *
   * @param chosen the curve columns, as FIRST:LAST or A,B,C; empty for all
   */
  public static Table timed(Table table, String chosen) {
    Headings headings = Headings.of(table);
    Map<String, Double> rates = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      Headings.Heading heading = headings.of(column.name());
      Optional<Double> rate =
          Stream.concat(
                  heading.labels().stream(), Stream.of(NameKinds.withoutRepeatMark(column.name())))
              .map(RATE::matcher)
              .filter(Matcher::matches)
              .map(
                  cell ->
                      Double.parseDouble(cell.group(1).replace(',', '.'))
                          * (cell.group(2).isEmpty() ? 1 : 1000))
              .findFirst();
      if (!column.isNumeric() || rate.orElse(0.0) == 0) {
        return table;
      }
      rates.put(column.name(), rate.orElseThrow());
    }
    // Frequencies that differ from column to column are a spectrum's positions.
    if (2 * Set.copyOf(rates.values()).size() > rates.size()) {
      return table;
    } else if (!chosen.isEmpty()) {
      rates.keySet().retainAll(ColumnNames.range(chosen, table.columns()));
    }
    List<Double> used = rates.values().stream().distinct().toList();
    if (used.size() > 1) {
      throw new InvalidInputException(
          "The columns were sampled at different rates: %s. Choose those of one rate (--columns)."
              .formatted(
                  Text.list(
                      used.stream().map(rate -> Text.number(rate) + " Hz").toList(), used.size())));
    }
    return ColumnNames.headed(
        Tables.with(table, Column.number(TIME), row -> row / used.get(0)), headings);
  }

  static boolean isRate(String cell) {
    return RATE.matcher(cell).matches();
  }
}
