package org.fdaconf.knime.dialog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers typed into a dialog. They are typed into text fields, because KNIME's number
 * field changes an entry in silence: it drops a decimal comma, and moves a value into its range.
 * Each method takes the field's title, for the message with which it refuses an entry. Whether a
 * number is in range is for the step to say. {@link NumberKey} stores the field.
 */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DIGITS = Pattern.compile("[+-]?\\d+");
  // A comma after a lone 0 is a decimal comma, since no list of proportions holds 0.
  private static final Pattern SEPARATOR = Pattern.compile("([;\\s]|(?<!(?<![\\d.,])0),)+");
  // A bare 5 may be meant as the error rate, so it is not plainly 5%.
  private static final int SMALLEST_BARE_PERCENTAGE = 50;

  private Numbers() {}

  /** The text that reads back as exactly this number. */
  public static String text(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(digits.scale()) < 10 ? digits.toPlainString() : digits.toString();
  }

  public static String text(long number) {
    return Long.toString(number);
  }

  /** A number with a decimal point or a decimal comma. */
  public static double decimal(@Nullable String entry, String title) {
    return nearest(exact(tidy(entry), title), entry, title);
  }

  /** A number behind a tick box. */
  public static OptionalDouble optionalDecimal(Optional<String> entry, String title) {
    return entry.stream().mapToDouble(text -> decimal(text, title)).findFirst();
  }

  /** A share of the whole, typed as 0.95, 95% or 95. */
  public static double proportion(@Nullable String entry, String title) {
    String text = tidy(entry);
    if (text.endsWith("%")) {
      BigDecimal percent = exact(text.substring(0, text.length() - 1).strip(), title);
      return nearest(percent.movePointLeft(2), entry, title);
    }
    BigDecimal number = exact(text, title);
    double value = nearest(number, entry, title);
    if (value <= 1) {
      return value;
    }
    if (value < SMALLEST_BARE_PERCENTAGE || value > 100) {
      throw refusal(entry, title, "is above 1. Write a share or a percentage, such as 0.95 or 95%");
    }
    return number.movePointLeft(2).doubleValue();
  }

  /** Proportions in one field, so that one flow variable can set them all. */
  public static List<Double> proportions(@Nullable String entry, String title) {
    return SEPARATOR
        .splitAsStream(tidy(entry).replaceAll("\\s+%", "%"))
        .filter(item -> !item.isEmpty())
        .map(item -> proportion(item, title))
        .toList();
  }

  public static int whole(@Nullable String entry, String title) {
    return digits(entry, title, Integer.SIZE).intValue();
  }

  public static long seed(@Nullable String entry, String title) {
    return digits(entry, title, Long.SIZE).longValue();
  }

  private static BigInteger digits(@Nullable String entry, String title, int bits) {
    String text = tidy(entry);
    if (!DIGITS.matcher(text).matches()) {
      throw refusal(entry, title, "is no whole number. Write digits only, such as 12 or 1000");
    }
    BigInteger number = new BigInteger(text);
    if (number.bitLength() >= bits) {
      throw refusal(entry, title, "has too many digits. Give a smaller number");
    }
    return number;
  }

  private static BigDecimal exact(String text, String title) {
    if (!DECIMAL.matcher(text).matches()) {
      throw refusal(text, title, "is no number. Write it like 0.25, 12 or 1e-6");
    }
    if (MAYBE_THOUSANDS.matcher(text).matches()) {
      throw refusal(
          text,
          title,
          "can be read in two ways. Write %s or %s"
              .formatted(text.replace(",", ""), text.replace(',', '.')));
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  private static double nearest(BigDecimal number, @Nullable String entry, String title) {
    double value = number.doubleValue();
    if (Double.isInfinite(value) || (value == 0 && number.signum() != 0)) {
      throw refusal(entry, title, "is too large or too small to compute with. Use other units");
    }
    return value;
  }

  /** Pasted text brings typographic minus signs and spaces. */
  private static String tidy(@Nullable String entry) {
    return Entries.text(entry).replace('\u2212', '-').replaceAll("\\h", " ").strip();
  }

  private static InvalidInputException refusal(
      @Nullable String entry, String title, String problem) {
    String text = tidy(entry);
    return new InvalidInputException(
        text.isEmpty()
            ? "The field %s is empty. Enter a number.".formatted(Text.quote(title))
            : "In the field %s, %s %s.".formatted(Text.quote(title), Text.quote(text), problem));
  }
}
