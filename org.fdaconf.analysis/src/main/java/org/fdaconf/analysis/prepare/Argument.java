package org.fdaconf.analysis.prepare;

import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.NamedGrid;
import org.fdaconf.analysis.input.TimeScale;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** A column of positions: numbers, dates, times, or texts such as "JAN" and "900 nm". */
final class Argument {
  private final Column column;
  private final int index;
  private ToDoubleFunction<Row> reader;
  private Dimension dimension;

  /** For dates and times, the first one read; until {@link #scale}, positions are seconds since. */
  private @Nullable Temporal zero;

  /** How the positions as read become those of the grid. */
  record Scale(Dimension dimension, DoubleUnaryOperator map) {}

  Argument(Table table, String name, List<String> warnings) {
    index = Table.require(table.columns(), name, "argument column");
    column = table.columns().get(index);
    dimension = Dimension.named(name);
    reader = row -> Cells.number(row, index, column, () -> place(row.key()));
    if (column.type() == Column.Type.TIME) {
      reader = row -> row.value(index) instanceof Temporal time ? seconds(time, row) : Double.NaN;
    } else if (column.type() == Column.Type.TEXT) {
      interpretTexts(table, warnings);
    }
  }

  /** NaN where the cell is missing. */
  double read(Row row) {
    return reader.applyAsDouble(row) + 0.0;
  }

  String name() {
    return column.name();
  }

  String describe(double position) {
    return zero == null ? dimension.describe(position) : TimeScale.plus(zero, position).toString();
  }

  /**
   * Dates count from the earliest and clock times from midnight, in a unit that suits the span.
   *
   * @param span the length of the longest curve
   */
  Scale scale(double earliest, double span) {
    Temporal first = zero;
    if (first == null) {
      return new Scale(dimension, DoubleUnaryOperator.identity());
    }
    TimeScale unit = TimeScale.spanning(first, span);
    double origin =
        first instanceof LocalTime ? TimeScale.secondsBetween(first, LocalTime.MIDNIGHT) : earliest;
    return new Scale(
        new Dimension(unit.axisName(), position -> describe(origin + position * unit.seconds())),
        seconds -> (seconds - origin) / unit.seconds());
  }

  private double seconds(Temporal time, Row row) {
    if (zero == null) {
      zero = time;
    }
    if ((time instanceof LocalTime) != (zero instanceof LocalTime)) {
      throw new InvalidInputException(
          "%s holds %s, but an earlier row holds %s. Give a date in every row, or in none."
              .formatted(place(row.key()), time, zero));
    }
    return TimeScale.secondsBetween(zero, time);
  }

  private void interpretTexts(Table table, List<String> warnings) {
    Map<String, String> firstRows = new LinkedHashMap<>();
    table.forEachRow(
        row -> {
          String text = text(row);
          if (!Cells.isMissing(text) && firstRows.putIfAbsent(text, row.key()) == null) {
            Limits.requirePoints(firstRows.size());
          }
        });
    List<String> texts = CalendarNames.inSeasonOrder(firstRows.keySet());
    if (2 * texts.stream().filter(Cells::isNumber).count() >= texts.size()) {
      return;
    }
    if (2 * texts.stream().filter(t -> CalendarNames.time(t) != null).count() >= texts.size()) {
      reader = this::readTime;
      return;
    }
    NamedGrid named = texts.size() < 2 ? null : NamedGrid.parse(texts);
    if (named == null || !named.isOrderedLine()) {
      throw unreadable(texts.get(0), firstRows.getOrDefault(texts.get(0), ""));
    }
    Axis axis = named.grid().axes().get(0);
    Map<String, Double> positions = new HashMap<>();
    for (int point = 0; point < axis.size(); point++) {
      positions.put(texts.get(named.order()[point]), axis.position(point));
    }
    reader = row -> positions.getOrDefault(text(row), Double.NaN);
    dimension = Dimension.of(axis);
    if (!axis.labels().isEmpty()) {
      warnings.add(
          "The months in the column %s count as 1 to %s, in this order: %s."
              .formatted(Text.quote(name()), axis.size(), Text.names(axis.labels())));
    }
  }

  private double readTime(Row row) {
    String text = text(row);
    Temporal time = CalendarNames.time(text);
    if (time == null && !Cells.isMissing(text)) {
      throw unreadable(text, row.key());
    }
    return time == null ? Double.NaN : seconds(time, row);
  }

  private String text(Row row) {
    String text = row.text(index);
    return text == null ? "" : text.strip();
  }

  private InvalidInputException unreadable(String text, String rowKey) {
    String cause =
        CalendarNames.isAmbiguousDate(text)
            ? "which does not say whether the day or the month comes first. Write dates like 2024-01-31, or give their format when reading the file."
            : "and the column's texts cannot all be read as positions. Use numbers, months, or dates and times like 2024-01-31 and 14:30.";
    return new InvalidInputException(
        "%s holds %s, %s".formatted(place(rowKey), Text.quote(text), cause));
  }

  private String place(String rowKey) {
    return "In %s, the argument column %s".formatted(rowKey, Text.quote(column.name()));
  }
}
