package org.fdaconf.analysis.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.NoteKind.Trace;
import org.fdaconf.core.note.Wording;

/**
 * What was read, left out, filled and transformed on a table's way here, oldest first. A table
 * without entries has an unknown past, and a report on it can speak for its own step only.
 */
public record History(List<Note> entries) {
  public static final History NONE = new History(List.of());

  private static final String FORMAT = "fdaconf history 1";

  private static final NoteKind OTHER_ROWS =
      NoteKind.information(
              "rows-changed-elsewhere",
              "Other nodes, whose steps are not recorded, took the table from %s to %s rows.")
          .exclusion();

  /** With those of the notes that leave a trace. */
  public History and(Collection<Note> notes) {
    Stream<Note> traced = notes.stream().filter(note -> note.kind().trace() != Trace.NONE);
    return new History(Stream.concat(entries.stream(), traced).toList());
  }

  public List<Note> methods() {
    return entries.stream().filter(note -> note.kind().trace() == Trace.METHOD).toList();
  }

  public List<Note> exclusions() {
    return entries.stream().filter(note -> note.kind().trace() == Trace.EXCLUSION).toList();
  }

  /**
   * As text that can travel with a table of so many rows. Entries are stored in words, so that any
   * later release can show them.
   */
  public String stored(long rowCount) {
    StringBuilder text = new StringBuilder(FORMAT + "\n" + rowCount);
    for (Note note : entries) {
      text.append('\n').append(note.kind().trace()).append('\t');
      text.append(oneLine(note.kind().id())).append('\t').append(oneLine(Wording.fact(note)));
    }
    return text.toString();
  }

  /** From {@link #stored}, for a table that now has so many rows. Other text is no history. */
  public static History parse(String text, long rowCount) {
    List<String> lines = text.lines().toList();
    if (lines.size() < 3 || !lines.get(0).equals(FORMAT)) {
      return NONE;
    }
    List<Note> entries = new ArrayList<>();
    for (String line : lines.subList(2, lines.size())) {
      String[] parts = line.split("\t", 3);
      if (parts.length < 3) {
        return NONE;
      }
      NoteKind kind = NoteKind.information(parts[1], "%s");
      boolean excluded = parts[0].equals(Trace.EXCLUSION.name());
      entries.add((excluded ? kind.exclusion() : kind.method()).with(parts[2]));
    }
    if (!lines.get(1).equals(Long.toString(rowCount))) {
      entries.add(OTHER_ROWS.with(lines.get(1), rowCount));
    }
    return new History(List.copyOf(entries));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R|\\t", " ");
  }
}
