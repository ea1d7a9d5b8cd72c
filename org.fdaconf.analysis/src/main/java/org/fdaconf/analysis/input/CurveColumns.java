package org.fdaconf.analysis.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** The columns that hold one curve a row, and the grid that their names give. */
public final class CurveColumns {
  private static final NoteKind GUESSED =
      NoteKind.warning(
          "columns-guessed", "The curve columns were guessed: %s columns from %s to %s%s.");
  private static final NoteKind BUSY =
      NoteKind.information(
          "columns-busy", "Columns with another role are no part of the curve: {names}.");
  private static final NoteKind SKIPPED_TEXT =
      NoteKind.warning(
              "columns-with-text",
              "Columns that are named like curve columns but hold text are not chosen: {names}.")
          .remedy("Choose them to learn which cell is no number.");

  /** So many numeric columns of another family could as well be the curve. */
  private static final int RIVAL_COLUMNS = 3;

  private final Grid grid;
  private final int[] indices;
  private final Column[] columns;

  /** Spares a wide table a visit to each column's object for each of its cells. */
  private final boolean allNumeric;

  private final List<Note> notes;

  private CurveColumns(Grid grid, int[] indices, List<Column> table, List<Note> notes) {
    this.grid = grid;
    this.indices = indices;
    this.columns = Arrays.stream(indices).mapToObj(table::get).toArray(Column[]::new);
    allNumeric = Arrays.stream(columns).allMatch(Column::isNumeric);
    this.notes = notes;
  }

  /**
   * The likely curve columns, in table order; empty if there are none.
   *
   * @param reserved columns with another role, such as the group
   */
  public static List<String> guess(List<Column> columns, Set<String> reserved) {
    return Column.names(ColumnGuess.of(columns, reserved));
  }

  /** The chosen columns but for the reserved ones, or a guess where none is chosen. */
  public static CurveColumns of(List<Column> columns, List<String> chosen, Set<String> reserved) {
    Limits.requirePoints(chosen.size());
    Set<String> wanted = new HashSet<>(chosen.isEmpty() ? guess(columns, reserved) : chosen);
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          "No curve columns were found among %s. Choose the columns that hold one curve a row; a table in another layout, such as one value a row, goes through Prepare Curves first."
              .formatted(Text.names(Column.names(columns))));
    }
    requirePresent(columns, chosen);
    Notes notes = new Notes().addIfAny(BUSY, chosen.stream().filter(reserved::contains).toList());
    wanted.removeAll(reserved);
    int[] picked = Column.where(columns, column -> wanted.contains(column.name()));
    List<String> names = Arrays.stream(picked).mapToObj(i -> name(columns.get(i))).toList();
    NamedGrid named = NamedGrid.parse(names);
    List<Column> others =
        columns.stream()
            .filter(column -> !wanted.contains(column.name()) && !reserved.contains(column.name()))
            .toList();
    if (chosen.isEmpty()) {
      notes.add(guessed(names, picked, others));
    } else {
      List<Column> texts = others.stream().filter(c -> c.type() == Column.Type.TEXT).toList();
      notes.addIfAny(SKIPPED_TEXT, namedLike(texts, names.subList(0, 1)));
    }
    notes.addAll(named.notes());
    int[] indices = Arrays.stream(named.order()).map(i -> picked[i]).toArray();
    return new CurveColumns(named.grid(), indices, columns, notes.list());
  }

  public static void requirePresent(List<Column> columns, List<String> chosen) {
    Set<String> present = new HashSet<>(Column.names(columns));
    chosen.stream()
        .filter(name -> !present.contains(name))
        .findFirst()
        .ifPresent(name -> Table.require(columns, name, "curve column"));
  }

  /** Those of the columns that a guess would take for further points beside the given ones. */
  public static Set<String> namedLike(List<Column> columns, List<String> points) {
    String family = ColumnGuess.family(points.get(0));
    Set<String> taken = new HashSet<>(points);
    return columns.stream()
        .map(Column::name)
        .filter(
            n -> taken.contains(n) || (!family.isEmpty() && ColumnGuess.family(n).equals(family)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Ascending, whatever the order of the columns. */
  public Grid grid() {
    return grid;
  }

  /** The column of each grid point. */
  public List<String> names() {
    return Arrays.stream(columns).map(Column::name).toList();
  }

  public List<Note> notes() {
    return notes;
  }

  /** A row's curve in grid order, with NaN where a value is missing. */
  public double[] read(Row row, String curveName) {
    double[] curve = new double[indices.length];
    for (int point = 0; point < curve.length; point++) {
      curve[point] =
          allNumeric || columns[point].isNumeric()
              ? row.number(indices[point])
              : Double.POSITIVE_INFINITY;
      if (Double.isInfinite(curve[point])) {
        Column column = columns[point];
        curve[point] = Cells.number(row, indices[point], column, () -> place(curveName, column));
      }
    }
    return curve;
  }

  private static String place(String curveName, Column column) {
    return "In the curve %s, the column %s"
        .formatted(Text.quote(curveName), Text.quote(column.name()));
  }

  private static String name(Column column) {
    if (column.type() == Column.Type.NUMBER_LIST) {
      throw new InvalidInputException(
          "The column %s holds a whole list in each cell. Turn it into curve columns with Prepare Curves."
              .formatted(Text.quote(column.name())));
    }
    return column.name();
  }

  /** Sure where every name gives a position, nothing lies between them, and they have no rival. */
  private static Note guessed(List<String> names, int[] picked, List<Column> others) {
    List<String> numeric = others.stream().filter(Column::isNumeric).map(Column::name).toList();
    Map<String, Long> rivals =
        numeric.stream().collect(Collectors.groupingBy(ColumnGuess::family, Collectors.counting()));
    rivals.remove("");
    boolean sure =
        names.stream().noneMatch(name -> ColumnGuess.family(name).isEmpty())
            && picked[picked.length - 1] - picked[0] < picked.length
            && rivals.values().stream().allMatch(count -> count < RIVAL_COLUMNS);
    return (sure ? GUESSED.asInformation() : GUESSED)
        .with(
            names.size(),
            Text.quote(names.get(0)),
            Text.quote(names.get(names.size() - 1)),
            numeric.isEmpty() ? "" : ", without " + Text.names(numeric));
  }
}
