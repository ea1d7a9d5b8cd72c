package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The one or two argument columns of a table that has one point a row. */
final class Arguments {
  private final List<Argument> arguments = new ArrayList<>();

  /** Points in any order, and where each belongs on their ascending grid. */
  record Placement(double[] x, double[] y, int[] targets) {
    RawCurve curve(String name, @Nullable Object[] cells, double[] unsorted) {
      double[] values = new double[x.length * y.length];
      Arrays.fill(values, Double.NaN);
      for (int i = 0; i < targets.length; i++) {
        values[targets[i]] = unsorted[i];
      }
      return new RawCurve(name, cells, x, y, values);
    }
  }

  Arguments(Table table, Source source, List<String> warnings) {
    for (String name : names(source)) {
      arguments.add(new Argument(table, name, warnings));
    }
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

  InvalidInputException missing(Row row) {
    Argument empty = arguments.get(Double.isNaN(read(row, 0)) ? 0 : 1);
    return new InvalidInputException(
        "In %s, the argument column %s is empty, so its value has no position. Fill it in, or remove the row."
            .formatted(row.key(), Text.quote(empty.name())));
  }

  /** Refuses two values at one argument. {@code owner} begins a sentence. */
  Placement place(double[] xs, double[] ys, String owner, String remedy) {
    double[] x = distinct(xs);
    double[] y = arguments.size() == 2 ? distinct(ys) : RawCurve.LINE;
    if ((long) x.length * y.length > 2L * xs.length) {
      throw new InvalidInputException(
          "%s has %s values scattered over %s by %s positions. A surface needs a rectangular grid: round or bin its two arguments."
              .formatted(owner, xs.length, x.length, y.length));
    }
    int[] targets = new int[xs.length];
    boolean[] taken = new boolean[x.length * y.length];
    for (int i = 0; i < xs.length; i++) {
      int column = arguments.size() == 2 ? Arrays.binarySearch(y, ys[i]) : 0;
      targets[i] = Arrays.binarySearch(x, xs[i]) * y.length + column;
      if (taken[targets[i]]) {
        String second = arguments.size() == 2 ? ", " + describe(1, ys[i]) : "";
        throw new InvalidInputException(
            "%s has two values at %s%s. %s".formatted(owner, describe(0, xs[i]), second, remedy));
      }
      taken[targets[i]] = true;
    }
    return new Placement(x, y, targets);
  }

  /** The curves, with dates and times in their final unit. */
  RawCurves finish(List<Column> carried, List<RawCurve> curves) {
    List<Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < arguments.size(); d++) {
      int dimension = d;
      List<double[]> all = curves.stream().map(curve -> curve.positions(dimension)).toList();
      Argument.Scale scale =
          arguments
              .get(d)
              .scale(
                  all.stream().mapToDouble(p -> p[0]).min().orElse(0),
                  all.stream().mapToDouble(p -> p[p.length - 1] - p[0]).max().orElse(0));
      // Curves may share one array of positions, which must be converted only once.
      IdentityHashMap<double[], Boolean> converted = new IdentityHashMap<>();
      for (double[] positions : all) {
        if (converted.put(positions, true) == null) {
          Arrays.setAll(positions, i -> scale.map().applyAsDouble(positions[i]));
        }
      }
      dimensions.add(scale.dimension());
    }
    return new RawCurves(
        carried, curves, arguments.isEmpty() ? List.of(Dimension.named("Position")) : dimensions);
  }

  private String describe(int dimension, double position) {
    Argument argument = arguments.get(dimension);
    return argument.name() + " " + argument.describe(position);
  }

  private static double[] distinct(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
