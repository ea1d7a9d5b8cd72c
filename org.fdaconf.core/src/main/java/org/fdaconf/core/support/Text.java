package org.fdaconf.core.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers and lists as messages print them, the same in every locale. */
public final class Text {
  /** How many names a message lists before it only counts the rest. */
  public static final int LISTED_NAMES = 10;

  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d{1,17}(\\.\\d{1,17})?");

  /** Of levels and subjects: numbers by size, then texts alphabetically. */
  public static final Comparator<String> LABEL_ORDER =
      Comparator.<String>comparingDouble(
              label -> isPlainNumber(label) ? Double.parseDouble(label) : Double.POSITIVE_INFINITY)
          .thenComparing(String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.naturalOrder());

  private Text() {}

  /** Digits, with at most a minus and a decimal point. */
  public static boolean isPlainNumber(String label) {
    return PLAIN_NUMBER.matcher(label).matches();
  }

  /** Up to 12 significant digits, without trailing zeros: 3, 0.25, 1.5e-12. */
  public static String number(double value) {
    return number(value, 12);
  }

  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 15) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A share as a percentage: 0.95 is "95%". */
  public static String percent(double share) {
    return number(100 * share, 6) + "%";
  }

  /** A p-value to three digits, also where it lies below the range of a double. */
  public static String probability(double log10) {
    if (log10 > -300 || Double.isInfinite(log10)) {
      return number(Math.pow(10, log10), 3);
    }
    double exponent = Math.floor(log10);
    return number(Math.min(Math.pow(10, log10 - exponent), 9.99), 3) + "e" + (long) exponent;
  }

  /** "1 curve", "3 curves". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String quote(String name) {
    return '"' + name + '"';
  }

  /** The first names in quotes, and the number of the others. */
  public static String names(Collection<String> names) {
    return list(names.stream().limit(LISTED_NAMES).map(Text::quote).toList(), names.size());
  }

  /** The first items of {@code total}, and the number of the others. */
  public static String list(Collection<String> first, long total) {
    return list(first, total, ", ");
  }

  public static String list(Collection<String> first, long total, String separator) {
    String listed = first.stream().limit(LISTED_NAMES).collect(Collectors.joining(separator));
    long others = total - Math.min(first.size(), LISTED_NAMES);
    return others > 0 ? listed + " and " + others + " more" : listed;
  }
}
