package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.prepare.Regridding;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Cuts recordings into cycles, and gives one curve for each cycle and signal. */
public final class CutCurves {
  private static final int MOST_SHOWN = 200;

  private static final NoteKind CUT =
      NoteKind.information("cut", "The recordings were cut %s.").method();
  private static final NoteKind AXIS = NoteKind.information("cycles-placed", "%s").method();
  private static final NoteKind PIECES =
      NoteKind.information(
              "cycles-incomplete",
              "{count incomplete cycle} left out, as at the start or end of a recording.")
          .exclusion();
  private static final NoteKind FAULTY =
      NoteKind.warning(
              "cycles-left-out",
              "{count cycle} left out for an odd duration, a gap or a missing end: {names}.")
          .remedy(
              "The list of cycles that were left out (--left-out) says why, and the view (--plot) shows them.")
          .exclusion();
  private static final NoteKind UNCUT =
      NoteKind.warning("recordings-uncut", "{count recording} gave no curve: {names}.").exclusion();

  private CutCurves() {}

  /**
   * The columns may be named in any letter case.
   *
   * @param ids together they identify a recording; none for a lone one
   * @param keepsTime whether cycles keep their own duration, and are not stretched to 0–100%
   * @param points 0 takes 101, or the recording's own steps where time is kept
   * @param tolerance the share by which a duration may differ from its recording's median; empty
   *     for 0.3, or for three robust standard deviations where that is more
   */
  public record Settings(
      String time,
      List<String> signals,
      List<String> ids,
      Cuts cuts,
      Cleaning cleaning,
      boolean keepsTime,
      int points,
      OptionalDouble tolerance) {
    public Settings {
      Regridding.of(Regridding.Method.RESAMPLE, points);
      if (!(tolerance.orElse(1) > 0)) {
        throw new InvalidInputException(
            "The tolerance for durations must be above 0. Give a share such as 0.3.");
      }
    }

    /** The signals, and the column that sets the cuts. */
    List<String> measured() {
      return Stream.concat(signals.stream(), cuts.column().stream()).distinct().toList();
    }
  }

  /** A recording with all its cycles, also those that were left out. */
  public record Cut(Recording recording, List<Cycle> cycles) {}

  /**
   * What a picture of the cuts needs.
   *
   * @param signal the column to show: the one with the threshold, or else the first signal
   * @param time from the start of a recording and a time in it, the place on the axis {@code
   *     timeName}
   * @param curves of that column, for at most 200 cycles
   */
  public record Shown(
      List<Cut> cuts,
      String signal,
      OptionalDouble threshold,
      String timeName,
      DoubleBinaryOperator time,
      Axis axis,
      List<double[]> curves) {}

  public record Result(
      Table curves, List<String> pointColumns, Table leftOut, Shown shown, List<Note> notes) {}

  /** Start is a text, since it may be a date. */
  public static List<Column> leftOutColumns() {
    return List.of(
        Column.text("Recording"),
        Column.integer(CycleCurves.CYCLE),
        Column.text(CycleCurves.START),
        Column.number(CycleCurves.DURATION),
        Column.text("Reason"));
  }

  /** Checks the settings against the columns, and spells them as the table does. */
  public static Settings checked(List<Column> columns, boolean hasEvents, Settings given) {
    if (given.time.isEmpty() || given.signals.isEmpty()) {
      throw new InvalidInputException("Choose the time column, and at least one signal.");
    }
    if (given.cuts.column().filter(String::isEmpty).isPresent()) {
      throw new InvalidInputException("Choose the column with the threshold.");
    }
    if (given.cuts instanceof AtEvents && !hasEvents) {
      throw new InvalidInputException(
          "Cutting at events needs their table. Connect it to the second input.");
    }
    String time = spelt(columns, given.time, "time column");
    List<String> signals =
        given.signals.stream().map(name -> spelt(columns, name, "signal")).distinct().toList();
    List<String> ids =
        given.ids.stream()
            .map(name -> spelt(columns, name, "identifying column"))
            .distinct()
            .toList();
    Cuts cuts =
        given.cuts instanceof AtThreshold at
            ? new AtThreshold(
                spelt(columns, at.trigger(), "column with the threshold"), at.value(), at.until())
            : given.cuts;
    var settings =
        new Settings(
            time,
            signals,
            ids,
            cuts,
            given.cleaning,
            given.keepsTime,
            given.points,
            given.tolerance);
    for (String id : ids) {
      if (id.equals(time) || settings.measured().contains(id)) {
        throw new InvalidInputException(
            "The column %s identifies recordings, and cannot also be the time or a signal. Choose different columns."
                .formatted(Text.quote(id)));
      }
    }
    return settings;
  }

