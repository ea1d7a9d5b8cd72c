package org.fdaconf.analysis.input;

import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/**
 * The grid that column names spell.
 *
 * @param order for each grid point, the index of its name
 */
public record NamedGrid(Grid grid, int[] order, List<Note> notes) {
  private static final NoteKind COUNTED =
      NoteKind.warning(
          "columns-counted",
          "The names of the curve columns give no positions, so the columns count as 1 to %s, evenly spaced, in this order: {names}.");
  private static final NoteKind SORTED =
      NoteKind.warning(
          "columns-sorted",
          "The curve columns are not in order, and were sorted by their positions.");

  public static NamedGrid parse(List<String> names) {
    Limits.requirePoints(names.size());
    if (names.size() < 2) {
      throw new InvalidInputException(
          "A curve needs at least 2 columns, but has %s. Choose more curve columns."
              .formatted(names.isEmpty() ? "none" : "only " + Text.names(names)));
    }
    return clocked(names)
        .or(() -> timed(names))
        .or(() -> numbered(names))
        .orElseGet(() -> labelled(names));
  }

  /** Whether the names make a curve whose order lies in the names, not in their sequence. */
  public boolean isOrderedLine() {
    Axis axis = grid.axes().get(0);
    return !grid.isSurface()
        && (axis.labels().isEmpty() || !axis.name().equals(AxisTitle.POSITION));
  }

  private static Optional<NamedGrid> clocked(List<String> names) {
    if (Double.isNaN(Clocks.duration(NumberedName.clean(names.get(0))))) {
      return Optional.empty();
    }
    List<String> plain = names.stream().map(NumberedName::clean).toList();
    boolean inWords = Clocks.areInWords(plain);
    double[] seconds =
        plain.stream().mapToDouble(inWords ? Clocks::duration : Clocks::seconds).toArray();
    if (Arrays.stream(seconds).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    List<Note> notes =
        !inWords && Clocks.runOn(List.of(seconds)) ? List.of(Clocks.RUNS_ON.with()) : List.of();
    DoubleSummaryStatistics extent = Arrays.stream(seconds).summaryStatistics();
    TimeScale scale =
        Clocks.writtenUnit(plain)
            .orElse(TimeScale.spanning(LocalTime.MIDNIGHT, extent.getMax() - extent.getMin()));
    double[] positions = Arrays.stream(seconds).map(s -> s / scale.seconds()).toArray();
    return Optional.of(line(names, positions, scale.axisName()).labelledBy(names, notes));
  }

  private static Optional<NamedGrid> timed(List<String> names) {
    List<Temporal> times = new ArrayList<>();
    UnaryOperator<String> dates =
        CalendarNames.isAmbiguousDate(names.get(0))
            ? CalendarNames.onlyReading(names)
            : UnaryOperator.identity();
    for (String name : names) {
      Temporal time = CalendarNames.time(dates.apply(NumberedName.clean(name)));
      if (time == null || (!times.isEmpty() && time.getClass() != times.get(0).getClass())) {
        return Optional.empty();
      }
      times.add(time);
    }
    Temporal first = times.get(0);
    double[] seconds =
        times.stream().mapToDouble(t -> TimeScale.secondsBetween(first, t)).toArray();
    double earliest = Arrays.stream(seconds).min().orElseThrow();
    TimeScale scale =
        TimeScale.spanning(first, Arrays.stream(seconds).max().orElseThrow() - earliest);
    double[] positions =
        Arrays.stream(seconds).map(s -> (s - earliest) / scale.seconds()).toArray();
    return Optional.of(line(names, positions, scale.axisName()).labelledBy(names, List.of()));
  }

  private static Optional<NamedGrid> numbered(List<String> names) {
    List<NumberedName> parsed = names.stream().map(NumberedName::of).toList();
    NumberedName first = parsed.get(0);
    String pattern = first.pattern();
    int count = first.numbers().size();
    if (count == 0
        || CalendarNames.isAmbiguousDate(names.get(0))
        || !parsed.stream()
            .allMatch(name -> name.numbers().size() == count && name.pattern().equals(pattern))) {
      return Optional.empty();
    }
    // A number that all names share is part of the text, as in "CO2_5" or "900 cm-1".
    int[] slots =
        IntStream.range(0, count)
            .filter(s -> parsed.stream().anyMatch(name -> !name.sameNumber(s, first)))
            .toArray();
    if (slots.length == 2) {
      return SurfaceNames.parse(names, parsed, slots[0], slots[1]);
    } else if (slots.length > 2) {
      return Optional.empty();
    }
    int slot = slots.length == 0 ? 0 : slots[0];
    AxisTitle title = AxisTitle.around(first.between(-1, slot), first.between(slot, count), false);
    return Optional.of(line(names, Coordinates.of(parsed, slot), title.axisName()));
  }

  private static NamedGrid labelled(List<String> names) {
    double[] months = names.stream().mapToDouble(CalendarNames::month).toArray();
    boolean calendar = Arrays.stream(months).filter(m -> m > 0).distinct().count() == names.size();
    // A season may run over New Year, but a pivot table's alphabetical order is no season.
    long falls = IntStream.range(1, months.length).filter(i -> months[i] < months[i - 1]).count();
    int[] order =
        calendar && falls > 1 ? sorted(months) : IntStream.range(0, names.size()).toArray();
    Axis axis = Axis.of(IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray());
    Note note =
        (calendar ? COUNTED.asInformation() : COUNTED)
            .about(Arrays.stream(order).mapToObj(names::get).toList())
            .with(names.size());
    return new NamedGrid(Grid.of(calendar ? axis.withName("Month") : axis), order, List.of())
        .labelledBy(names, List.of(note));
  }

  private static NamedGrid line(List<String> names, double[] positions, String axisName) {
    requireFinite(names, positions);
    int[] order = sorted(positions);
    for (int i = 1; i < order.length; i++) {
      if (positions[order[i]] == positions[order[i - 1]]) {
        throw samePosition(names.get(order[i - 1]), names.get(order[i]));
      }
    }
    Axis axis = Axis.of(Arrays.stream(order).mapToDouble(i -> positions[i]).toArray());
    List<Note> notes = Coordinates.isOrdered(positions) ? List.of() : List.of(SORTED.with());
    return new NamedGrid(Grid.of(axis.withName(axisName)), order, notes);
  }

  private NamedGrid labelledBy(List<String> names, List<Note> moreNotes) {
    List<String> labels = Arrays.stream(order).mapToObj(names::get).toList();
    List<Note> all = new ArrayList<>(notes);
    all.addAll(moreNotes);
    return new NamedGrid(Grid.of(grid.axes().get(0).withLabels(labels)), order, all);
  }

  static void requireFinite(List<String> names, double[] positions) {
    for (int i = 0; i < positions.length; i++) {
      if (Math.abs(positions[i]) > 1e150) {
        throw new InvalidInputException(
            "The name of the column %s is too large a number for a position. Choose other curve columns (--columns)."
                .formatted(Text.quote(names.get(i))));
      }
    }
  }

  static InvalidInputException samePosition(String first, String second) {
    return new InvalidInputException(
        "The columns %s and %s stand for the same position. Choose curve columns without one of them (--columns)."
            .formatted(Text.quote(first), Text.quote(second)));
  }

  private static int[] sorted(double[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
