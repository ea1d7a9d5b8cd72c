package org.fdaconf.analysis.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;

/** A unit in which dates and times become positions. */
public record TimeScale(String unit, double seconds) {
  /** From the finest to the coarsest. */
  static final List<TimeScale> UNITS =
      List.of(
          new TimeScale("s", 1),
          new TimeScale("min", 60),
          new TimeScale("h", 3_600),
          new TimeScale("days", 86_400));

  /** Days for dates; for times like the sample, the largest unit that the span holds thrice. */
  public static TimeScale spanning(Temporal sample, double seconds) {
    return UNITS.stream()
        .filter(unit -> sample instanceof LocalDate || seconds >= 3 * unit.seconds)
        .reduce(UNITS.get(0), (finer, coarser) -> coarser);
  }

  /** Seconds from one moment to another, exact before the final rounding. */
  public static double secondsBetween(Temporal from, Temporal to) {
    ZonedDateTime start = moment(from);
    ZonedDateTime end = moment(to);
    return (double) (end.toEpochSecond() - start.toEpochSecond())
        + (end.getNano() - start.getNano()) / 1e9;
  }

  /** The moment so many seconds later, to the microsecond; of the same kind where that fits. */
  public static Temporal plus(Temporal from, double seconds) {
    long micros = Math.round(seconds * 1e6);
    if (from instanceof LocalDate date) {
      LocalDateTime later = date.atStartOfDay().plus(micros, ChronoUnit.MICROS);
      return later.toLocalTime().equals(LocalTime.MIDNIGHT) ? later.toLocalDate() : later;
    }
    return from.plus(micros, ChronoUnit.MICROS);
  }

  public String axisName() {
    return "Time (" + unit + ")";
  }

  private static ZonedDateTime moment(Temporal time) {
    if (time instanceof LocalDate date) {
      return date.atStartOfDay(ZoneOffset.UTC);
    } else if (time instanceof LocalTime clock) {
      return clock.atDate(LocalDate.EPOCH).atZone(ZoneOffset.UTC);
    } else if (time instanceof LocalDateTime local) {
      return local.atZone(ZoneOffset.UTC);
    }
    return ZonedDateTime.from(time);
  }
}
