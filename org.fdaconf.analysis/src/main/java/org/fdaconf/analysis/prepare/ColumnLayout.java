package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.Headings.Heading;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.SideColumns;
import org.fdaconf.analysis.layout.ValueUnit;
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

/** Reads one curve a column. Each has the positions of the nearest argument column to its left. */
final class ColumnLayout {

  private static final NoteKind COUNTED =
      NoteKind.warning(
          "rows-counted", "No position column is chosen, so the rows count as 1 to %s.");
  private static final NoteKind PAIRS =
      NoteKind.warning(
              "several-position-columns",
              "Each curve has the positions of the nearest of these columns to its left: {names}.")
          .remedy("If they are curves too, keep all rows and columns (--keep-all).");
  private static final NoteKind UNITS =
      NoteKind.warning("different-units", "The curves have different units: {names}.")
          .remedy("Choose the columns of one quantity (--columns)%s.");
  private static final NoteKind SIDE =
      NoteKind.warning("side-columns", "%s left out as no curve: %s.")
          .remedy(
              "Keep all rows and columns (--keep-all), or choose the curve columns, if that is wrong.")
          .exclusion();

  private final Table table;
  private final Source source;
  private final Headings headings;
  private final boolean hasUnits;
  private final int[] picked;
  private final Arguments arguments;
  private final double[][] values;
  private final double[] y;

  /** By their index in the table. */
  private final NavigableMap<Integer, Argument> readers = new TreeMap<>();

  private final NavigableMap<Integer, double[]> positions = new TreeMap<>();

  private final StrayRows strays = new StrayRows();

  private int points;

  private ColumnLayout(Table table, Source source, List<Timeline> axes, Notes notes) {
    this.table = table;
    this.source = source;
    headings = Headings.of(table);
    hasUnits =
        headings.hasUnits()
            && !headings.absent()
            && !headings.labelNames().contains(ValueUnit.COLUMN);
    CurveColumnPick pick = CurveColumnPick.of(table, source, notes);
    picked = pick.curves();
    Limits.requireHeld(
        picked.length + (long) Math.max(pick.arguments().size() - 1, 0), table.rowCount());
    if (pick.arguments().size() > 1) {
      Heading first = headings.of(source.argumentColumn());
      axes.get(0).name(Argument.dimension(NameKinds.stem(first.title()), first.unit()));
    }
    arguments = new Arguments(table, source, axes, notes);
    int rows = (int) table.rowCount();
    for (int column : pick.arguments()) {
      boolean chosen = name(column).equals(source.argumentColumn());
      readers.put(
          column,
          chosen ? arguments.first() : new Argument(table, name(column), axes.get(0), notes));
      positions.put(column, new double[rows]);
    }
    if (readers.isEmpty()) {
      positions.put(-1, IntStream.rangeClosed(1, rows).asDoubleStream().toArray());
    }
    values = new double[picked.length][rows];
    y = new double[rows];
  }

  /** The positions are as read; {@link Arguments#finish} brings them into their unit. */
  static RawCurves read(
      Table table, Source source, List<Timeline> axes, Notes notes, Progress progress) {
    ColumnLayout layout = new ColumnLayout(table, source, axes, notes);
    table.forEachRow(
        row -> {
          progress.report((double) layout.points / table.rowCount());
          layout.add(row);
        });
    layout.strays.report(table.rowCount(), notes);

    if (layout.readers.isEmpty()) {
      notes.add(COUNTED.with(layout.points));
    }
    return layout.finish(notes);
  }

  private void add(Row row) {
    boolean empty = true;
    for (int curve = 0; curve < picked.length; curve++) {
      values[curve][points] = Cells.number(row, picked[curve], table.columns());
      empty &= Double.isNaN(values[curve][points]);
    }
    boolean placed = readers.isEmpty();
    for (Map.Entry<Integer, Argument> reader : readers.entrySet()) {
      double position = reader.getValue().read(row);
      positionsOf(reader.getKey())[points] = position;
      placed |= !Double.isNaN(position);
    }
    y[points] = arguments.read(row, 1);
    placed &= !Double.isNaN(y[points]);
    if (placed && !(empty && isUnusedReading())) {
      points++;
    } else if (empty) {
      strays.addEmpty(row.key());
    } else {
      strays.add(row.key(), "position column", arguments.emptyIn(row));
    }
  }

  /** A run that was stopped early ends in rows without values, whose time falls back to zero. */
  private boolean isUnusedReading() {
    double[] x = positionsOf(positions.firstKey());
    return source.secondArgumentColumn().isEmpty()
        && points >= 2
        && x[points] == 0
        && x[points - 1] > x[points - 2]
        && x[points - 2] >= 0;
  }

