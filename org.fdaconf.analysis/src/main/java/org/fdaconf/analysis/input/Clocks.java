package org.fdaconf.analysis.input;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.core.note.NoteKind;
import org.jspecify.annotations.Nullable;

/** Clock times and durations, in seconds from midnight or from the start. */
public final class Clocks {
  public static final double DAY = 86_400;
  public static final NoteKind RUNS_ON =
      NoteKind.information(
              "past-midnight",
              "The clock passes midnight, so time runs on: 01:00 after it counts as 25:00.")
          .method();

  private static final long MICROS_A_DAY = 86_400_000_000L;
  private static final String MINUTES = "(?<m>[0-5]\\d)";
  private static final String SECONDS = "(?<s>[0-5]\\d(?:[.,]\\d{1,9})?)";
  private static final Pattern COLONS =
      Pattern.compile(
          "(?<sign>[-−])?(?:(?<d>\\d{1,4})(?:\\.(?=\\d+:\\d+:)| days?,? ))?(?<h>\\d{1,6}):"
              + MINUTES
              + "(?::"
              + SECONDS
              + ")?(?:\\h?(?<half>[AaPp])\\.?\\h?[Mm]\\.?)?");

  /** A spreadsheet's 01:15.0, which has a fraction and so cannot end in minutes. */
  private static final Pattern STOPWATCH = Pattern.compile("(\\d{1,4}):([0-5]\\d[.,]\\d{1,9})");

  /** In 5 pM, the letters are a concentration. */
  private static final Pattern FULL_HOUR =
      Pattern.compile("(1[0-2]|0?[1-9])\\h?([AP]M|[ap]\\.?m\\.?)");

  private static final String AMOUNT = "\\d{1,6}(?:[.,]\\d{1,9})?";
  private static final Pattern WORDS =
      Pattern.compile(
          "(?=\\d)(?:(?<d>#) ?d(?:ays?)? ?)?(?:(?<h>#) ?h(?:rs?|ours?)? ?)?(?:(?<m>#) ?m(?:ins?|inutes?)? ?)?(?:(?<s>#) ?s(?:ecs?|econds?)?)?"
              .replace("#", AMOUNT));
  private static final List<String> UNITS = List.of("s", "m", "h", "d");
  private static final Pattern TWO_UNITS = Pattern.compile("[a-z] ?\\d");

  private Clocks() {}

