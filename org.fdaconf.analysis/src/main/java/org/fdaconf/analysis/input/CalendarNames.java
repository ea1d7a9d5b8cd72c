package org.fdaconf.analysis.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises names of months, and dates and times that have only one reading. */
public final class CalendarNames {
  private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final String CLOCK = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?";
  private static final Pattern TIME = Pattern.compile("\\d?" + CLOCK.substring(2));
  private static final Pattern DATE_TIME = Pattern.compile(DATE + "[T ]" + CLOCK);
  private static final Pattern ZONED = Pattern.compile(DATE_TIME + "[-+Z].*");
  private static final Pattern DOTTED = spelling("D\\.M\\.Y");
  private static final List<Pattern> SPELLINGS =
      List.of(
          DOTTED,
          spelling("Y/M/D"),
          spelling("D\\.?[- ]N\\.?[- ]Y"),
          spelling("D[- ]N[- ](?<year>\\d\\d)(?![\\d:])"),
          spelling("N\\.? D,? Y"));
  private static final Pattern AMBIGUOUS =
      Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1(?:\\d\\d|\\d{4})(?:[ T].*)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("^(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})([ T].*|)$");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final Map<String, Integer> MONTHS = months();

  private CalendarNames() {}

  /** The date or time that the text spells, a month being its first day; null if there is none. */
  public static @Nullable Temporal time(String written) {
    if (written.length() < 4) {
      return null;
    }
    String text = withIsoClock(isoSpelling(written));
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

  /** Whether the text is a date like 01/02/2024, whose day and month could be either way round. */
  public static boolean isAmbiguousDate(String text) {
    return AMBIGUOUS.matcher(text).matches() && !DOTTED.matcher(text).matches();
  }

  /**
   * Respells dates like 13/01/2024 year first, if all of them are on the calendar in just one order
   * of day and month. The result leaves every other text as it is.
   */
  public static UnaryOperator<String> onlyReading(Collection<String> texts) {
    List<String> doubtful = texts.stream().filter(CalendarNames::isAmbiguousDate).toList();
    List<UnaryOperator<String>> readings =
        Stream.of("$3/$2/$1$4", "$3/$1/$2$4")
            .<UnaryOperator<String>>map(
                order -> text -> YEAR_LAST.matcher(text).replaceFirst(order))
            .filter(
                reading -> doubtful.stream().allMatch(text -> time(reading.apply(text)) != null))
            .toList();
    return readings.size() == 1 ? readings.get(0) : UnaryOperator.identity();
  }

  /** 31.12.2024, 2024/12/31, 31 Dec 2024 and Dec 31, 2024 have only one reading. */
  private static String isoSpelling(String text) {
    for (Pattern spelling : SPELLINGS) {
      Matcher date = spelling.matcher(text);
      if (date.matches()) {
        String month = date.group("month");
        return String.format(
            Locale.ROOT,
            "%s-%02d-%02d%s",
            year(date.group("year")),
            Character.isLetter(month.charAt(0)) ? month(month) : Integer.parseInt(month),
            Integer.parseInt(date.group("day")),
            date.group("rest"));
      }
    }
    return text;
  }

  /** Two digits stand for 1950 to 2049. */
  private static String year(String digits) {
    return digits.length() > 2 ? digits : (digits.charAt(0) < '5' ? "20" : "19") + digits;
  }

  /** After a date, 9:30 becomes 09:30 and 2:30 PM becomes 14:30. */
  private static String withIsoClock(String text) {
    boolean spaced = text.length() > 11 && text.charAt(10) == ' ';
    double seconds = spaced ? Clocks.seconds(text.substring(11)) : Double.NaN;
    return seconds >= 0 && seconds < Clocks.DAY
        ? text.substring(0, 11) + Clocks.text(seconds)
        : text;
  }

  /** Months in calendar order, from after the longest break: Nov, Dec, Jan. Others keep theirs. */
  public static List<String> inSeasonOrder(Collection<String> names) {
    List<String> sorted = new ArrayList<>(names);
    if (sorted.size() > 12 || sorted.stream().anyMatch(name -> month(name) == 0)) {
      return sorted;
    }
    sorted.sort(Comparator.comparingInt(CalendarNames::month));
    int start = 0;
    int longest = 0;
    for (int i = 0; i < sorted.size(); i++) {
      String before = sorted.get(Math.floorMod(i - 1, sorted.size()));
      int gap = Math.floorMod(month(sorted.get(i)) - month(before), 12);
      if (gap > longest) {
        longest = gap;
        start = i;
      }
    }
    Collections.rotate(sorted, -start);
    return sorted;
  }

  /** 1 to 12 for "JAN", "March" or "temp_Okt"; 0 for any other name. */
  public static int month(String name) {
    return NO_LETTERS
        .splitAsStream(name.toLowerCase(Locale.ROOT))
        .mapToInt(word -> MONTHS.getOrDefault(word, 0))
        .max()
        .orElse(0);
  }

  /** D, M, N and Y stand for the day, the month's number, its name and the year. */
  private static Pattern spelling(String form) {
    return Pattern.compile(
        form.replace("D", "(?<day>\\d\\d?)")
                .replace("M", "(?<month>\\d\\d?)")
                .replace("N", "(?<month>\\p{L}{3,10})")
                .replace("Y", "(?<year>\\d{4})")
            + "(?<rest>.*)");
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
