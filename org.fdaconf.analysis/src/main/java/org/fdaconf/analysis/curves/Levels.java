package org.fdaconf.analysis.curves;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The order of a column's values, and which of them a setting names. */
public final class Levels {
  /** Numbers by size, then texts alphabetically: never the order of the rows. */
  public static final Comparator<String> ORDER = Text.LABEL_ORDER;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}(?:\\.\\d+)?");

  /** As {@link #ORDER}, but numbers within texts count by size too: week 2, week 10. */
  public static final Comparator<String> NATURAL =
      Comparator.comparing(Levels::padded, ORDER).thenComparing(ORDER);

  private Levels() {}

  private static String padded(String label) {
    return Text.isPlainNumber(label)
        ? label
        : NUMBER
            .matcher(label)
            .replaceAll(n -> "0".repeat(18 - (n.group() + ".").indexOf('.')) + n.group());
  }

  /** Whether a setting names that value of a column; "1.0" names 1. */
  public static boolean names(String setting, String value) {
    String typed = setting.strip();
    return typed.equals(value)
        || (Text.isPlainNumber(typed)
            && Text.isPlainNumber(value)
            && new BigDecimal(typed).compareTo(new BigDecimal(value)) == 0);
  }

  /** The first and the second, out of the values that are present. */
  public static List<String> pick(
      String column, String first, String second, Collection<String> present) {
    List<String> sorted = present.stream().sorted(ORDER).toList();
    List<String> named =
        Stream.of(first, second)
            .filter(setting -> !setting.isBlank())
            .map(setting -> find(setting, column, sorted))
            .toList();
    if (named.size() == 2) {
      if (named.get(0).equals(named.get(1))) {
        throw new InvalidInputException(
            "Both groups are %s. Choose two different ones of %s."
                .formatted(Text.quote(named.get(0)), Text.names(sorted)));
      }
      return named;
    }
    if (sorted.size() != 2) {
      throw new InvalidInputException(
          sorted.size() > 2
              ? "The column %s has more than two groups: %s. Name the two to compare."
                  .formatted(Text.quote(column), Text.names(sorted))
              : "The column %s has fewer than two groups (%s). Choose a column that tells two groups apart."
                  .formatted(Text.quote(column), sorted.isEmpty() ? "none" : Text.names(sorted)));
    }
    boolean swap = !named.isEmpty() && !named.get(0).equals(sorted.get(first.isBlank() ? 1 : 0));
    return swap ? List.of(sorted.get(1), sorted.get(0)) : sorted;
  }

  /** The value that a setting names, by its spelling before its size. */
  public static String find(String setting, String column, List<String> values) {
    return Stream.concat(
            values.stream().filter(setting.strip()::equals),
            values.stream().filter(value -> names(setting, value)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The column %s has no group %s. Choose from %s."
                        .formatted(Text.quote(column), Text.quote(setting), Text.names(values))));
  }
}