  /** For 14:30, 2:30 PM, 2 PM, -0:20, 01:15.0, 27:10:00 and 1.03:10:00; NaN for any other text. */
  public static double seconds(String text) {
    if (text.indexOf(':') < 0) {
      Matcher hour = FULL_HOUR.matcher(text);
      return hour.matches() ? seconds(hour.group(1) + ":00" + hour.group(2)) : Double.NaN;
    }
    Matcher clock = COLONS.matcher(text);
    if (!clock.matches()) {
      Matcher watch = STOPWATCH.matcher(text);
      return watch.matches() ? 60 * number(watch.group(1)) + number(watch.group(2)) : Double.NaN;
    }
    String half = clock.group("half");
    double hours = number(clock.group("h"));
    double seconds =
        seconds(clock, half == null ? hours : hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0));
    return clock.group("sign") == null ? seconds : 0 - seconds;
  }

  /** Also for "1 h 30 min" and "2 h". */
  public static double duration(String text) {
    Matcher words = WORDS.matcher(text);
    return words.matches() ? seconds(words, number(words.group("h"))) : seconds(text);
  }

  /** Whether the texts hold durations in words that no single unit can spell: 30 min, 1 h. */
  public static boolean areInWords(Collection<String> texts) {
    return texts.stream().anyMatch(Clocks::hasTwoUnits) || units(texts).size() > 1;
  }

  /** The finest unit in which times are given, if each has just one: min for 30 min and 1 h. */
  public static Optional<TimeScale> writtenUnit(Collection<String> texts) {
    if (texts.stream().allMatch(FULL_HOUR.asMatchPredicate())) {
      return Optional.of(TimeScale.UNITS.get(UNITS.indexOf("h")));
    }
    return texts.stream().anyMatch(Clocks::hasTwoUnits)
        ? Optional.empty()
        : units(texts).stream().findFirst().map(TimeScale.UNITS::get);
  }

  private static boolean hasTwoUnits(String text) {
    return WORDS.matcher(text).matches() && TWO_UNITS.matcher(text).find();
  }

  /** By their place in {@link #UNITS}. A lone "5 m" is more likely a length. */
  private static NavigableSet<Integer> units(Collection<String> texts) {
    NavigableSet<Integer> units = new TreeSet<>();
    for (String text : texts) {
      Matcher words = WORDS.matcher(text);
      if (words.matches() && !text.endsWith("m")) {
        IntStream.range(0, UNITS.size())
            .filter(i -> words.group(UNITS.get(i)) != null)
            .forEach(units::add);
      }
    }
    return units;
  }

  /** Also for a date, in seconds since 1970. */
  public static double secondsOrMoment(String text) {
    if (text.length() < 3 || !Character.isDigit(text.charAt(text.startsWith("-") ? 1 : 0))) {
      return Double.NaN;
    }
    double seconds = seconds(text);
    Temporal time = Double.isNaN(seconds) ? CalendarNames.time(text) : null;
    return time == null ? seconds : TimeScale.secondsBetween(LocalDate.EPOCH, time);
  }

  /** "14:30", and past the first day "27:10". */
  public static String text(double seconds) {
    long micros = Math.round(seconds * 1e6);
    if (micros < 0) {
      return "-" + text(-seconds);
    }
    long days = Math.floorDiv(micros, MICROS_A_DAY);
    LocalTime clock = LocalTime.MIDNIGHT.plusNanos(micros % MICROS_A_DAY * 1000);
    return String.format(Locale.ROOT, "%02d", clock.getHour() + 24 * days)
        + clock.toString().substring(2);
  }

  /**
   * Lets time run on where the curves' clocks pass midnight. The curves' rows may come forwards,
   * backwards, or in no order; then only a long pause in the daytime shows where they begin.
   *
   * @param curves each one's clock times in the order of its rows, changed in place
   * @return whether any time was moved to a later day
   */
  public static boolean runOn(List<double[]> curves) {
    if (curves.stream().flatMapToDouble(Arrays::stream).anyMatch(time -> time >= DAY || time < 0)) {
      return false;
    }
    for (int direction : new int[] {1, -1}) {
      List<double[]> unwound = curves.stream().map(times -> unwound(times, direction)).toList();
      if (unwound.stream().allMatch(times -> times.length > 0)) {
        return adopt(unwound, curves);
      }
    }
    return shiftBefore(startAfterPause(curves), curves);
  }

  /** The times with a day added at each midnight; none if they do not run in this direction. */
  private static double[] unwound(double[] times, int direction) {
    double[] result = times.clone();
    double[] steps = new double[times.length];
    double overMidnight = 0;
    int days = 0;
    for (int k = 1; k < times.length; k++) {
      int i = direction > 0 ? k : times.length - 1 - k;
      double step = times[i] - times[i - direction];
      if (step < 0) {
        days++;
        overMidnight = Math.max(overMidnight, step + DAY);
      }
      steps[k] = step < 0 ? step + DAY : step;
      result[i] += days * DAY;
    }
    Arrays.sort(steps);
    double usual = steps[steps.length / 2];
    boolean regular = overMidnight <= Math.min(DAY / 2, Math.max(3 * usual, DAY / 8));
    return regular && 2 * days < times.length ? result : new double[0];
  }

  private static boolean adopt(List<double[]> unwound, List<double[]> curves) {
    List<double[]> passing = unwound.stream().filter(times -> last(times) >= DAY).toList();
    double start = passing.stream().mapToDouble(Clocks::first).min().orElse(0);
    boolean startsAtMidnight =
        unwound.stream().anyMatch(t -> first(t) < start && last(t) >= start && last(t) < DAY);
    if (passing.isEmpty() || startsAtMidnight) {
      return false;
    }
    // A curve that ends before the others begin started after midnight.
    shiftBefore(start, unwound.stream().filter(times -> last(times) < start).toList());
    for (int i = 0; i < curves.size(); i++) {
      System.arraycopy(unwound.get(i), 0, curves.get(i), 0, curves.get(i).length);
    }
    return true;
  }

  /** The time after a pause of a third of a day that is far longer than any other; else 0. */
  private static double startAfterPause(List<double[]> curves) {
    double[] times = curves.stream().flatMapToDouble(Arrays::stream).distinct().sorted().toArray();
    double start = 0;
    double longest = times[0] + DAY - times[times.length - 1];
    double second = 0;
    for (int i = 1; i < times.length; i++) {
      double pause = times[i] - times[i - 1];
      second = Math.max(second, Math.min(pause, longest));
      start = pause > longest ? times[i] : start;
      longest = Math.max(longest, pause);
    }
    return longest >= DAY / 3 && longest > 3 * second ? start : 0;
  }

  private static boolean shiftBefore(double start, List<double[]> curves) {
    curves.forEach(
        times -> Arrays.setAll(times, i -> times[i] < start ? times[i] + DAY : times[i]));
    return start > 0;
  }

  private static double first(double[] times) {
    return Math.min(times[0], times[times.length - 1]);
  }

  private static double last(double[] times) {
    return Math.max(times[0], times[times.length - 1]);
  }

  private static double seconds(Matcher parts, double hours) {
    return number(parts.group("d")) * DAY
        + hours * 3600
        + number(parts.group("m")) * 60
        + number(parts.group("s"));
  }

  private static double number(@Nullable String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
