package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.layout.JoinedColumns;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.Interpolation;
import org.fdaconf.analysis.prepare.Regridding;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cycles off their recordings, on one axis. No curve is held: each is made when asked.
 */
final class CycleCurves {
  static final String CYCLE = "Cycle";
  static final String START = "Start";
  static final String DURATION = "Duration";
  private static final String SIGNAL = "Signal";

  private final CutCurves.Settings settings;
  private final TimeColumn time;
  private final List<Kept> kept = new ArrayList<>();
  private final boolean normalised;
  private final double median;
  private final TimeColumn.Scale scale;
  private final Axis axis;

  /** From a cycle's start: in the times that are read, or as shares of its duration. */
  private final double[] offsets;

  private record Kept(Recording recording, Cycle cycle) {}

  CycleCurves(
      List<CutCurves.Cut> cuts, double[] window, CutCurves.Settings settings, TimeColumn time) {
    this.settings = settings;
    this.time = time;
    for (CutCurves.Cut cut : cuts) {
      cut.cycles().stream()
          .filter(Cycle::isKept)
          .forEach(cycle -> kept.add(new Kept(cut.recording(), cycle)));
    }
    double[] durations = kept.stream().mapToDouble(one -> one.cycle.duration()).toArray();
    median = Recording.median(durations);
    scale = time.scale(median);
    normalised = window.length == 0 && !settings.keepsTime();
    double length =
        window.length > 0 ? window[1] - window[0] : DoubleStream.of(durations).max().orElseThrow();
    int points = settings.points();
    if (points == 0 && settings.keepsTime()) {
      double step = kept.stream().mapToDouble(one -> one.recording.step()).min().orElseThrow();
      // The median of rounded times is a little off, and the axis is to have round positions.
      step = Double.parseDouble(Text.number(step, 6));
      points = (int) Math.max(2, 1 + Math.floor(length / step + 1e-3));
      length = window.length > 0 ? length : (points - 1) * step;
    }
    points = points == 0 ? Regridding.PERCENT_POINTS : points;
    Limits.requirePoints(points);
    double span = normalised ? 1 : length;
    int last = points - 1;
    offsets = IntStream.rangeClosed(0, last).mapToDouble(i -> span * i / last).toArray();
    double origin = window.length > 0 ? window[0] : 0;
    double[] positions =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                i ->
                    normalised
                        ? 100.0 * i / last
                        : rounded((origin + offsets[i]) / scale.size(), span / scale.size()))
            .toArray();
    axis = Axis.of(positions).withName(normalised ? "Time (%)" : scale.name());
  }

  /** So that the event lies at 0, and not a rounding error beside it. */
  private static double rounded(double position, double span) {
    return Math.abs(position) < 1e-12 * span ? 0 : position;
  }

  Axis axis() {
    return axis;
  }

  TimeColumn.Scale scale() {
    return scale;
  }

  int count() {
    return kept.size();
  }

  /** A sentence on the axis. */
  String words() {
    String how =
        normalised ? "normalised in time to %s points" : "read off at %s evenly spaced points";
    String unit = NameKinds.inBrackets(scale.name());
    return ("The %s, of median duration %s%s, were " + how + " by linear interpolation.")
        .formatted(
            Text.count(kept.size(), "cycle"),
            Text.number(median / scale.size(), 3),
            unit.isEmpty() ? "" : " " + unit,
            axis.size());
  }

  double[] curve(int cycle, String signal) {
    Recording recording = kept.get(cycle).recording;
    Cycle own = kept.get(cycle).cycle;
    double[] times = recording.times();
    double[] values = recording.signal(signal);
    double reach = settings.cleaning().reach(recording, time);
    double[] curve = new double[offsets.length];
    for (int point = 0; point < curve.length; point++) {
      double at = own.from() + offsets[point] * (normalised ? own.duration() : 1);
      int before = recording.before(at);
      boolean inGap =
          before + 1 < times.length
              && times[before + 1] - times[before] > reach
              && at > times[before] + 1e-6 * recording.step();
      // A period may overhang the recording by less than a step, where the nearest value holds.
      double inside = Math.max(recording.start(), Math.min(at, recording.end()));
      curve[point] =
          inGap || at > own.to() + 1e-3 * recording.step()
              ? Double.NaN
              : Interpolation.at(times, values, inside);
    }
    return curve;
  }

  /** {@code carried} are the input's columns that label whole recordings. */
  Table table(Table input, int[] carried, List<Column> eventColumns) {
    List<String> signals = settings.signals();
    List<String> units = signals.stream().map(signal -> Recordings.unit(input, signal)).toList();
    boolean hasUnits = units.stream().anyMatch(unit -> !unit.isEmpty());
    List<Column> own =
        new ArrayList<>(
            List.of(
                Column.text(SIGNAL),
                Column.integer(CYCLE),
                time.output(START),
                Column.number(DURATION)));
    if (hasUnits) {
      own.add(1, Column.text(ValueUnit.COLUMN));
    }
    GridNames.columnNames(Grid.of(axis)).forEach(name -> own.add(Column.number(name)));
    List<Column> columns = new ArrayList<>(own);
    Stream.concat(IntStream.of(carried).mapToObj(input.columns()::get), eventColumns.stream())
        .forEachOrdered(
            label ->
                columns.add(
                    columns.size() - own.size(),
                    new Column(JoinedColumns.free(label.name(), columns), label.type())));
    return new CurveTable(
        columns,
        (long) kept.size() * signals.size(),
        row -> {
          int cycle = (int) (row / signals.size());
          int signal = (int) (row % signals.size());
          Kept one = kept.get(cycle);
          List<@Nullable Object> labels = new ArrayList<>();
          IntStream.of(carried).forEach(i -> labels.add(one.recording.cells()[i]));
          labels.addAll(one.cycle.labels());
          labels.add(signals.get(signal));
          if (hasUnits) {
            labels.add(units.get(signal).isEmpty() ? null : units.get(signal));
          }
          labels.addAll(
              List.of(
                  (long) one.cycle.number(),
                  time.cell(one.cycle.from()),
                  one.cycle.duration() / scale.size()));
          return new CurveTable.Curve(labels.toArray(), curve(cycle, signals.get(signal)));
        });
  }
}
