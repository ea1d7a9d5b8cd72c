package org.fdaconf.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/**
 * The units with which the cells of some columns end. Such cells would look like the settings
 * around a table, and not like its values.
 *
 * @param units by the column's place
 */
record UnitSuffixes(Map<Integer, String> units) {
  private static final Pattern NUMBER = Pattern.compile("([-+−]?\\d++(?:[.,]\\d++)?)\\h?(\\D.*)");
  private static final int TELLING_ROWS = 8;

  static UnitSuffixes of(List<Line> sample) {
    Map<Integer, String> units = percentages(sample);
    int start = 0;
    for (int i = 0; i < sample.size(); i++) {
      String unit = positionUnit(sample.get(i));
      if (unit.isEmpty() || !unit.equals(positionUnit(sample.get(start)))) {
        start = i;
      } else if (i + 1 - start == TELLING_ROWS) {
        boolean headed = start > 0 && Body.isWord(sample.get(start - 1).cell(1));
        return new UnitSuffixes(headed ? units : Map.of(0, unit));
      }
    }
    return new UnitSuffixes(units);
  }

  /** In place. */
  void removeFrom(Line line) {
    units.forEach(
        (column, unit) -> {
          Matcher cell = NUMBER.matcher(line.cell(column));
          if (cell.matches() && cell.group(2).equals(unit)) {
            line.cells()[column] = cell.group(1);
          }
        });
  }

  /** The last columns of numbers, if they hold 12% and the like, and are no labels. */
  private static Map<Integer, String> percentages(List<Line> sample) {
    Line row = sample.get(sample.size() / 2);
    int last =
        IntStream.range(1, row.width())
            .filter(i -> unit(row.cell(i)).equals("%") || NumberShape.of(row.cell(i)).isNumber())
            .max()
            .orElse(0);
    Map<Integer, String> units = new HashMap<>();
    for (int i = row.width() - 1;
        i > 0 && (i > last || unit(row.cell(i)).equals("%") || Cells.isMissing(row.cell(i)));
        i--) {
      if (i <= last || Cells.isMissing(row.cell(i))) {
        units.put(i, "%");
      }
    }
    boolean varied =
        Body.count(row) <= 2
            && 2 * sample.stream().map(line -> line.cell(last)).distinct().count() > sample.size();
    return row.cell(last).endsWith("%") && (units.size() >= 3 || varied) ? units : Map.of();
  }

  /** Of a row like "380nm, 0.5". */
  private static String positionUnit(Line line) {
    return line.width() == 2 && NumberShape.of(line.cell(1)).isNumber() ? unit(line.cell(0)) : "";
  }

  private static String unit(String cell) {
    Matcher number = NUMBER.matcher(cell);
    return number.matches() && NameKinds.isUnit(number.group(2)) ? number.group(2) : "";
  }
}
