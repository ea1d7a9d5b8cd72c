package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;

/** The one or two argument columns of a table that has one point a row. */
final class Arguments {
  private static final NoteKind TURNS =
      NoteKind.warning(
              "positions-turn-back",
              "The positions turn back %s, first from %s to %s, and the rows are sorted.")
          .remedy(
              "If stretches overlap, as those of two detectors do, their values now alternate: choose a sub-range outside the overlap.");

  private static final NoteKind REPEATS =
      NoteKind.information(
              "repeats-settled",
              "Where a curve had several values at one position, the %s was taken.")
          .method();

  private final Repeats repeats;
  private final Notes notes;
  private final List<Argument> arguments = new ArrayList<>();
  private final Timeline firstAxis;

  /** Points in any order, and where each belongs on their ascending grid. */
  record Placement(double[] x, double[] y, int[] targets, Repeats repeats) {
    RawCurve curve(String name, @Nullable Object[] cells, double[] unsorted) {
      double[] values = repeats.settle(unsorted, targets, x.length * y.length);
      return new RawCurve(name, cells, x, y, values);
    }
  }

  Arguments(Table table, Source source, List<Timeline> axes, Notes notes) {
    firstAxis = axes.get(0);
    repeats = source.rules().repeats();
    this.notes = notes;
    for (String name : names(source)) {
      arguments.add(new Argument(table, name, axes.get(arguments.size()), notes));
    }
  }

  static List<Timeline> newAxes() {
    return List.of(new Timeline(), new Timeline());
  }

  static List<String> names(Source source) {
    if (source.argumentColumn().isEmpty()) {
      return List.of();
    }
    return source.secondArgumentColumn().isEmpty()
        ? List.of(source.argumentColumn())
        : List.of(source.argumentColumn(), source.secondArgumentColumn());
  }

  /** The row's position, with 0 on a second axis that is not there; NaN where missing. */
  double read(Row row, int dimension) {
    return dimension < arguments.size() ? arguments.get(dimension).read(row) : 0;
  }

  Argument first() {
    return arguments.get(0);
  }

  boolean isTime() {
    return firstAxis.isTime();
  }

  /** Lets clock times run on past midnight. Each array is one curve's, in its rows' order. */
  void runOn(List<double[]> curves) {
    if (!firstAxis.isClock() || arguments.size() != 1) {
      return;
    }
    List<double[]> times = curves.stream().map(Series::present).toList();
    if (Clocks.runOn(times.stream().filter(curve -> curve.length > 0).toList())) {
      for (int c = 0; c < curves.size(); c++) {
        double[] curve = curves.get(c);
        PrimitiveIterator.OfDouble later = Arrays.stream(times.get(c)).iterator();
        Arrays.setAll(curve, i -> Double.isNaN(curve[i]) ? curve[i] : later.nextDouble());
      }
      notes.add(Clocks.RUNS_ON.with());
    }
  }

  /** Sorting interleaves two stretches that overlap, such as those of two detectors. */
  void warnOfTurns(List<double[]> curves) {
    if (arguments.size() != 1) {
      return;
    }
    for (double[] curve : curves) {
      double[] x = Series.present(curve);
      int[] turns = Series.turnsBack(x);
      if (turns.length > 0) {
        notes.add(
            TURNS.with(
                turns.length == 1 ? "once" : turns.length + " times",
                describe(0, x[turns[0] - 1]),
                first().describe(x[turns[0]])));
        return;
      }
    }
  }

  /** The name of the position column that is empty in this row. */
  String emptyIn(Row row) {
    return arguments.get(Double.isNaN(read(row, 0)) ? 0 : 1).name();
  }

  /** Settles or refuses two values at one argument. {@code owner} begins a sentence. */
  Placement place(double[] xs, double[] ys, String owner, String remedy) {
    double[] x = Series.distinct(xs);
    double[] y = arguments.size() == 2 ? Series.distinct(ys) : RawCurve.LINE;
    if ((long) x.length * y.length > 2L * xs.length) {
      throw new InvalidInputException(
          "%s has %s values scattered over %s by %s positions. A surface needs a rectangular grid: round or bin its two position columns."
              .formatted(owner, xs.length, x.length, y.length));
    }
    int[] targets = new int[xs.length];
    boolean[] taken = new boolean[x.length * y.length];
    for (int i = 0; i < xs.length; i++) {
      int column = arguments.size() == 2 ? Arrays.binarySearch(y, ys[i]) : 0;
      targets[i] = Arrays.binarySearch(x, xs[i]) * y.length + column;
      if (taken[targets[i]] && repeats != Repeats.FAIL) {
        notes.add(REPEATS.with(repeats == Repeats.MEAN ? "mean" : "first"));
      } else if (taken[targets[i]]) {
        String second = arguments.size() == 2 ? ", " + describe(1, ys[i]) : "";
        throw new InvalidInputException(
            "%s has two values at %s%s. %s If they are repeated readings, have their mean or the first taken (--repeats)."
                .formatted(owner, describe(0, xs[i]), second, remedy));
      }
      taken[targets[i]] = true;
    }
    return new Placement(x, y, targets, repeats);
  }

  /** The curves, with dates and times in their final unit. */
  static RawCurves finish(List<Column> carried, List<RawCurve> curves, List<Timeline> axes) {
    List<Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < axes.size(); d++) {
      int dimension = d;
      List<double[]> all =
          curves.stream().map(c -> c.positions(dimension)).filter(p -> p.length > 0).toList();
      Timeline.Scale scale =
          axes.get(d)
              .scale(
                  all.stream().mapToDouble(p -> p[0]).min().orElse(0),
                  all.stream().mapToDouble(p -> p[p.length - 1] - p[0]).max().orElse(0));
      // Curves may share one array of positions, which must be converted only once.
      all.stream().distinct().forEach(p -> Arrays.setAll(p, i -> scale.map().applyAsDouble(p[i])));
      dimensions.add(scale.dimension());
    }
    return new RawCurves(carried, curves, dimensions);
  }

  private String describe(int dimension, double position) {
    Argument argument = arguments.get(dimension);
    return argument.name() + " " + argument.describe(position);
  }
}
