package org.fdaconf.core.note;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.support.Text;

/** Counts the subjects of one note as they stream past, and remembers the first few by name. */
public final class Tally {
  private final List<String> first = new ArrayList<>();
  private long count;

  public void add(String name) {
    if (count++ < Text.LISTED_NAMES) {
      first.add(name);
    }
  }

  public long count() {
    return count;
  }

  /** Adds the note, unless nothing was counted. */
  public void report(Notes notes, NoteKind kind, Object... values) {
    if (count > 0) {
      notes.add(kind.about(first, count).with(values));
    }
  }
}
