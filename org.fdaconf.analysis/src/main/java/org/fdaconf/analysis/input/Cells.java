package org.fdaconf.analysis.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads a curve's value from a cell, also where a reader has typed the column as text. */
public final class Cells {
  private static final Set<String> MISSING = Set.of("", "na", "nan", "?", "n/a", "#n/a", "null");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");

  /** #DIV/0!, #VALUE! and #NAME? in any language, and the few that have no mark at their end. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#(?:[¡¿]?\\p{Lu}[\\p{Lu}/._0]{1,24}[!?]|\\p{Lu}/\\p{Lu}|NV|YOK|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI)");

  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(?:inf|infinity|∞)");
  private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.]*+,[-+\\d.,eE]++");

  private Cells() {}

  /** Whether the text is one of the usual marks for a missing value. */
  public static boolean isMissing(String text) {
    return (text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT)))
        || (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches());
  }

  /** Whether the text is a decimal number, with a point as its decimal mark. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public static boolean isInfinity(String text) {
    return INFINITY.matcher(text).matches();
  }

  /** As the other, for a cell whose place is its row and column. */
  public static double number(Row row, int index, List<Column> columns) {
    Column column = columns.get(index);
    return number(
        row,
        index,
        column,
        () -> "In %s, the column %s".formatted(row.key(), Text.quote(column.name())));
  }

  /**
   * A finite number, or NaN for a missing one.
   *
   * @param place begins the refusal of anything else, as in {@code Curve "a", column "3",}
   */
  public static double number(Row row, int index, Column column, Supplier<String> place) {
    double value = column.isNumeric() ? row.number(index) : parse(row.text(index), place);
    return finiteOrMissing(value, place);
  }

  public static double finiteOrMissing(double value, Supplier<String> place) {
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(
          place.get()
              + " is infinite. To take such values as missing, say so when reading the file (--missing-text Inf).");
    }
    return value;
  }

  private static double parse(@Nullable String cell, Supplier<String> place) {
    String text = cell == null ? "" : plain(cell.strip().replace('−', '-'));
    if (isMissing(text)) {
      return Double.NaN;
    }
    if (isNumber(text)) {
      return Double.parseDouble(text);
    }
    if (isInfinity(text)) {
      return Double.POSITIVE_INFINITY;
    }
    String remedy =
        WITH_COMMA.matcher(text).matches()
            ? "If the comma is a decimal mark, say so when reading the file."
            : "If it stands for a missing value, say so when reading the file (--missing-text). If it is a formatted number, export it plainly.";
    throw new InvalidInputException(
        "%s holds the text %s, which is no number. %s"
            .formatted(place.get(), Text.quote(text), remedy));
  }

  /** Full-width digits, and a minus behind its number, have only one reading. */
  private static String plain(String text) {
    String narrow =
        text.chars().allMatch(c -> c < 0x80 || c > 0xff00)
            ? Normalizer.normalize(text, Normalizer.Form.NFKC)
            : text;
    String signed = narrow.endsWith("-") ? "-" + narrow.substring(0, narrow.length() - 1) : narrow;
    return isNumber(signed) ? signed : text;
  }
}
