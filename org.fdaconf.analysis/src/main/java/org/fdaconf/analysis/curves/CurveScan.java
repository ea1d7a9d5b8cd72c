package org.fdaconf.analysis.curves;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * The one way from a table to labelled curves. It hands them over one by one, in memory that does
 * not grow with them, and accounts for every other row. One for each pass.
 */
public final class CurveScan {
  /** Of curves that are flat throughout. */
  public static final NoteKind BLANK = Doubts.BLANK;

  private static final NoteKind UNLABELLED =
      NoteKind.warning("curves-unlabelled", "{count curve} dropped for a missing %s: {names}.")
          .exclusion();

  private final List<Column> table;
  private final Roles roles;
  private final Purpose purpose;
  private final MissingValues missing;
  private final CurveColumns columns;
  private final CurveNames names;
  private final GapRule gaps;
  private final Doubts doubts;
  private final Tally unlabelled = new Tally();

  /** The columns that have a role, and then those that might deserve one. */
  private final List<String> read;

  private final int[] indices;
  private final int roleCount;

  /**
   * Checks the roles against the table's columns, before any row is read.
   *
   * @param curveColumns empty for a guess
   */
  public CurveScan(
      List<Column> table,
      List<String> curveColumns,
      Roles roles,
      MissingValues missing,
      Purpose purpose) {
    this.table = table;
    this.roles = roles;
    this.missing = missing;
    this.purpose = purpose;
    Map<String, String> given = roles.inWords(purpose.factor);
    given.forEach((name, role) -> Table.requireScalar(table, name, role));
    columns = CurveColumns.of(table, curveColumns, given.keySet());
    // Points that were not chosen are no labels either.
    Set<String> taken =
        new HashSet<>(
            curveColumns.isEmpty()
                ? columns.names()
                : CurveColumns.namedLike(table, columns.names()));
    taken.addAll(given.keySet());
    names = CurveNames.of(table, taken);
    gaps = new GapRule(columns, missing);
    doubts = new Doubts(table, taken, roles, purpose);
    roleCount = given.size();
    read = Stream.concat(given.keySet().stream(), doubts.otherColumns().stream()).toList();
    indices = read.stream().mapToInt(name -> Table.find(table, name)).toArray();
  }

  public CurveColumns columns() {
    return columns;
  }

  public Grid grid() {
    return columns.grid();
  }

  public void forEach(Table rows, Progress progress, Consumer<LabelledCurve> action) {
    forEach(rows, group -> true, progress, action);
  }

  /** Rows whose first factor has a level that is not {@code wanted} are the caller's to count. */
  public void forEach(
      Table rows, Predicate<String> wanted, Progress progress, Consumer<LabelledCurve> action) {
    if (rows.rowCount() == 0) {
      throw new InvalidInputException("The table has no rows. Give it at least 2 curves.");
    }
    Limits.requireRows(rows.rowCount());
    Set<String> used = new HashSet<>(columns.names());
    used.addAll(read);
    used.add(names.column());
    int[] count = {0};
    rows.forEachRow(
        used,
        row -> {
          int index = count[0]++;
          progress.report((double) index / rows.rowCount());
          String group = roles.factors().isEmpty() ? null : row.category(indices[0]);
          LabelledCurve curve = group == null || wanted.test(group) ? read(row, index) : null;
          if (curve != null) {
            doubts.add(curve);
            action.accept(curve);
          }
        });
  }

  /** Whether some curve so far has kept a gap. */
  public boolean hasGaps() {
    return gaps.hasKept();
  }

  /** The rows that were left out. */
  public List<Note> losses() {
    Notes notes = new Notes();
    gaps.noteDropped(notes, purpose == Purpose.COMPARE || purpose == Purpose.ESTIMATE);
    unlabelled.report(notes, UNLABELLED, purpose.labels);
    return notes.list();
  }

  /** All that there is to say about the columns and the rows, the losses included. */
  public List<Note> notes() {
    Notes notes = new Notes();
    notes.addAll(columns.notes());
    notes.addAll(losses());
    gaps.noteKept(notes);
    doubts.note(notes);
    return notes.list();
  }

  /** How the cells of a covariate are taken; see {@link Covariate#of}. */
  public Covariate covariate(String name, boolean marked, List<String> cells, int curves) {
    return Covariate.of(table.get(Table.find(table, name)), marked, cells, curves);
  }

  /** The refusal with what may be its cause: the earlier warnings, and notes on what it names. */
  public static InvalidInputException explained(InvalidInputException refusal, List<Note> before) {
    String message = String.valueOf(refusal.getMessage());
    String said =
        String.join(
            " ",
            before.stream()
                .filter(
                    note ->
                        note.isWarning()
                            || note.subjects().stream()
                                .map(Text::quote)
                                .anyMatch(message::contains))
                .map(Wording::full)
                .toList());
    return said.isEmpty()
        ? refusal
        : new InvalidInputException(message + " Before that: " + said, refusal);
  }

  private @Nullable LabelledCurve read(Row row, int index) {
    String name = names.name(row);
    String[] cells = new String[indices.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(row, indices[i], name);
      if (cells[i].isEmpty() && i < roleCount) {
        if (missing == MissingValues.FAIL) {
          throw new InvalidInputException(
              "The curve %s has nothing in the column %s. Fill that in, or choose to drop incomplete curves."
                  .formatted(Text.quote(name), Text.quote(read.get(i))));
        }
        unlabelled.add(name);
        return null;
      }
    }
    double[] values = gaps.read(row, name);
    return values == null
        ? null
        : new LabelledCurve(index, row.key(), name, read, List.of(cells), values);
  }

  private String cell(Row row, int index, String curve) {
    Column column = table.get(index);
    if (column.isNumeric() && roles.covariates().contains(column.name())) {
      Cells.finiteOrMissing(
          row.number(index),
          () ->
              "In the curve %s, the covariate %s"
                  .formatted(Text.quote(curve), Text.quote(column.name())));
    }
    return Objects.requireNonNullElse(row.category(index), "");
  }
}
