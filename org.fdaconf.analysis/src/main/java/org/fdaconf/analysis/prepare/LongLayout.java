package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads one value a row. Curves come out sorted by their identifiers, or as they first appear. */
final class LongLayout {

  private static final NoteKind VARIES =
      NoteKind.warning(
          "column-varies",
          "The column {names} is left out, because it changes within the curve %s.");
  private static final NoteKind VARY =
      NoteKind.warning(
          "columns-vary",
          "The columns {names} are left out, because each changes within a curve; the first within %s.");

  /** What a curve's objects cost beside its values, in doubles. */
  private static final int CURVE_OVERHEAD = 80;

  private final List<Column> columns;
  private final int[] ids;
  private final int value;
  private final int[] others;
  private final Arguments arguments;
  private final List<Timeline> axes = Arguments.newAxes();
  private final boolean surface;
  private final long heldValues;
  private final Map<List<String>, Points> curves = new LinkedHashMap<>();

  /** Each column that changes within a curve, with the first such curve. */
  private final SortedMap<Integer, String> varying = new TreeMap<>();

  private final StrayRows strays = new StrayRows();
  private long rowsRead;

  private record Points(
      String name,
      @Nullable Object[] cells,
      GrowingValues x,
      GrowingValues y,
      GrowingValues values) {}

  private LongLayout(Table table, Source source, Notes notes) {
    columns = table.columns();
    surface = !source.secondArgumentColumn().isEmpty();
    // Growing arrays are on average a quarter empty.
    heldValues = table.rowCount() * (surface ? 4 : 3);
    Limits.requireMemory(heldValues);
    ids = source.idColumns().stream().mapToInt(id -> Table.find(columns, id)).toArray();
    value = Table.find(columns, source.valueColumn());
    List<String> used = new ArrayList<>(Arguments.names(source));
    used.add(source.valueColumn());
    others = RowLayouts.carried(columns, used);
    arguments = new Arguments(table, source, axes, notes);
  }

  static void check(List<Column> columns, Source source) {
    if (source.idColumns().isEmpty()
        || source.argumentColumn().isEmpty()
        || source.valueColumn().isEmpty()) {
      throw new InvalidInputException(
          "A long table needs a column that identifies the curve, a position column such as time, and a value column. Choose all three.");
    }
    List<String> used = new ArrayList<>(source.idColumns());
    used.forEach(id -> Table.require(columns, id, "identifying column"));
    Arguments.names(source).forEach(name -> Table.require(columns, name, "position column"));
    Table.require(columns, source.valueColumn(), "value column");
    used.addAll(Arguments.names(source));
    used.add(source.valueColumn());
    if (new HashSet<>(used).size() < used.size()) {
      throw new InvalidInputException(
          "The identifying, position and value columns are %s, so one has two roles. Choose different columns."
              .formatted(Text.names(used)));
    }
  }

  static RawCurves read(Table table, Source source, boolean sort, Notes notes, Progress progress) {
    check(table.columns(), source);
    LongLayout layout = new LongLayout(table, source, notes);
    table.forEachRow(
        row -> {
          progress.report((double) layout.rowsRead++ / table.rowCount());
          layout.add(row);
        });
    return layout.finish(sort, notes);
  }

  static void requireSize(long rows) {
    if (rows > Limits.MAX_HELD_VALUES) {
      throw new InvalidInputException(
          "The long table has %s rows, past the limit of %s values in memory. Use fewer curves or fewer points."
              .formatted(rows, Limits.MAX_HELD_VALUES));
    }
  }

  private void add(Row row) {
    double x = arguments.read(row, 0);
    double y = arguments.read(row, 1);
    double number = Cells.number(row, value, columns);
    List<String> key = Arrays.stream(ids).mapToObj(row::text).toList();
    boolean placed = !Double.isNaN(x) && !Double.isNaN(y);
    if (!placed || key.contains(null)) {
      if (Double.isNaN(number)) {
        strays.addEmpty(row.key());
      } else if (placed) {
        strays.add(row.key(), "column", columns.get(ids[key.indexOf(null)]).name());
      } else {
        strays.add(row.key(), "position column", arguments.emptyIn(row));
      }
      return;
    }
    Points points = curves.computeIfAbsent(key, this::start);
    points.x().add(x);
    if (surface) {
      points.y().add(y);
    }
    points.values().add(number);
    for (int column : others) {
      // A property is often given in only one of a curve's rows.
      Object cell = row.value(column);
      Object known = points.cells()[column];
      if (known == null || (isBlank(known) && cell != null)) {
        points.cells()[column] = cell;
      } else if (cell != null && !isBlank(cell) && !Objects.deepEquals(cell, known)) {
        varying.putIfAbsent(column, points.name());
      }
    }
  }

  private static boolean isBlank(Object cell) {
    return cell instanceof String text && Cells.isMissing(text);
  }

  private Points start(List<String> key) {
    Limits.requireMemory(heldValues + (long) curves.size() * (CURVE_OVERHEAD + columns.size()));
    String name =
        IntStream.range(0, ids.length)
            .mapToObj(i -> columns.get(ids[i]).name() + " " + key.get(i))
            .collect(Collectors.joining(", "));
    return new Points(
        name,
        new Object[columns.size()],
        new GrowingValues(),
        new GrowingValues(),
        new GrowingValues());
  }

  private RawCurves finish(boolean sort, Notes notes) {
    strays.report(rowsRead, notes);

    if (!varying.isEmpty()) {
      List<String> names = varying.keySet().stream().map(i -> columns.get(i).name()).toList();
      NoteKind kind = names.size() == 1 ? VARIES : VARY;
      // Numbers that change are other measurements, but a text may be a label with a slip.
      boolean sure = varying.keySet().stream().allMatch(i -> columns.get(i).isNumeric());
      notes.addIfAny(
          sure ? kind.asInformation() : kind,
          names,
          Text.quote(varying.values().iterator().next()));
    }
    int[] carried = Arrays.stream(others).filter(i -> !varying.containsKey(i)).toArray();
    List<Points> sorted = new ArrayList<>(curves.values());
    curves.clear();
    if (sort) {
      sorted.sort(this::compare);
    }
    List<RawCurve> raw = new ArrayList<>();
    List<double[]> xs = new ArrayList<>(sorted.stream().map(points -> points.x().take()).toList());
    arguments.runOn(xs);
    arguments.warnOfTurns(xs);
    for (Points points : sorted) {
      Object[] cells = Arrays.stream(carried).mapToObj(i -> points.cells()[i]).toArray();
      raw.add(
          arguments
              .place(
                  xs.set(raw.size(), RawCurve.LINE),
                  points.y().take(),
                  "The curve " + Text.quote(points.name()),
                  "If these are different curves, add the column that tells them apart (such as the trial) to the identifying columns.")
              .curve(points.name(), cells, points.values().take()));
    }
    return Arguments.finish(
        RowLayouts.columns(columns, carried), raw, axes.subList(0, surface ? 2 : 1));
  }

  private int compare(Points first, Points second) {
    for (int id : ids) {
      int order =
          first.cells()[id] instanceof Number a && second.cells()[id] instanceof Number b
              ? Double.compare(a.doubleValue(), b.doubleValue())
              : String.valueOf(first.cells()[id]).compareTo(String.valueOf(second.cells()[id]));
      if (order != 0) {
        return order;
      }
    }
    return first.name().compareTo(second.name());
  }
}
