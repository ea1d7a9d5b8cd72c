package org.fdaconf.analysis.layout;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.Table;

/**
 * What a table's header rows say beyond the names of its columns.
 *
 * @param labelNames one for each row of labels; none for an ordinary header
 * @param columns by the column's name
 * @param absent whether the table has no header, so that its names were made up
 */
public record Headings(List<String> labelNames, Map<String, Heading> columns, boolean absent) {
  public static final Headings NONE = new Headings(List.of(), Map.of(), false);

  /**
   * The header cells of one column.
   *
   * @param title how a curve or an axis from this column is named
   * @param labels one for each label name
   * @param unit empty where none is given
   */
  public record Heading(String title, List<String> labels, String unit) {
    /** Failing a row of units, the one in brackets in a header cell, as in "Trace 1 (mV)". */
    public String statedUnit() {
      return Stream.concat(labels.stream(), Stream.of(title))
          .map(NameKinds::inBrackets)
          .filter(NameKinds::isUnit)
          .reduce(unit, (known, other) -> known.isEmpty() ? other : known);
    }
  }

  /** A table whose header rows and side rows were dealt with. */
  public interface Headed extends Table {
    Headings headings();
  }

  public static Headings of(Table table) {
    return table instanceof Headed headed ? headed.headings() : NONE;
  }

  public Heading of(String column) {
    Heading heading = columns.get(column);
    return heading != null
        ? heading
        : new Heading(column, Collections.nCopies(labelNames.size(), ""), "");
  }

  public boolean hasUnits() {
    return columns.values().stream().anyMatch(heading -> !heading.unit().isEmpty());
  }
}
