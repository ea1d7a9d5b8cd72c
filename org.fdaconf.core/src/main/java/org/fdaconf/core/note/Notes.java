package org.fdaconf.core.note;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a step's notes in their order, each once. */
public final class Notes {
  private final Set<Note> notes = new LinkedHashSet<>();

  public Notes add(Note note) {
    notes.add(note);
    return this;
  }

  public Notes addAll(Collection<Note> more) {
    notes.addAll(more);
    return this;
  }

  /** Adds a note about these subjects, unless there are none. */
  public Notes addIfAny(NoteKind kind, Collection<String> subjects, Object... values) {
    return subjects.isEmpty() ? this : add(kind.about(subjects).with(values));
  }

  public List<Note> list() {
    return List.copyOf(notes);
  }
}
