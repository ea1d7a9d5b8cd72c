package org.fdaconf.core.note;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.support.Text;

/**
 * One occasion of a {@link NoteKind}.
 *
 * @param subjects the first few of the {@code count} curves, columns or the like that it concerns
 * @param likewise notes of the same kind, from other parts of the data, that were merged into it
 */
public record Note(
    NoteKind kind,
    List<String> subjects,
    long count,
    List<String> values,
    Scope scope,
    List<Note> likewise) {
  /** The parts of the data that a note is about, such as the joints "hip" and "knee". */
  public record Scope(String column, List<String> parts) {
    public static final Scope WHOLE = new Scope("", List.of());
  }

  /** A warning that came already worded: from a caller of the API, or an earlier release's file. */
  public static Note ofSentence(String sentence) {
    return NoteKind.warning(sentence, "%s").with(sentence);
  }

  /** The values for the kind's slots. A {@code Double} gets up to 12 digits. */
  public Note with(Object... values) {
    List<String> texts =
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Text.number(number) : value.toString())
            .toList();
    return new Note(kind, subjects, count, texts, scope, likewise);
  }

  public Note in(Scope scope) {
    return new Note(kind, subjects, count, values, scope, likewise);
  }

  public Note likewise(List<Note> others) {
    return new Note(kind, subjects, count, values, scope, others);
  }

  public boolean is(NoteKind other) {
    return kind.id().equals(other.id());
  }

  public boolean isWarning() {
    return kind.weight() == NoteKind.Weight.WARNING;
  }
}
