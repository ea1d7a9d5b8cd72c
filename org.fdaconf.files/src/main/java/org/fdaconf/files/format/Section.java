package org.fdaconf.files.format;

import java.util.List;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.Note;

/** One of a file's tables, such as a sheet, which the user can choose by its name. */
public sealed interface Section {
  /** Empty only for the single table of a file. */
  String name();

  /** Rows of text, in which the header, the values and their layout are still to be found. */
  record Cells(String name, Lines lines, boolean hidden) implements Section {}

  /**
   * A table that the format itself defines, so that nothing about it is guessed.
   *
   * @param description completes "It is", as in "a JCAMP-DX spectrum"
   * @param table may be {@code Headed}, to give its columns units
   * @param layout holds unless the user chooses another
   * @param notes are given if this section is the one that is read
   * @param part whether it only repeats or annotates another, and so is no loss if it is not read
   */
  record Stated(
      String name, String description, Table table, Source layout, List<Note> notes, boolean part)
      implements Section {
    public Stated(String name, String description, Table table, Source layout, List<Note> notes) {
      this(name, description, table, layout, notes, false);
    }

    public Stated asPart() {
      return new Stated(name, description, table, layout, notes, true);
    }
  }
}
