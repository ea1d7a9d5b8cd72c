package org.fdaconf.analysis.prepare;

import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.input.TimeScale;
import org.fdaconf.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One axis as it is read, from any number of argument columns and tables. Until {@link #scale},
 * dates are seconds since the first one read, and clock times are seconds since midnight.
 */
final class Timeline {
  private @Nullable Temporal zero;
  private @Nullable Dimension dimension;
  private @Nullable TimeScale written;
  private boolean numbers;

  /** How the positions as read become those of the grid. */
  record Scale(Dimension dimension, DoubleUnaryOperator map) {}

  /** The first column names the axis. */
  void name(Dimension offered) {
    dimension = dimension == null ? offered : dimension;
  }

  /** The unit in which the times are written, if they say so. */
  void prefer(TimeScale unit) {
    written = written == null ? unit : written;
  }

  boolean isTime() {
    return zero != null;
  }

  boolean isClock() {
    return zero instanceof LocalTime;
  }

  double number(double value, Supplier<String> place) {
    numbers |= !Double.isNaN(value);
    requireOneKind(place);
    return value;
  }

  double clock(double seconds, Supplier<String> place) {
    return seconds(LocalTime.MIDNIGHT, () -> Clocks.text(seconds), place) + seconds;
  }

  double moment(Temporal time, Supplier<String> place) {
    return time instanceof LocalTime clock
        ? clock(clock.toNanoOfDay() / 1e9, place)
        : seconds(time, time::toString, place);
  }

  String describe(double position) {
    if (zero == null) {
      return dimension().describe(position);
    }
    return isClock() ? Clocks.text(position) : TimeScale.plus(zero, position).toString();
  }

  /**
   * Dates count from the earliest and clock times from midnight, in a unit that suits the span.
   *
   * @param span the length of the longest curve
   */
  Scale scale(double earliest, double span) {
    if (zero == null) {
      return new Scale(dimension(), DoubleUnaryOperator.identity());
    }
    TimeScale unit = written != null ? written : TimeScale.spanning(zero, span);
    double origin = isClock() ? 0 : earliest;
    return new Scale(
        new Dimension(unit.axisName(), position -> describe(origin + position * unit.seconds())),
        seconds -> (seconds - origin) / unit.seconds());
  }

  private Dimension dimension() {
    return dimension == null ? Dimension.named("Position") : dimension;
  }

  private double seconds(Temporal time, Supplier<String> text, Supplier<String> place) {
    Temporal first = zero == null ? time : zero;
    zero = first;
    requireOneKind(place);
    if ((time instanceof LocalTime) != isClock()) {
      throw new InvalidInputException(
          "%s holds %s, but an earlier row holds %s. Give a date in every row, or in none."
              .formatted(place.get(), text.get(), isClock() ? "only a time" : first));
    }
    return TimeScale.secondsBetween(first, time);
  }

  private void requireOneKind(Supplier<String> place) {
    if (numbers && zero != null) {
      throw new InvalidInputException(
          place.get()
              + " differs in kind from earlier positions: some are numbers, and some dates or times. Choose another position column, or read the files apart.");
    }
  }
}
