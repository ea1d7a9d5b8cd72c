package org.fdaconf.analysis.prepare;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;

/**
 * Rows with a value that lacks its position or its curve. A few are an instrument's settings or
 * messages, and are left out. Many show that a column was wrongly chosen.
 */
final class StrayRows {
  private static final NoteKind LEFT_OUT =
      NoteKind.warning(
              "stray-rows", "{count row} left out, with a value but nothing in the %s: {names}.")
          .exclusion();
  private static final NoteKind EMPTY =
      NoteKind.information(
          "empty-rows", "{count row} left out for having neither a value nor a place: {names}.");
  private static final double MOST = 0.2;

  private final Tally rows = new Tally();
  private final Tally empty = new Tally();
  private String firstRow = "";
  private String firstColumn = "";

  /** {@code role} is "position column" or the like. */
  void add(String rowKey, String role, String column) {
    if (rows.count() == 0) {
      firstRow = rowKey;
      firstColumn = role + " " + Text.quote(column);
    }
    rows.add(rowKey);
  }

  void addEmpty(String rowKey) {
    empty.add(rowKey);
  }

  void report(long allRows, Notes notes) {
    if (rows.count() > MOST * allRows) {
      throw new InvalidInputException(
          "In %s, the %s is empty, so its value belongs nowhere; that holds for %s of %s rows. Choose a column that is filled in wherever there is a value."
              .formatted(firstRow, firstColumn, rows.count(), allRows));
    }
    rows.report(notes, LEFT_OUT, firstColumn);
    empty.report(notes, EMPTY);
  }
}
