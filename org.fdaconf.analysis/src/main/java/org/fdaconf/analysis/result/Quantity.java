package org.fdaconf.analysis.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.core.support.Text;

/** What an axis measures. Its title may name a unit in brackets, as "Knee angle (°)" does. */
public record Quantity(String title) {
  private static final int LONGEST_UNIT = 12;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]\\s*+$");

  /** Positions that are counted, and read "day 5". */
  private static final Pattern COUNTED =
      Pattern.compile("(?i)(day|week|month|year|hour|frame|sample|pixel|cycle)s?\\W*+");

  /** Empty if there is none. Of "% of stride" it is "%". */
  public String unit() {
    Matcher found = BRACKETS.matcher(title);
    String unit = found.find() ? found.group(1).strip() : "";
    return unit.startsWith("% ")
        ? "%"
        : unit.length() <= LONGEST_UNIT && (NameKinds.isUnit(unit) || unit.contains("/"))
            ? unit
            : "";
  }

  /** "6.1°", "−4 ms" or "day 5", for a number that is already rounded. */
  public String of(String number) {
    String signed = number.startsWith("-") ? "−" + number.substring(1) : number;
    String unit = unit();
    Matcher counted = COUNTED.matcher(title);
    if (unit.isEmpty()) {
      return counted.matches() ? counted.group(1).toLowerCase(Locale.ROOT) + " " + signed : signed;
    }
    return signed + (unit.equals("%") || unit.equals("°") ? "" : " ") + unit;
  }

  /** To the second digit of its uncertainty; to three digits where that is not known. */
  public String of(double value, double uncertainty) {
    if (!(uncertainty > 0 && uncertainty < Double.POSITIVE_INFINITY) || !Double.isFinite(value)) {
      return of(Text.number(value, 3));
    }
    int decimals = 1 - (int) Math.floor(Math.log10(uncertainty));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return of(
        Math.abs(decimals) <= 6 ? rounded.toPlainString() : Text.number(rounded.doubleValue()));
  }

  /** Another quantity in the same unit: "Difference (°)". */
  public String titled(String name) {
    return unit().isEmpty() ? name : name + " (" + unit() + ")";
  }

  /** Whether its positions read "day 5". */
  boolean isCounted() {
    return unit().isEmpty() && COUNTED.matcher(title).matches();
  }
}
