package org.fdaconf.analysis.prepare;

import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.input.NamedGrid;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.Headings.Heading;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** A column of positions: numbers, dates, times, or texts such as "JAN" and "900 nm". */
final class Argument {
  private static final NoteKind MONTHS =
      NoteKind.information(
          "months-counted",
          "The months in the column %s count as 1 to %s, in this order: {names}.");

  private final Column column;
  private final int index;
  private final Timeline axis;
  private ToDoubleFunction<Row> reader;

  Argument(Table table, String name, Timeline axis, Notes notes) {
    this.axis = axis;
    index = Table.require(table.columns(), name, "position column");
    column = table.columns().get(index);
    reader = row -> axis.number(Cells.number(row, index, column, place(row)), place(row));
    if (column.type() == Column.Type.TIME) {
      reader =
          row ->
              row.value(index) instanceof Temporal time
                  ? axis.moment(time, place(row))
                  : Double.NaN;
    } else if (column.type() == Column.Type.TEXT) {
      interpretTexts(table, notes);
    }
    Headings headings = Headings.of(table);
    Heading heading = headings.of(name);
    axis.name(dimension(headings.absent() ? "Position" : heading.title(), heading.unit()));
  }

  static Dimension dimension(String title, String unit) {
    return Dimension.named(ValueUnit.titled(title, unit));
  }

  /** NaN where the cell is missing. */
  double read(Row row) {
    return reader.applyAsDouble(row) + 0.0;
  }

  String name() {
    return column.name();
  }

  String describe(double position) {
    return axis.describe(position);
  }

  private void interpretTexts(Table table, Notes notes) {
    Map<String, String> firstRows = new LinkedHashMap<>();
    table.forEachRow(
        row -> {
          String text = row.stripped(index);
          if (!Cells.isMissing(text) && firstRows.putIfAbsent(text, row.key()) == null) {
            Limits.requirePoints(firstRows.size());
          }
        });
    List<String> texts = CalendarNames.inSeasonOrder(firstRows.keySet());
    if (2 * texts.stream().filter(Cells::isNumber).count() >= texts.size()) {
      return;
    }
    boolean inWords = Clocks.areInWords(texts);
    UnaryOperator<String> dates = CalendarNames.onlyReading(texts);
    ToDoubleFunction<String> clock = inWords ? Clocks::duration : Clocks::seconds;
    long times =
        texts.stream()
            .filter(
                t ->
                    !Double.isNaN(clock.applyAsDouble(t))
                        || CalendarNames.time(dates.apply(t)) != null)
            .count();
    if (2 * times >= texts.size()) {
      Clocks.writtenUnit(texts).ifPresent(axis::prefer);
      reader = row -> readTime(row, clock, dates);
      return;
    }
    NamedGrid named = texts.size() < 2 ? null : NamedGrid.parse(texts);
    if (named == null || !named.isOrderedLine()) {
      throw unreadable(texts.get(0), firstRows.getOrDefault(texts.get(0), ""));
    }
    Axis line = named.grid().axes().get(0);
    Map<String, Double> positions = new HashMap<>();
    for (int point = 0; point < line.size(); point++) {
      positions.put(texts.get(named.order()[point]), line.position(point));
    }
    reader = row -> positions.getOrDefault(row.stripped(index), Double.NaN);
    axis.name(Dimension.of(line));
    if (!line.labels().isEmpty()) {
      notes.add(MONTHS.about(line.labels()).with(Text.quote(name()), line.size()));
    }
  }

  private double readTime(Row row, ToDoubleFunction<String> clock, UnaryOperator<String> dates) {
    String text = row.stripped(index);
    double seconds = clock.applyAsDouble(text);
    if (!Double.isNaN(seconds)) {
      return axis.clock(seconds, place(row));
    }
    Temporal time = CalendarNames.time(dates.apply(text));
    if (time == null && !Cells.isMissing(text)) {
      throw unreadable(text, row.key());
    }
    return time == null ? Double.NaN : axis.moment(time, place(row));
  }

  private InvalidInputException unreadable(String text, String rowKey) {
    String cause =
        CalendarNames.isAmbiguousDate(text)
            ? "which does not say whether the day or the month comes first. Give their format when reading the file."
            : "and the column's texts cannot all be read as positions. Choose a column of numbers, months, dates or times; for dates in another form, give their format when reading the file.";
    return new InvalidInputException(
        "%s holds %s, %s".formatted(place(rowKey), Text.quote(text), cause));
  }

  private Supplier<String> place(Row row) {
    return () -> place(row.key());
  }

  private String place(String rowKey) {
    return "In %s, the position column %s".formatted(rowKey, Text.quote(column.name()));
  }
}
