package org.fdaconf.core.note;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges the notes of several parts or files, so that each kind gives one. */
public final class LikeNotes {
  private final String column;

  /** For each kind, its notes, each with the parts that gave it. */
  private final Map<NoteKind, Map<Note, Set<String>>> kinds = new LinkedHashMap<>();

  /** {@code column} is what tells the parts apart, such as "joint" or "the file". */
  public LikeNotes(String column) {
    this.column = column;
  }

  public void add(String part, Collection<Note> notes) {
    for (Note note : notes) {
      kinds
          .computeIfAbsent(note.kind(), kind -> new LinkedHashMap<>())
          .computeIfAbsent(note, same -> new LinkedHashSet<>())
          .add(part);
    }
  }

  /** A note that all of {@code partCount} parts gave needs no names. */
  public List<Note> merged(int partCount) {
    List<Note> merged = new ArrayList<>();
    for (Map<Note, Set<String>> kind : kinds.values()) {
      List<Note> notes = new ArrayList<>();
      kind.forEach(
          (note, parts) ->
              notes.add(
                  parts.size() == partCount
                      ? note
                      : note.in(new Note.Scope(column, List.copyOf(parts)))));
      Note first = notes.remove(0);
      notes.addAll(0, first.likewise());
      merged.add(first.likewise(notes));
    }
    return merged;
  }
}
