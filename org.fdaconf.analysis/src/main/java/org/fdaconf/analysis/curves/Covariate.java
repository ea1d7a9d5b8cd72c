package org.fdaconf.analysis.curves;

import java.util.List;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * Whether a covariate is a number or has categories.
 *
 * @param categories in order; none for a number
 */
public record Covariate(String name, List<String> categories) {
  private static final int MOST_CATEGORIES = 500;

  /**
   * Texts are categories, unless all are numbers and one has a fraction: a column of 1.50 and 1.75
   * is text only to keep its spelling, while 007 is a code.
   *
   * @param marked whether even numbers are categories
   * @param curves how many curves the model has
   */
  static Covariate of(Column column, boolean marked, List<String> cells, int curves) {
    if (!marked && (column.isNumeric() || isMeasured(cells))) {
      return new Covariate(column.name(), List.of());
    }
    List<String> categories = cells.stream().distinct().sorted(Levels.ORDER).toList();
    if (categories.size() > MOST_CATEGORIES || categories.size() == curves) {
      throw new InvalidInputException(
          "The covariate %s has %s categories for %s curves, which is too many. If it is meant to be a number, remove the text from it; if it names the curves, leave it out."
              .formatted(Text.quote(column.name()), categories.size(), curves));
    }
    return new Covariate(column.name(), categories);
  }

  static boolean isMeasured(List<String> cells) {
    return cells.stream().allMatch(Cells::isNumber)
        && cells.stream().anyMatch(cell -> Double.parseDouble(cell) % 1 != 0);
  }

  public boolean isNumber() {
    return categories.isEmpty();
  }
}
