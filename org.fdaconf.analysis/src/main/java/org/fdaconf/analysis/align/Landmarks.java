package org.fdaconf.analysis.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.prepare.Batch;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.alignment.Warps;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where each curve has its landmarks.
 *
 * @param named columns of the curve table or of {@code table}, or such as "peak" and
 *     "trough=40:80". With none, they are the numeric columns that only the table has, or else the
 *     highest peak
 */
record Landmarks(List<String> named, @Nullable Table table) {
  private static final Pattern EXTREME = Pattern.compile("(peak|trough)(?:=([^:]+):([^:]+))?");

  String describe() {
    return named.isEmpty()
        ? table == null ? "each curve's highest peak" : "the given landmarks"
        : "the landmarks " + Text.names(named);
  }

  /** For each of these curves, ascending positions inside the axis. */
  double[][] of(Batch batch, List<Integer> rows) {
    Map<String, List<String>> given = table == null ? Map.of() : joined(batch, table);
    List<String> names =
        !named.isEmpty() ? named : table == null ? List.of("peak") : List.copyOf(given.keySet());
    double[] positions = batch.grid().axes().get(0).positions();
    Map<String, double[]> found = new HashMap<>();
    for (String name : names) {
      List<String> cells =
          Table.find(batch.carried(), name) >= 0 ? Warping.cells(batch, name) : given.get(name);
      found.put(
          name,
          rows.stream()
              .mapToDouble(
                  row ->
                      cells == null
                          ? extreme(name, positions, batch.curves().get(row))
                          : position(name, cells.get(row), positions, batch.curves().get(row)))
              .toArray());
    }
    List<String> order =
        found.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> Arrays.stream(found.get(name)).sum()))
            .toList();
    double[][] landmarks = new double[rows.size()][order.size()];
    for (int k = 0; k < order.size(); k++) {
      double[] own = Objects.requireNonNull(found.get(order.get(k)));
      for (int r = 0; r < rows.size(); r++) {
        landmarks[r][k] = own[r];
        if (k > 0 && own[r] <= landmarks[r][k - 1]) {
          throw new InvalidInputException(
              "In the curve %s, the landmark %s (%s) does not come after %s (%s), as it does on average. Correct it, or choose narrower windows."
                  .formatted(
                      Text.quote(batch.curves().get(rows.get(r)).name()),
                      Text.quote(order.get(k)),
                      Text.number(own[r], 4),
                      Text.quote(order.get(k - 1)),
                      Text.number(landmarks[r][k - 1], 4)));
        }
      }
    }
    return landmarks;
  }

  private static double position(String name, String cell, double[] positions, RawCurve curve) {
    double position = Cells.isNumber(cell) ? Double.parseDouble(cell) : Double.NaN;
    double last = positions[positions.length - 1];
    if (!(positions[0] < position && position < last)) {
      throw new InvalidInputException(
          "The curve %s has %s for the landmark %s. Give a position between %s and %s, or remove the curve."
              .formatted(
                  Text.quote(curve.name()),
                  cell.isEmpty() ? "nothing" : Text.quote(cell),
                  Text.quote(name),
                  Text.number(positions[0]),
                  Text.number(last)));
    }
    return position;
  }

  private static double extreme(String name, double[] positions, RawCurve curve) {
    Matcher kind = EXTREME.matcher(name);
    boolean whole = kind.matches() && kind.group(2) == null;
    if (!whole
        && !(kind.matches() && Cells.isNumber(kind.group(2)) && Cells.isNumber(kind.group(3)))) {
      throw new InvalidInputException(
          "The landmark %s is no column, and no peak or trough. Name a column of positions, or write such as peak or trough=40:80."
              .formatted(Text.quote(name)));
    }
    double sign = kind.group(1).equals("peak") ? 1 : -1;
    double found =
        Warps.peak(
            positions,
            Arrays.stream(curve.values()).map(value -> sign * value).toArray(),
            whole ? Double.NEGATIVE_INFINITY : Double.parseDouble(kind.group(2)),
            whole ? Double.POSITIVE_INFINITY : Double.parseDouble(kind.group(3)));
    if (Double.isNaN(found)) {
      throw new InvalidInputException(
          "The curve %s has no %s: it is most extreme at an edge. Give a window around it, such as %s=20:60 (--landmark), or choose another method."
              .formatted(Text.quote(curve.name()), name, kind.group(1)));
    }
    return found;
  }

  /** The table's own numeric columns, each with a cell for every curve. */
  private static Map<String, List<String>> joined(Batch batch, Table table) {
    List<Column> columns = table.columns();
    List<String> keys =
        columns.stream()
            .map(Column::name)
            .filter(name -> Table.find(batch.carried(), name) >= 0)
            .toList();
    List<String> own =
        columns.stream()
            .filter(Column::isNumeric)
            .map(Column::name)
            .filter(name -> !keys.contains(name))
            .toList();
    if (keys.isEmpty() || own.isEmpty()) {
      throw new InvalidInputException(
          "The table of landmarks has the columns %s. It needs those that name a curve, called as in the curve table, and a column of positions for each landmark."
              .formatted(Text.names(columns.stream().map(Column::name).toList())));
    }
    Map<List<String>, List<String>> rows = new HashMap<>();
    table.forEachRow(
        row -> {
          Function<String, String> cell =
              name -> Objects.requireNonNullElse(row.category(Table.find(columns, name)), "");
          if (rows.put(keys.stream().map(cell).toList(), own.stream().map(cell).toList()) != null) {
            throw new InvalidInputException(
                "In the table of landmarks, %s agrees with an earlier row in %s. Give one row for each curve."
                    .formatted(row.key(), Text.names(keys)));
          }
        });
    List<List<String>> labels = keys.stream().map(key -> Warping.cells(batch, key)).toList();
    List<String> none = Collections.nCopies(own.size(), "");
    Map<String, List<String>> joined = new LinkedHashMap<>();
    for (int curve : IntStream.range(0, batch.curves().size()).toArray()) {
      List<String> cells =
          rows.getOrDefault(labels.stream().map(all -> all.get(curve)).toList(), none);
      for (int k = 0; k < own.size(); k++) {
        joined.computeIfAbsent(own.get(k), first -> new ArrayList<>()).add(cells.get(k));
      }
    }
    return joined;
  }
}
