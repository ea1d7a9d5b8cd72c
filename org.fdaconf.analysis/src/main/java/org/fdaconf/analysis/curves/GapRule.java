package org.fdaconf.analysis.curves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Does with a curve's gaps what was chosen, and accounts for it. */
final class GapRule {
  private static final NoteKind DROPPED =
      NoteKind.warning("curves-dropped", "{count curve} dropped for missing values%s: {names}.")
          .exclusion();
  private static final NoteKind EMPTY_COLUMNS =
      NoteKind.warning("columns-empty", "No curve has a value in {count column}: {names}.")
          .remedy("Leave that out of the curve columns (--columns).");
  private static final NoteKind SPARSE_COLUMNS =
      NoteKind.warning("columns-sparse", "Most curves have no value in {count column}: {names}.");
  private static final NoteKind FILLED =
      NoteKind.warning(
              "gaps-filled", "{count curve} had inner gaps filled by straight lines: {names}.")
          .method();
  private static final NoteKind KEPT =
      NoteKind.information(
              "gaps-kept",
              "{count curve} with gaps or early ends counted at the points that each has.")
          .remedy("They are {names}.")
          .method();

  private final CurveColumns columns;
  private final MissingValues missing;
  private final Tally dropped = new Tally();
  private final Tally kept = new Tally();

  /** For each point, how many curves were dropped that lack it. */
  private int[] lacking = {};

  private int rows;

  GapRule(CurveColumns columns, MissingValues missing) {
    this.columns = columns;
    this.missing = missing;
  }

  /** A new array; null if the curve is dropped. */
  double @Nullable [] read(Row row, String name) {
    double[] curve = columns.read(row, name);
    rows++;
    int gap = Gaps.first(curve);
    if (gap < 0) {
      return curve;
    }
    boolean usable =
        switch (missing) {
          case FAIL ->
              throw new InvalidInputException(
                  "The curve %s has no value in the column %s. Fill it in, or choose to drop incomplete curves or to interpolate their gaps."
                      .formatted(Text.quote(name), Text.quote(columns.names().get(gap))));
          case DROP -> false;
          case INTERPOLATE -> Gaps.fillInner(columns.grid(), curve);
          case KEEP -> !Arrays.stream(curve).allMatch(Double::isNaN);
        };
    (usable ? kept : dropped).add(name);
    if (usable) {
      return curve;
    }
    lacking = lacking.length == 0 ? new int[curve.length] : lacking;
    Arrays.setAll(lacking, point -> lacking[point] + (Double.isNaN(curve[point]) ? 1 : 0));
    return null;
  }

  /** Where a column is to blame, it is named before the rows. */
  void noteDropped(Notes notes, boolean couldKeep) {
    List<String> empty = lackedBy(rows);
    List<String> sparse = lackedBy(rows / 2 + 1);
    if (!empty.isEmpty()) {
      notes.add(EMPTY_COLUMNS.about(empty));
    } else if (!sparse.isEmpty()) {
      notes.add(SPARSE_COLUMNS.about(sparse));
    }
    NoteKind kind =
        couldKeep && missing != MissingValues.KEEP
            ? DROPPED.remedy(
                "To count them at the points that they have, choose to keep gaps (--missing keep).")
            : DROPPED;
    dropped.report(notes, kind, missing == MissingValues.INTERPOLATE ? " at an end" : "");
  }

  boolean hasKept() {
    return missing == MissingValues.KEEP && kept.count() > 0;
  }

  void noteKept(Notes notes) {
    kept.report(notes, missing == MissingValues.KEEP ? KEPT : FILLED);
  }

  private List<String> lackedBy(int least) {
    return IntStream.range(0, lacking.length)
        .filter(point -> lacking[point] >= least)
        .mapToObj(columns.names()::get)
        .toList();
  }
}