  public static Result run(Table input, @Nullable Table events, Settings given, Progress progress) {
    Settings settings = checked(input.columns(), events != null, given);
    Notes notes = new Notes();
    Recordings reader = new Recordings(input, settings, notes);
    List<Recording> recordings = reader.read(input, progress.part(0, 0.8));
    TimeColumn time = reader.time();
    for (int i = 0; i < recordings.size(); i++) {
      progress.report(0.8 + 0.2 * i / recordings.size());
      settings.cleaning.apply(recordings.get(i), settings.signals, time, notes);
    }
    Cutter cutter =
        settings.cuts instanceof AtThreshold at
            ? at.cutter(recordings, notes)
            : settings.cuts instanceof AtEvents at
                ? at.cutter(Objects.requireNonNull(events), settings.ids, recordings, time, notes)
                : ((ByPeriod) settings.cuts).cutter(time);
    var check = new CycleCheck(settings, time, cutter);
    List<Cut> cuts = recordings.stream().map(r -> new Cut(r, check.cycles(r))).toList();
    requireAnyKept(cuts, time);
    var curves = new CycleCurves(cuts, cutter.window(), settings, time);
    notes.add(CUT.with(cutter.words())).add(AXIS.with(curves.words()));
    Table leftOut = leftOut(cuts, time, curves.scale().size(), notes);
    Table table = curves.table(input, reader.labels(), cutter.labels());
    return new Result(
        Tables.withHistory(table, input.history().and(notes.list())),
        GridNames.columnNames(Grid.of(curves.axis())),
        leftOut,
        shown(cuts, curves, settings, time),
        notes.list());
  }

  private static String spelt(List<Column> columns, String name, String role) {
    String found = columns.get(ColumnNames.require(columns, name, role)).name();
    Table.requireScalar(columns, found, role);
    return found;
  }

  private static void requireAnyKept(List<Cut> cuts, TimeColumn time) {
    if (cuts.stream().flatMap(cut -> cut.cycles.stream()).noneMatch(Cycle::isKept)) {
      Recording first = cuts.get(0).recording;
      String example =
          cuts.get(0).cycles.stream()
              .max(Comparator.comparing(cycle -> cycle.number() > 0))
              .map(
                  cycle ->
                      "Of the cycle from %s to %s: %s"
                          .formatted(
                              time.describe(cycle.from()),
                              time.describe(cycle.to()),
                              cycle.fault()))
              .orElse("No cycle starts in it.");
      throw new InvalidInputException(
          "No whole cycle was found. %s runs from %s to %s. %s Check the cuts and their unit, or have gaps kept or filled (--missing)."
              .formatted(
                  first.title(),
                  time.describe(first.start()),
                  time.describe(first.end()),
                  example));
    }
  }

  private static Table leftOut(List<Cut> cuts, TimeColumn time, double unit, Notes notes) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    Tally pieces = new Tally();
    Tally faulty = new Tally();
    Tally uncut = new Tally();
    for (Cut cut : cuts) {
      String name = cut.recording.name();
      for (Cycle cycle : cut.cycles.stream().filter(cycle -> !cycle.isKept()).toList()) {
        boolean whole = cycle.number() > 0;
        (whole ? faulty : pieces)
            .add((name.isEmpty() ? "" : name + ", ") + "cycle " + cycle.number());
        rows.add(
            ComputedTable.row(
                name.isEmpty() ? null : name,
                whole ? (Long) (long) cycle.number() : null,
                time.describe(cycle.from()),
                cycle.duration() / unit,
                cycle.fault()));
      }
      if (cut.cycles.stream().noneMatch(Cycle::isKept)) {
        uncut.add(name);
      }
    }
    pieces.report(notes, PIECES);
    faulty.report(notes, FAULTY);
    uncut.report(notes, UNCUT);
    return ComputedTable.of(leftOutColumns(), rows);
  }

  private static Shown shown(
      List<Cut> cuts, CycleCurves curves, Settings settings, TimeColumn time) {
    String signal = settings.cuts.column().orElse(settings.signals.get(0));
    int stride = (curves.count() - 1) / MOST_SHOWN + 1;
    boolean dates = time.kind() == TimeColumn.Kind.DATES;
    double size = curves.scale().size();
    return new Shown(
        cuts,
        signal,
        settings.cuts instanceof AtThreshold at
            ? OptionalDouble.of(at.value())
            : OptionalDouble.empty(),
        curves.scale().name() + (dates ? " from the first day's midnight" : ""),
        (start, at) -> (at - (dates ? Math.floor(start / Clocks.DAY) * Clocks.DAY : 0)) / size,
        curves.axis(),
        IntStream.iterate(0, i -> i < curves.count(), i -> i + stride)
            .mapToObj(i -> curves.curve(i, signal))
            .toList());
  }
}
