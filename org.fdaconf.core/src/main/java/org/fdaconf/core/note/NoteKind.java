package org.fdaconf.core.note;

import java.util.Collection;
import java.util.List;
import org.fdaconf.core.support.Text;

/**
 * One thing that a step can have to say. Declare each as a constant.
 *
 * @param wording with a {@code %s} for each value, {@code {names}} for the subjects, and {@code
 *     {count curve}} for their number and noun
 * @param remedy may have the same slots, and may name an option in brackets: "Keep them (--keep)."
 */
public record NoteKind(String id, Weight weight, Trace trace, String wording, String remedy) {
  /** Whether the user has to look. */
  public enum Weight {
    INFORMATION,
    WARNING
  }

  /** Where a report on the curves mentions the note, also in later steps. */
  public enum Trace {
    NONE,
    METHOD,
    EXCLUSION
  }

  public static NoteKind warning(String id, String wording) {
    return new NoteKind(id, Weight.WARNING, Trace.NONE, wording, "");
  }

  public static NoteKind information(String id, String wording) {
    return new NoteKind(id, Weight.INFORMATION, Trace.NONE, wording, "");
  }

  public NoteKind remedy(String remedy) {
    return new NoteKind(id, weight, trace, wording, remedy);
  }

  /** Something was done to the curves, and belongs in a paper's methods. */
  public NoteKind method() {
    return new NoteKind(id, weight, Trace.METHOD, wording, remedy);
  }

  /** Something was left out. */
  public NoteKind exclusion() {
    return new NoteKind(id, weight, Trace.EXCLUSION, wording, remedy);
  }

  /** The same note where it is sure or harmless. */
  public NoteKind asInformation() {
    return new NoteKind(id, Weight.INFORMATION, trace, wording, remedy);
  }

  public Note about(Collection<String> subjects) {
    return about(subjects, subjects.size());
  }

  /** For the first few of {@code count} subjects. */
  public Note about(Collection<String> first, long count) {
    List<String> listed = first.stream().limit(Text.LISTED_NAMES).toList();
    return new Note(this, listed, count, List.of(), Note.Scope.WHOLE, List.of());
  }

  /** A note without subjects; see {@link Note#with}. */
  public Note with(Object... values) {
    return about(List.of()).with(values);
  }
}