  private RawCurves finish(Notes notes) {
    positions.replaceAll((column, x) -> Arrays.copyOf(x, points));
    Arrays.setAll(
        values, i -> values[i].length == points ? values[i] : Arrays.copyOf(values[i], points));
    arguments.runOn(List.copyOf(positions.values()));
    int[] kept = withoutSideColumns(notes);
    arguments.warnOfTurns(List.copyOf(positions.values()));
    if (positions.size() > 1) {
      notes.add(
          (readers.size() > 1 ? PAIRS.asInformation() : PAIRS)
              .about(positions.keySet().stream().map(this::name).toList()));
    }
    warnOfUnits(kept, notes);
    List<RawCurve> curves = new ArrayList<>();
    Run run = null;
    for (int i = 0; i < kept.length && points > 0; i++) {
      int curve = kept[i];
      Integer left = positions.floorKey(picked[curve]);
      int argument = left == null ? positions.firstKey() : left;
      run = run != null && run.argument == argument ? run : run(argument);
      Heading heading = headings.of(name(picked[curve]));
      curves.add(run.placement.curve(heading.title(), cells(heading), valuesAt(run, curve)));
      values[curve] = RawCurve.LINE; // Frees the unsorted copy.
    }
    return new RawCurves(carried(), curves, List.of());
  }

  private void warnOfUnits(int[] kept, Notes notes) {
    List<String> units =
        Arrays.stream(kept)
            .mapToObj(curve -> headings.of(name(picked[curve])).statedUnit())
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .toList();
    if (units.size() > 1) {
      notes.add(
          UNITS
              .about(units)
              .with(hasUnits ? ", or split by the column " + Text.quote(ValueUnit.COLUMN) : ""));
    }
  }

  /** The rows in which one argument column has a position. */
  private record Run(int argument, int[] rows, Arguments.Placement placement) {}

  private Run run(int argument) {
    double[] x = positionsOf(argument);
    int[] rows = IntStream.range(0, points).filter(row -> !Double.isNaN(x[row])).toArray();
    return new Run(
        argument,
        rows,
        arguments.place(
            Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
            Arrays.stream(rows).mapToDouble(row -> y[row]).toArray(),
            positions.size() == 1 ? "Each curve" : "The column " + Text.quote(name(argument)),
            "If they belong to different curves, choose the layout with one value a row (--long)."));
  }

  private double[] valuesAt(Run run, int curve) {
    if (run.rows.length == points) {
      return values[curve];
    }
    double[] x = positionsOf(run.argument);
    for (int row = 0; row < points; row++) {
      if (Double.isNaN(x[row]) && !Double.isNaN(values[curve][row])) {
        throw new InvalidInputException(
            "In row %s of the values, the position column %s is empty, but %s has a value. Choose other curve columns (--columns)."
                .formatted(
                    row + 1, Text.quote(name(run.argument)), Text.quote(name(picked[curve]))));
      }
    }
    return Arrays.stream(run.rows).mapToDouble(row -> values[curve][row]).toArray();
  }

  private int[] withoutSideColumns(Notes notes) {
    if (!source.curveColumns().isEmpty() || source.rules().keepAll() || points == 0) {
      return IntStream.range(0, picked.length).toArray();
    }
    List<String> titles =
        Arrays.stream(picked).mapToObj(i -> headings.of(name(i)).title()).toList();
    boolean mayRepeat =
        readers.size() == 1 && !arguments.isTime() && source.secondArgumentColumn().isEmpty();
    SideColumns side =
        new SideColumns(
            titles, values, mayRepeat ? positionsOf(positions.firstKey()) : new double[0]);
    side.positions().forEach(i -> positions.put(picked[i], values[i]));
    List<String> named =
        side.leftOut().entrySet().stream()
            .map(entry -> Text.quote(titles.get(entry.getKey())) + " (" + entry.getValue() + ")")
            .toList();
    if (!named.isEmpty()) {
      notes.add(SIDE.with(Text.count(named.size(), "column"), Text.list(named, named.size())));
    }
    return IntStream.range(0, picked.length)
        .filter(i -> !side.positions().contains(i) && !side.leftOut().containsKey(i))
        .toArray();
  }

  private List<Column> carried() {
    List<String> names = new ArrayList<>(List.of(PrepareCurves.CURVE));
    names.addAll(headings.labelNames());
    if (hasStems()) {
      names.add(PrepareCurves.GROUP);
    }
    if (hasUnits) {
      names.add(ValueUnit.COLUMN);
    }
    return names.stream().map(Column::text).toList();
  }

  private @Nullable Object[] cells(Heading heading) {
    List<String> cells = new ArrayList<>(List.of(heading.title()));
    cells.addAll(heading.labels());
    if (hasStems()) {
      cells.add(NameKinds.stem(heading.title()));
    }
    if (hasUnits) {
      cells.add(heading.unit());
    }
    return cells.stream().map(cell -> cell.isEmpty() ? null : cell).toArray();
  }

  private boolean hasStems() {
    return source.rules().stems()
        && headings.labelNames().stream().noneMatch(PrepareCurves.GROUP::equalsIgnoreCase);
  }

  private double[] positionsOf(int column) {
    return positions.getOrDefault(column, RawCurve.LINE);
  }

  private String name(int column) {
    return table.columns().get(column).name();
  }
}
