package org.fdaconf.files.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.table.ComputedRow;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.NumberShape;
import org.jspecify.annotations.Nullable;

/** The user's numbers for a missing value. They match by their value: -999 is also -999.00. */
public record MissingCodes(Map<Double, String> codes) {
  public static MissingCodes of(FileSettings settings) {
    Map<Double, String> codes = new HashMap<>();
    for (String mark : settings.missingTexts()) {
      if (NumberShape.of(mark).isNumber()) {
        codes.put(NumberShape.of(mark).value(mark, false, false) + 0.0, mark);
      }
    }
    return new MissingCodes(codes);
  }

  /** The table, with missing cells where the given columns hold a code. */
  public Table in(Table table, Predicate<String> columns) {
    if (codes.isEmpty()) {
      return table;
    }
    BitSet coded = places(table, columns);
    return ColumnNames.mapped(
        table,
        row ->
            new ComputedRow(
                row.key(), i -> coded.get(i) && code(row.value(i)) != null ? null : row.value(i)));
  }

  /** Those of the codes, as the user typed them, that the given columns hold. */
  public Set<String> foundIn(Table table, Predicate<String> columns) {
    Set<String> found = new HashSet<>();
    if (!codes.isEmpty()) {
      BitSet coded = places(table, columns);
      table.forEachRow(
          row ->
              coded.stream()
                  .mapToObj(i -> code(row.value(i)))
                  .filter(Objects::nonNull)
                  .forEach(found::add));
    }
    return found;
  }

  private static BitSet places(Table table, Predicate<String> columns) {
    BitSet places = new BitSet();
    for (int i = 0; i < table.columns().size(); i++) {
      places.set(i, columns.test(table.columns().get(i).name()));
    }
    return places;
  }

  private @Nullable String code(@Nullable Object cell) {
    if (cell instanceof String text && Cells.isNumber(text)) {
      return code(Double.valueOf(text));
    }
    return cell instanceof Number number ? codes.get(number.doubleValue() + 0.0) : null;
  }
}
