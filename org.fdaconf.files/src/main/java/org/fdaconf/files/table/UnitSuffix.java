package org.fdaconf.files.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdaconf.analysis.layout.NameKinds;

/**
 * The unit of positions such as "380nm" in a list of names and numbers. Without a header, they
 * would look like the settings around them.
 *
 * @param unit empty where the file is no such list
 */
record UnitSuffix(String unit) {
  static final UnitSuffix NONE = new UnitSuffix("");

  private static final Pattern POSITION = Pattern.compile("(-?\\d++(?:[.,]\\d++)?) ?(\\D.*)");
  private static final int TELLING_ROWS = 8;

  static UnitSuffix of(List<Line> sample) {
    int start = 0;
    for (int i = 0; i < sample.size(); i++) {
      String unit = unitOf(sample.get(i));
      if (unit.isEmpty() || !unit.equals(unitOf(sample.get(start)))) {
        start = i;
      } else if (i + 1 - start == TELLING_ROWS) {
        boolean headed = start > 0 && Body.isWord(sample.get(start - 1).cell(1));
        return headed ? NONE : new UnitSuffix(unit);
      }
    }
    return NONE;
  }

  /** In place. */
  void removeFrom(Line line) {
    if (!unit.isEmpty()) {
      Matcher position = POSITION.matcher(line.cell(0));
      if (position.matches() && position.group(2).equals(unit)) {
        line.cells()[0] = position.group(1);
      }
    }
  }

  private static String unitOf(Line line) {
    if (line.width() != 2 || !NumberShape.of(line.cell(1)).isNumber()) {
      return "";
    }
    Matcher position = POSITION.matcher(line.cell(0));
    return position.matches() && NameKinds.isUnit(position.group(2)) ? position.group(2) : "";
  }
}
