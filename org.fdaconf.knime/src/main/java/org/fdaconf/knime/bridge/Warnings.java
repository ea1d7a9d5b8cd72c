package org.fdaconf.knime.bridge;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;

/** A node shows one warning, so a step's warnings are merged into it and counted. */
final class Warnings {
  private final Set<String> distinct = new LinkedHashSet<>();

  void addAll(Collection<Note> notes) {
    notes.stream().filter(Note::isWarning).map(Wording::forNode).forEach(distinct::add);
  }

  void showOn(Consumer<String> node) {
    if (!distinct.isEmpty()) {
      String count = distinct.size() == 1 ? "" : distinct.size() + " warnings:\n";
      node.accept(count + String.join("\n", distinct));
    }
  }
}
