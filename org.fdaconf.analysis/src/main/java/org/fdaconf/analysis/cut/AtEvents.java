package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * At the rows of a second table, whose other columns label the curves. A choice of events is
 * written like "Context=Left, Label=Foot Strike", and an empty one takes all.
 *
 * @param time the events' time column; empty to look for it
 * @param ends chooses the events at which curves end; empty for the next of those that start one
 * @param window none, or the two ends of a fixed window around each event
 */
public record AtEvents(String time, String starts, String ends, List<Length> window)
    implements Cuts {
  private static final Pattern TIME_LIKE =
      Pattern.compile("(?i)(t|.*time.*|onset.*|start.*|date.*|latency.*)");
  private static final NoteKind UNMATCHED =
      NoteKind.warning(
              "events-unmatched",
              "{count event} left out for having no time or no recording: {names}.")
          .exclusion();
  private static final NoteKind SHARED =
      NoteKind.warning(
          "events-shared",
          "The events have no column {names}, so recordings that differ only in it are cut at the same events.");

  private static final NoteKind MIXED =
      NoteKind.warning(
              "events-mixed",
              "Events of different kinds take turns, by {names}, and each curve runs from one to the very next.")
          .remedy("For whole cycles, choose the kind that starts one (--event-where).");

  private record Event(double time, boolean starts, boolean ends, List<@Nullable Object> labels) {
    Event at(double newTime) {
      return new Event(newTime, starts, ends, labels);
    }
  }

  public AtEvents {
    if (!window.isEmpty() && !ends.isBlank()) {
      throw new InvalidInputException(
          "A curve ends either at an event or with its window. Choose one.");
    }
  }

  Cutter cutter(
      Table table, List<String> ids, List<Recording> recordings, TimeColumn recorded, Notes notes) {
    List<Column> columns = table.columns();
    int[] keys = ids.stream().mapToInt(id -> ColumnNames.find(columns, id)).toArray();
    int[] free =
        IntStream.range(0, columns.size())
            .filter(i -> IntStream.of(keys).noneMatch(key -> key == i))
            .toArray();
    int timeIndex = timeIndex(columns, recorded.name(), free);
    int[] labels = IntStream.of(free).filter(i -> i != timeIndex).toArray();
    List<Column> labelColumns = IntStream.of(labels).mapToObj(columns::get).toList();
    int[] shared = IntStream.range(0, keys.length).filter(i -> keys[i] >= 0).toArray();
    Function<Recording, List<String>> keyOf =
        r -> IntStream.of(shared).mapToObj(r.ids()::get).toList();
    Map<List<String>, List<Event>> events = new HashMap<>();
    recordings.forEach(recording -> events.put(keyOf.apply(recording), new ArrayList<>()));
    if (events.size() < recordings.size()) {
      notes.add(
          SHARED.about(
              IntStream.range(0, keys.length)
                  .filter(i -> keys[i] < 0)
                  .mapToObj(ids::get)
                  .toList()));
    }
    TimeColumn times = new TimeColumn(table, timeIndex);
    EventChoice starting = new EventChoice(starts, columns);
    EventChoice ending = ends.isBlank() ? starting : new EventChoice(ends, columns);
    Tally unmatched = new Tally();
    table.forEachRow(
        row -> {
          var event =
              new Event(
                  times.read(row),
                  starting.takes(row),
                  ending.takes(row),
                  IntStream.of(labels).mapToObj(row::value).toList());
          List<Event> own =
              events.get(IntStream.of(shared).mapToObj(i -> row.category(keys[i])).toList());
          if (own != null && !Double.isNaN(event.time)) {
            own.add(event);
          } else if (event.starts) {
            unmatched.add(row.key());
          }
        });
    starting.requireAny();
    ending.requireAny();
    double factor = times.factorTo(recorded);
    unmatched.report(notes, UNMATCHED);
    if (starts.isBlank()
        && window.isEmpty()
        && events.values().stream().anyMatch(AtEvents::takeTurns)) {
      notes.add(MIXED.about(Column.names(labelColumns)));
    }
    double[] around = window.stream().mapToDouble(recorded::of).toArray();
    if (around.length > 0 && !(around[0] < around[1])) {
      throw new InvalidInputException(
          "The window cannot run from %s to %s. Give the earlier end first."
              .formatted(window.get(0), window.get(1)));
    }
    Function<Recording, List<Cycle>> cycles =
        recording -> {
          List<Event> own = new ArrayList<>(events.getOrDefault(keyOf.apply(recording), List.of()));
          own.replaceAll(event -> event.at(recorded.within(recording, factor * event.time)));
          own.sort(Comparator.comparingDouble(Event::time));
          return cycles(recording, own, around);
        };
    return new Cutter(cycles, labelColumns, around, words());
  }

  /** Whether kinds come again, but never twice in a row: as strikes and toe-offs do. */
  private static boolean takeTurns(List<Event> events) {
    var kinds =
        events.stream().sorted(Comparator.comparingDouble(Event::time)).map(Event::labels).toList();
    return kinds.stream().distinct().count() < kinds.size()
        && IntStream.range(1, kinds.size()).noneMatch(i -> kinds.get(i).equals(kinds.get(i - 1)));
  }

  private String words() {
    String event = "each event" + (starts.isBlank() ? "" : " with " + starts);
    return window.isEmpty()
        ? "from " + event + " to the next" + (ends.isBlank() ? "" : " with " + ends)
        : "from %s to %s around %s".formatted(window.get(0), window.get(1), event);
  }

  /** {@code free} are the columns that identify no recording. */
  private int timeIndex(List<Column> columns, String recorded, int[] free) {
    if (!time.isEmpty() || ColumnNames.find(columns, recorded) >= 0) {
      return ColumnNames.require(columns, time.isEmpty() ? recorded : time, "events' time column");
    }
    int[] likely =
        IntStream.of(free)
            .filter(i -> TIME_LIKE.matcher(columns.get(i).name()).matches())
            .toArray();
    if (free.length == 1) {
      return free[0];
    } else if (likely.length == 0) {
      likely =
          IntStream.of(free)
              .filter(i -> columns.get(i).isNumeric() || columns.get(i).type() == Column.Type.TIME)
              .toArray();
    }
    if (likely.length != 1) {
      throw new InvalidInputException(
          "The events have no column %s. Choose their time column (--event-time) from %s."
              .formatted(Text.quote(recorded), Text.names(Column.names(columns))));
    }
    return likely[0];
  }

  private static List<Cycle> cycles(Recording recording, List<Event> events, double[] around) {
    List<Cycle> cycles = new ArrayList<>();
    double slack = 1e-6 * recording.step();
    int last = IntStream.range(0, events.size()).filter(i -> events.get(i).starts).max().orElse(0);
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (!event.starts) {
        continue;
      }
      double from = event.time + (around.length > 0 ? around[0] : 0);
      double to = around.length > 0 ? event.time + around[1] : end(events, i);
      Cycle cycle =
          new Cycle(
              cycles.size() + 1,
              from,
              Double.isNaN(to) ? Math.max(from, recording.end()) : to,
              event.labels,
              "");
      if (Double.isNaN(to)) {
        cycle =
            i == last
                ? Cycle.piece(from, cycle.to(), "No event ends it.")
                : cycle.leftOut("No event ends it.");
      } else if (from < recording.start() - slack || to > recording.end() + slack) {
        cycle = cycle.leftOut("It reaches beyond the recording.");
      } else if (from == to) {
        cycle = cycle.leftOut("The next event is at the same time.");
      }
      cycles.add(cycle);
    }
    return cycles;
  }

  /** NaN if the events run out, or another cycle starts first. */
  private static double end(List<Event> events, int start) {
    for (Event next : events.subList(start + 1, events.size())) {
      if (next.ends || next.starts) {
        return next.ends ? next.time : Double.NaN;
      }
    }
    return Double.NaN;
  }
}
