package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads a table with one instant a row, once, into primitive arrays. */
final class Recordings {
  /** The step is judged from so many of a recording's, evenly spread. */
  private static final int MOST_STEPS = 10_000;

  private static final NoteKind UNTIMED =
      NoteKind.warning("rows-without-time", "{count row} without a time left out: {names}.")
          .exclusion();
  private static final NoteKind SORTED =
      NoteKind.warning(
              "times-turn-back",
              "In {count recording} the times go back and forth, and the rows were sorted: {names}.")
          .remedy("If several recordings are mixed, choose the columns that identify one (--id).");
  private static final NoteKind REPEATS =
      NoteKind.information(
              "repeats-settled",
              "Where a recording had several rows at one time, the %s was taken.")
          .method();

  private final List<Column> columns;
  private final CutCurves.Settings settings;
  private final Notes notes;
  private final TimeColumn time;
  private final int[] ids;
  private final int[] signals;

  /** The other columns that have not yet changed within a recording. */
  private final BitSet constant = new BitSet();

  private final Map<List<String>, Samples> read = new LinkedHashMap<>();
  private final Tally untimed = new Tally();
  private final Tally sorted = new Tally();

  private record Samples(
      @Nullable Object[] cells, DoubleStream.Builder times, List<DoubleStream.Builder> signals) {}

  Recordings(Table table, CutCurves.Settings settings, Notes notes) {
    this.settings = settings;
    this.notes = notes;
    columns = table.columns();
    int timeIndex = Table.find(columns, settings.time());
    time = new TimeColumn(table, timeIndex);
    ids = settings.ids().stream().mapToInt(name -> Table.find(columns, name)).toArray();
    signals = settings.measured().stream().mapToInt(name -> Table.find(columns, name)).toArray();
    constant.set(0, columns.size());
    constant.clear(timeIndex);
    IntStream.of(signals).forEach(constant::clear);
    // Growing arrays have room to spare.
    Limits.requireMemory(table.rowCount() * (signals.length + 1) * 3 / 2);
  }

  /** From a row of units, or from brackets in the name; empty for none. */
  static String unit(Table table, String column) {
    String unit = Headings.of(table).of(column).unit();
    String named = NameKinds.inBrackets(column);
    return !unit.isEmpty() ? unit : ValueUnit.isUnit(named) || named.contains("/") ? named : "";
  }

  TimeColumn time() {
    return time;
  }

  /** Once the table is read: the columns that have one value in each recording. */
  int[] labels() {
    return constant.stream().toArray();
  }

  List<Recording> read(Table table, Progress progress) {
    long[] count = {0};
    table.forEachRow(
        row -> {
          if (count[0]++ % 1024 == 0) {
            progress.report((double) count[0] / table.rowCount());
          }
          add(row);
        });
    untimed.report(notes, UNTIMED);
    if (read.isEmpty()) {
      throw new InvalidInputException(
          "The table has no rows with a time. Check what comes before.");
    }
    List<Recording> recordings = new ArrayList<>();
    read.forEach((key, samples) -> recordings.add(finish(key, samples)));
    read.clear();
    sorted.report(notes, SORTED);
    return recordings;
  }

  private void add(Row row) {
    double at = time.read(row);
    if (Double.isNaN(at)) {
      untimed.add(row.key());
      return;
    }
    Samples samples = read.computeIfAbsent(key(row), key -> start());
    samples.times.add(at);
    for (int s = 0; s < signals.length; s++) {
      samples.signals.get(s).add(Cells.number(row, signals[s], columns));
    }
    for (int i = constant.nextSetBit(0); i >= 0; i = constant.nextSetBit(i + 1)) {
      Object cell = row.value(i);
      if (samples.cells[i] == null) {
        samples.cells[i] = cell;
      } else if (cell != null
          && !cell.equals(samples.cells[i])
          && Arrays.stream(ids).noneMatch(Integer.valueOf(i)::equals)) {
        constant.clear(i);
      }
    }
  }

  private List<String> key(Row row) {
    List<String> key = new ArrayList<>(ids.length);
    for (int id : ids) {
      String text = row.category(id);
      if (text == null) {
        throw new InvalidInputException(
            "In %s, the column %s is empty, so the row belongs to no recording. Fill it in, or remove the row."
                .formatted(row.key(), Text.quote(columns.get(id).name())));
      }
      key.add(text);
    }
    return key;
  }

  private Samples start() {
    return new Samples(
        new Object[columns.size()],
        DoubleStream.builder(),
        new ArrayList<>(Stream.generate(DoubleStream::builder).limit(signals.length).toList()));
  }

  private Recording finish(List<String> key, Samples samples) {
    String name =
        IntStream.range(0, ids.length)
            .mapToObj(i -> settings.ids().get(i) + " " + key.get(i))
            .collect(Collectors.joining(", "));
    double[] asRead = samples.times.build().toArray();
    if (time.kind() == TimeColumn.Kind.CLOCK_TIMES && Clocks.runOn(List.of(asRead))) {
      notes.add(Clocks.RUNS_ON.with());
    }
    boolean ascending = IntStream.range(1, asRead.length).allMatch(i -> asRead[i] > asRead[i - 1]);
    double[] times = ascending ? asRead : distinct(asRead, name);
    Map<String, double[]> values = new LinkedHashMap<>();
    for (String column : settings.measured()) {
      // Each builder is let go, so that the recording is never held twice.
      double[] signal = samples.signals.remove(0).build().toArray();
      values.put(column, ascending ? signal : placed(signal, asRead, times));
    }
    int stride = times.length / MOST_STEPS + 1;
    double[] steps =
        IntStream.iterate(1, i -> i < times.length, i -> i + stride)
            .mapToDouble(i -> times[i] - times[i - 1])
            .toArray();
    return new Recording(
        name, key, samples.cells, times, values, steps.length == 0 ? 0 : Recording.median(steps));
  }

  private double[] distinct(double[] asRead, String name) {
    double[] all = DoubleStream.of(asRead).map(t -> t + 0.0).sorted().toArray();
    OptionalInt twice =
        IntStream.range(1, all.length).filter(i -> all[i] == all[i - 1]).findFirst();
    if (twice.isPresent() && settings.cleaning().repeats() == Repeats.FAIL) {
      throw new InvalidInputException(
          "%s has two rows at %s %s. If the table holds several recordings, choose the columns that identify one (--id). If they are repeated readings, have their mean or the first taken (--repeats)."
              .formatted(Recording.title(name), time.name(), time.describe(all[twice.getAsInt()])));
    }
    twice.ifPresent(
        i ->
            notes.add(REPEATS.with(settings.cleaning().repeats().name().toLowerCase(Locale.ROOT))));
    if (IntStream.range(1, all.length).anyMatch(i -> asRead[i] < asRead[i - 1])
        && IntStream.range(1, all.length).anyMatch(i -> asRead[i] > asRead[i - 1])) {
      sorted.add(name.isEmpty() ? "the table" : name);
    }
    return Series.distinct(all);
  }

  private double[] placed(double[] signal, double[] asRead, double[] times) {
    int[] targets =
        DoubleStream.of(asRead).mapToInt(t -> Arrays.binarySearch(times, t + 0.0)).toArray();
    return settings.cleaning().repeats().settle(signal, targets, times.length);
  }
}
