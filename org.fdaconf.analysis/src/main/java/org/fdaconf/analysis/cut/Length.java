package org.fdaconf.analysis.cut;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * A length of time as it was typed, such as 0.5, "200 ms" or "1 day".
 *
 * @param unit empty for that of the time column
 */
public record Length(double value, String unit) {
  private static final Pattern TYPED =
      Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d{1,2})?)?\\s*(\\p{L}*)");

  public static Length parse(String text) {
    Matcher parts = TYPED.matcher(text.strip().replace('−', '-'));
    if (!text.isBlank() && parts.matches()) {
      String number = Objects.requireNonNullElse(parts.group(1), "1");
      if (Cells.isNumber(number) && (parts.group(2).isEmpty() || seconds(parts.group(2)) > 0)) {
        return new Length(Double.parseDouble(number), parts.group(2));
      }
    }
    throw new InvalidInputException(
        "%s is no length of time. Write it like 0.5, 200 ms, 30 s, 15 min, 24 h or 1 day."
            .formatted(Text.quote(text)));
  }

  /** The two ends of a window such as "-0.2:1" or "-15 min:2 h". */
  public static List<Length> window(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new InvalidInputException(
          "The window %s is not of the form FROM:TO. Write it like -0.2:1 or -15 min:2 h."
              .formatted(Text.quote(text)));
    }
    return List.of(parse(ends[0]), parse(ends[1]));
  }

  /** NaN for a word that is no unit of time. */
  static double seconds(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "ms", "msec" -> 0.001;
      case "s", "sec", "second", "seconds" -> 1;
      case "min", "minute", "minutes" -> 60;
      case "h", "hr", "hour", "hours" -> 3600;
      case "d", "day", "days" -> Clocks.DAY;
      case "week", "weeks" -> 7 * Clocks.DAY;
      default -> Double.NaN;
    };
  }

  @Override
  public String toString() {
    return Text.number(value) + (unit.isEmpty() ? "" : " " + unit);
  }
}
