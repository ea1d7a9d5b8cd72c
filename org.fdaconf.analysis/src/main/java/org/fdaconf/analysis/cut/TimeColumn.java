package org.fdaconf.analysis.cut;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads numbers, clock times or dates. The last two become seconds, on the local wall clock. */
final class TimeColumn {
  /** So many texts settle whether the day or the month comes first. */
  private static final int MOST_TEXTS = 200_000;

  private static final double HOUR = 3600;

  enum Kind {
    NUMBERS,
    CLOCK_TIMES,
    DATES
  }

  private final Column column;
  private final int index;
  private final String unit;
  private final UnaryOperator<String> dates;
  private @Nullable Kind kind;

  TimeColumn(Table table, int index) {
    this.index = index;
    column = table.columns().get(index);
    unit = Recordings.unit(table, column.name());
    List<String> texts = new ArrayList<>();
    if (column.type() == Column.Type.TEXT) {
      table.forEachRow(
          Set.of(column.name()),
          row -> {
            String text = row.category(index);
            if (text != null && texts.size() < MOST_TEXTS) {
              texts.add(text);
            }
          });
    }
    dates = CalendarNames.onlyReading(texts);
  }

  String name() {
    return column.name();
  }

  /** Known once a row is read. */
  Kind kind() {
    return kind == null ? Kind.NUMBERS : kind;
  }

  /** NaN where the cell is missing. */
  double read(Row row) {
    if (column.isNumeric()) {
      return Cells.finiteOrMissing(row.number(index), () -> place(row));
    }
    if (row.value(index) instanceof Temporal time) {
      return seconds(time, row);
    }
    String text = row.stripped(index);
    if (Cells.isMissing(text) || Cells.isNumber(text)) {
      return Cells.isMissing(text) ? Double.NaN : of(Kind.NUMBERS, Double.parseDouble(text), row);
    }
    double clock = Clocks.seconds(text);
    if (!Double.isNaN(clock)) {
      return of(Kind.CLOCK_TIMES, clock, row);
    }
    Temporal time = CalendarNames.time(dates.apply(text));
    if (time == null) {
      throw new InvalidInputException(
          "%s holds %s. Use numbers, or dates and times like 2024-01-31 14:30, or give their format when reading the file."
              .formatted(place(row), Text.quote(text)));
    }
    return seconds(time, row);
  }

  /** In the unit of the times that are read. */
  double of(Length length) {
    if (length.unit().isEmpty() && kind() != Kind.NUMBERS && length.value() != 0) {
      throw new InvalidInputException(
          "The column %s holds dates or clock times, so the length %s needs a unit. Write it like 30 s, 15 min, 24 h or 1 day."
              .formatted(Text.quote(name()), length));
    }
    if (length.unit().isEmpty()) {
      return length.value();
    }
    double own = Length.seconds(unit().isEmpty() ? name() : unit());
    if (Double.isNaN(own)) {
      throw new InvalidInputException(
          "The column %s names no unit of time, so %s cannot be measured in it. Give a plain number."
              .formatted(Text.quote(name()), length));
    }
    return length.value() * Length.seconds(length.unit()) / own;
  }

  /** What turns these times into those of the other column. */
  double factorTo(TimeColumn other) {
    if (kind() != other.kind()) {
      throw new InvalidInputException(
          "The events' column %s and the recording's column %s hold different kinds of time. Write both as numbers, as clock times or as dates."
              .formatted(Text.quote(name()), Text.quote(other.name())));
    }
    double factor = Length.seconds(unit()) / Length.seconds(other.unit());
    return Double.isNaN(factor) ? 1 : factor;
  }

  /** A clock time falls on the next day, if the recording runs on past midnight to it. */
  double within(Recording recording, double time) {
    boolean nextDay =
        kind() == Kind.CLOCK_TIMES
            && time < recording.start()
            && time + Clocks.DAY <= recording.end();
    return nextDay ? time + Clocks.DAY : time;
  }

  /** The name of an axis in the unit of the times that are read. */
  String axisName() {
    return kind() != Kind.NUMBERS ? "Time (s)" : ValueUnit.titled(name(), unit);
  }

  /** Dates and clock times are given out in hours, where cycles of this length are long. */
  Scale scale(double length) {
    return kind() != Kind.NUMBERS && length >= 2 * HOUR
        ? new Scale("Time (h)", HOUR)
        : new Scale(axisName(), 1);
  }

  /** An axis, one step of which is so many of the times that are read. */
  record Scale(String name, double size) {}

  Column output(String name) {
    return kind() == Kind.NUMBERS ? Column.number(name) : Column.text(name);
  }

  /** A cell of {@link #output}. */
  Object cell(double time) {
    return kind() == Kind.NUMBERS ? time : describe(time);
  }

  String describe(double time) {
    return switch (kind()) {
      case NUMBERS -> Text.number(time, 9);
      case CLOCK_TIMES -> Clocks.text(time);
      case DATES ->
          LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC)
              .plus(Duration.ofMillis(Math.round(1000 * time)))
              .toString();
    };
  }

  private String unit() {
    return kind() == Kind.NUMBERS ? unit : "s";
  }

  private double seconds(Temporal time, Row row) {
    if (time instanceof LocalTime clock) {
      return of(Kind.CLOCK_TIMES, clock.toNanoOfDay() / 1e9, row);
    }
    LocalDateTime local =
        time instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(time);
    return of(
        Kind.DATES,
        local.toLocalDate().toEpochDay() * Clocks.DAY + local.toLocalTime().toNanoOfDay() / 1e9,
        row);
  }

  private double of(Kind found, double time, Row row) {
    if (kind != null && kind != found) {
      throw new InvalidInputException(
          place(row)
              + " differs in kind from earlier rows. Write all as numbers, as clock times or as dates.");
    }
    kind = found;
    return time;
  }

  private String place(Row row) {
    return "In %s, the time column %s".formatted(row.key(), Text.quote(name()));
  }
}
