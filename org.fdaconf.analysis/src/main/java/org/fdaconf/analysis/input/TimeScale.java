package org.fdaconf.analysis.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;

/** A unit in which dates and times become positions. */
public record TimeScale(String unit, double seconds) {
  /** Days for dates; for times like the sample, the largest unit that the span holds thrice. */
  public static TimeScale spanning(Temporal sample, double seconds) {
    if (sample instanceof LocalDate || seconds >= 3 * 86_400) {
      return new TimeScale("days", 86_400);
    } else if (seconds >= 3 * 3_600) {
      return new TimeScale("h", 3_600);
    }
    return seconds >= 3 * 60 ? new TimeScale("min", 60) : new TimeScale("s", 1);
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
