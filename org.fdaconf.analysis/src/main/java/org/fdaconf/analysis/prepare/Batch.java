package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The curves on their way through the {@link Stage}s, with what has happened to each. */
public final class Batch {
  private static final NoteKind CONFUSABLE =
      NoteKind.warning(
          "columns-like-points",
          "{count column} left out, so as not to be taken for points of the curves: {names}.");

  public final Notes notes;
  public final PrepareCurves.Settings settings;
  final List<Dimension> dimensions;
  @Nullable Grid grid;
  private final RawCurves raw;

  private final List<Change> changes = new ArrayList<>();

  private record Change(String curve, String action, String reason) {}

  Batch(RawCurves raw, PrepareCurves.Settings settings, Notes notes) {
    this.raw = raw;
    this.settings = settings;
    this.notes = notes;
    dimensions = new ArrayList<>(raw.dimensions());
  }

  /** The columns of each curve's cells. */
  public List<Column> carried() {
    return raw.carried();
  }

  /** A stage may replace and remove them, so that the values are never held twice. */
  public List<RawCurve> curves() {
    return raw.curves();
  }

  /** For the stages after {@link CommonGrid}. */
  public Grid grid() {
    return Objects.requireNonNull(grid);
  }

  /** Adds a row to the table of changes. */
  public void log(RawCurve curve, String action, String reason) {
    changes.add(new Change(curve.name(), action, reason));
  }

  /** The names of the curves for which that was logged. */
  List<String> logged(String action) {
    return changes.stream().filter(c -> c.action.equals(action)).map(Change::curve).toList();
  }

  /** A length on the first axis, with its unit. */
  String length(double length) {
    String unit = NameKinds.inBrackets(dimensions.get(0).name());
    return Text.number(length) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** Rewrites the curves' units, where a column holds them. An empty one is none. */
  public void changeUnits(UnaryOperator<String> change) {
    int unit = Table.find(carried(), ValueUnit.COLUMN);
    for (RawCurve curve : curves()) {
      if (unit >= 0 && curve.cells()[unit] instanceof String given && ValueUnit.isUnit(given)) {
        String changed = change.apply(given);
        curve.cells()[unit] = changed.isEmpty() ? null : changed;
      }
    }
  }

  void requireAnyPlaced() {
    if (curves().stream().noneMatch(RawCurve::isPlaced)) {
      String example =
          changes.stream()
              .filter(change -> change.action.equals(OntoGrid.DROPPED))
              .findFirst()
              .map(change -> " For example, " + Text.quote(change.curve) + ": " + change.reason)
              .orElse("");
      throw new InvalidInputException(
          "No curve is left, because each lacks values.%s Have gaps kept or interpolated (--missing), or choose a sub-range."
              .formatted(example));
    }
  }

  PrepareCurves.Result result(History before) {
    List<String> points = GridNames.columnNames(grid());
    List<Column> columns = columns(carried(), points, notes);
    int[] kept =
        columns.subList(0, columns.size() - points.size()).stream()
            .mapToInt(carried()::indexOf)
            .toArray();
    Table table =
        new CurveTable(
            columns,
            curves().size(),
            row -> {
              RawCurve curve = curves().get((int) row);
              return new CurveTable.Curve(
                  Arrays.stream(kept).mapToObj(i -> curve.cells()[i]).toArray(), curve.values());
            });
    Table changed =
        ComputedTable.of(
            PrepareCurves.changeColumns(),
            changes.stream().map(c -> ComputedTable.row(c.curve, c.action, c.reason)).toList());
    Table traced = Tables.withHistory(table, before.and(notes.list()));
    Table named = Tables.keyed(traced, curves().stream().map(RawCurve::name).toList());
    return new PrepareCurves.Result(traced, points, changed, notes.list(), named);
  }

  /** Those of a curve table: the carried ones, then the points. */
  static List<Column> columns(List<Column> carried, List<String> points, Notes notes) {
    Set<String> confusable = CurveColumns.namedLike(carried, points);
    notes.addIfAny(CONFUSABLE, confusable);
    List<Column> columns = new ArrayList<>(carried);
    columns.removeIf(column -> confusable.contains(column.name()));
    points.forEach(name -> columns.add(Column.number(name)));
    return List.copyOf(columns);
  }
}
