package org.fdaconf.core.internal.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises names of months, and dates and times written the ISO way. */
public final class CalendarNames {
  private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final String CLOCK = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?";
  private static final Pattern TIME = Pattern.compile("\\d?" + CLOCK.substring(2));
  private static final Pattern DATE_TIME = Pattern.compile(DATE + "[T ]" + CLOCK);
  private static final Pattern ZONED = Pattern.compile(DATE_TIME + "[-+Z].*");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final Map<String, Integer> MONTHS = months();

  private CalendarNames() {}

  /** The date or time that the text spells, a month being its first day; null if there is none. */
  public static @Nullable Temporal time(String text) {
    if (text.length() < 4 || (text.charAt(1) != ':' && !Character.isDigit(text.charAt(1)))) {
      return null;
    }
    try {
      if (MONTH.matcher(text).matches()) {
        return YearMonth.parse(text).atDay(1);
      } else if (DATE.matcher(text).matches()) {
        return LocalDate.parse(text);
      } else if (TIME.matcher(text).matches()) {
        return LocalTime.parse(text.charAt(1) == ':' ? "0" + text : text);
      } else if (DATE_TIME.matcher(text).matches()) {
        return LocalDateTime.parse(text.replace(' ', 'T'));
      }
      return ZONED.matcher(text).matches() ? ZonedDateTime.parse(text.replace(' ', 'T')) : null;
    } catch (DateTimeParseException notOnTheCalendar) {
      return null;
    }
  }

  /** 1 to 12 for "JAN", "March" or "temp_Okt"; 0 for any other name. */
  static int month(String name) {
    return NO_LETTERS
        .splitAsStream(name.toLowerCase(Locale.ROOT))
        .mapToInt(word -> MONTHS.getOrDefault(word, 0))
        .max()
        .orElse(0);
  }

  private static Map<String, Integer> months() {
    Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3, "mär", 3));
    for (String language : List.of("en", "de", "fr", "es")) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          months.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
        }
      }
    }
    return Map.copyOf(months);
  }
}
