package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.analysis.layout.JoinedColumns;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects the curves of several tables, each still on its own positions. Their labels make a
 * table, which may be split before each part is brought onto one grid.
 */
public final class Gathering {
  /** Leads from a row of the labels to its curve. */
  private static final Column INDEX = Column.integer("Curve number");

  private final List<Timeline> axes = Arguments.newAxes();
  private final JoinedColumns joined = new JoinedColumns();
  private final List<Column> labels = joined.list();
  private final List<RawCurve> curves = new ArrayList<>();
  private List<Dimension> dimensions = List.of();
  private boolean surface;
  private long held;

  /**
   * Where a table came from.
   *
   * @param labels added to each of its curves, in this order
   * @param name tells its curves from those of other tables in messages; empty for a lone table
   * @param title names its curve if it has only one; empty to keep the column's name
   */
  public record Origin(List<Map.Entry<String, String>> labels, String name, String title) {
    public List<String> labelNames() {
      return labels.stream().map(Map.Entry::getKey).toList();
    }
  }

  /** Reads a table with one curve a row or a column, and says how many curves it had. */
  public int add(Table table, Source source, Origin origin, Notes notes, Progress progress) {
    boolean inColumns = source.layout() == Source.Layout.COLUMNS;
    RawCurves raw =
        inColumns
            ? ColumnLayout.read(table, source, axes, notes, progress)
            : RowLayouts.readColumns(table, source, notes, progress);
    boolean twoAxes = inColumns ? Arguments.names(source).size() == 2 : raw.isSurface();
    if (!curves.isEmpty()) {
      requireSameAxes(raw, twoAxes);
    }
    surface = twoAxes;
    dimensions = dimensions.isEmpty() ? raw.dimensions() : dimensions;
    int[] places = joined.place(raw.carried(), origin.labelNames());
    boolean titled = inColumns && raw.curves().size() == 1 && !origin.title().isEmpty();
    for (RawCurve curve : raw.curves()) {
      @Nullable Object[] cells = new Object[labels.size()];
      for (int i = 0; i < places.length; i++) {
        int added = i - curve.cells().length;
        cells[places[i]] = added < 0 ? curve.cells()[i] : origin.labels().get(added).getValue();
      }
      if (titled) {
        retitle(cells, origin.title(), curve.name());
      }
      String name =
          titled
              ? origin.name()
              : origin.name().isEmpty() ? curve.name() : curve.name() + " in " + origin.name();
      curves.add(new RawCurve(name, cells, shared(curve.x()), curve.y(), curve.values()));
      held += curve.values().length;
    }
    Limits.requireHeld(curves.size(), held / Math.max(curves.size(), 1));
    return raw.curves().size();
  }

  /** How many values are in memory. */
  public long held() {
    return held;
  }

  /** One row for each curve. Call it once, after the last table. */
  public Table labels() {
    if (dimensions.isEmpty()) {
      dimensions =
          Arguments.finish(List.of(), curves, axes.subList(0, surface ? 2 : 1)).dimensions();
    }
    List<Column> columns = new ArrayList<>(labels);
    columns.add(new Column(JoinedColumns.free(INDEX.name(), labels), INDEX.type()));
    return new ComputedTable(
        columns,
        curves.size(),
        row -> {
          @Nullable Object[] cells = Arrays.copyOf(curves.get((int) row).cells(), columns.size());
          for (int i = 0; i < labels.size(); i++) {
            cells[i] = joined.cell(i, cells[i]);
          }
          cells[labels.size()] = row;
          return cells;
        });
  }

  /** Prepares the curves of some rows of {@link #labels}. Each curve can be prepared once. */
  public PrepareCurves.Result prepare(
      Table part, PrepareCurves.Settings settings, Progress progress) {
    int last = part.columns().size() - 1;
    List<RawCurve> taken = new ArrayList<>();
    part.forEachRow(
        row -> {
          int index = (int) row.number(last);
          RawCurve curve = curves.get(index);
          Object[] cells = IntStream.range(0, last).mapToObj(row::value).toArray();
          taken.add(new RawCurve(curve.name(), cells, curve.x(), curve.y(), curve.values()));
          // Lets the values go, so that they are never held twice.
          curves.set(index, curve.with(new double[0], curve.y(), new double[0]));
        });
    RawCurves raw = new RawCurves(part.columns().subList(0, last), taken, dimensions);
    return PrepareCurves.finish(new Batch(raw, settings, new Notes()), part.history(), progress);
  }

  private void requireSameAxes(RawCurves raw, boolean twoAxes) {
    String own = raw.dimensions().isEmpty() ? "" : raw.dimensions().get(0).name();
    String first = dimensions.isEmpty() ? "" : dimensions.get(0).name();
    String unit = NameKinds.inBrackets(own);
    boolean otherUnit =
        !unit.isEmpty()
            && !NameKinds.inBrackets(first).isEmpty()
            && !unit.equals(NameKinds.inBrackets(first));
    if (twoAxes != surface || otherUnit) {
      throw new InvalidInputException(
          "Its positions are of another kind than those of the files before it%s. Read the files apart."
              .formatted(otherUnit ? ": " + Text.quote(own) + " and " + Text.quote(first) : ""));
    }
  }

  /** The curve is named by its file; the stem too, unless a header row gave it. */
  private void retitle(@Nullable Object[] cells, String title, String columnName) {
    cells[0] = title;
    int group = Table.find(labels, PrepareCurves.GROUP);
    if (group >= 0 && NameKinds.stem(columnName).equals(cells[group])) {
      cells[group] = NameKinds.stem(title);
    }
  }

  private double[] shared(double[] positions) {
    double[] before = curves.isEmpty() ? positions : curves.get(curves.size() - 1).x();
    return Arrays.equals(before, positions) ? before : positions;
  }
}
