package org.fdaconf.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** The values of options, where they are more than picocli reads by itself. */
final class Values {
  static final String AUTO = "auto";

  private Values() {}

  /** Stricter than Java, which takes "NaN" and "5d" for numbers. */
  static double number(String text) {
    if (!Cells.isNumber(text)) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.95");
    }
    return Double.parseDouble(text);
  }

  /** Empty for the given word. */
  static OptionalDouble numberOr(String word, String text, String option) {
    if (text.equalsIgnoreCase(word)) {
      return OptionalDouble.empty();
    }
    require(Cells.isNumber(text), option + " needs a number in place of " + Text.quote(text) + ".");
    return OptionalDouble.of(Double.parseDouble(text));
  }

  static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The methods of these names; none for "none". */
  static <T> List<T> methods(List<String> names, Function<String, T> ofSymbol) {
    boolean none = names.size() == 1 && names.get(0).equalsIgnoreCase("none");
    return none ? List.of() : names.stream().map(String::strip).map(ofSymbol).toList();
  }

  /** The constant that is written like "one-curve" for ONE_CURVE. */
  static <E extends Enum<E>> E choice(Class<E> type, String text, String option) {
    List<String> names =
        Arrays.stream(type.getEnumConstants())
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    require(
        index >= 0,
        "%s cannot be %s. Choose from %s.".formatted(option, Text.quote(text), Text.names(names)));
    return type.getEnumConstants()[index];
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new InvalidInputException(message);
    }
  }
}
