package org.fdaconf.core.note;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.support.Text;

/** Turns notes into sentences. For the front ends, and the API's lists of warnings. */
public final class Wording {
  private static final Pattern SLOT = Pattern.compile("%s|\\{names}|\\{count ([^}]+)}");
  private static final Pattern OPTION = Pattern.compile(" \\(--[a-z][^()]*+\\)");

  private Wording() {}

  /** With the remedy, and its command-line option. */
  public static String full(Note note) {
    return worded(note, template(note));
  }

  /** With the remedy, but no command-line option. */
  public static String forNode(Note note) {
    return withoutOptions(full(note));
  }

  /** What happened, without advice: for a paper. */
  public static String fact(Note note) {
    return withoutOptions(worded(note, note.kind().wording()));
  }

  public static List<String> warnings(Collection<Note> notes) {
    return notes.stream().filter(Note::isWarning).map(Wording::full).toList();
  }

  public static List<String> information(Collection<Note> notes) {
    return notes.stream().filter(note -> !note.isWarning()).map(Wording::full).toList();
  }

  /** A message names its remedy in words, and adds the option in brackets: (--skip). */
  public static String withoutOptions(String message) {
    return OPTION.matcher(message).replaceAll("");
  }

  private static String template(Note note) {
    String remedy = note.kind().remedy();
    return note.kind().wording() + (remedy.isEmpty() ? "" : " " + remedy);
  }

  private static String worded(Note note, String template) {
    Iterator<String> slots = slots(note, template).iterator();
    String text = SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(slots.next()));
    Note.Scope scope = note.scope();
    List<String> others = note.likewise().stream().map(other -> beside(note, other)).toList();
    return (scope.parts().isEmpty()
            ? ""
            : "For " + scope.column() + " " + Text.names(scope.parts()) + ": ")
        + text
        + (others.isEmpty() ? "" : " Likewise " + Text.list(others, others.size(), "; ") + ".");
  }

  /** Of a merged note, only what differs from the first. */
  private static String beside(Note first, Note other) {
    List<String> said = slots(first, template(first));
    List<String> slots = slots(other, template(other));
    List<String> parts = other.scope().parts();
    String where = "for " + (parts.isEmpty() ? "all" : Text.names(parts)) + " ";
    return (other.scope().equals(first.scope()) ? "" : where)
        + IntStream.range(0, slots.size())
            .filter(i -> i >= said.size() || !said.get(i).equals(slots.get(i)))
            .mapToObj(slots::get)
            .distinct()
            .collect(Collectors.joining(", ", "with ", ""));
  }

  private static List<String> slots(Note note, String template) {
    Iterator<String> values = note.values().iterator();
    List<String> slots = new ArrayList<>();
    for (Matcher slot = SLOT.matcher(template); slot.find(); ) {
      if (slot.group(1) != null) {
        slots.add(Text.count(note.count(), slot.group(1)));
      } else if (slot.group().equals("%s")) {
        slots.add(values.next());
      } else {
        slots.add(Text.list(note.subjects().stream().map(Text::quote).toList(), note.count()));
      }
    }
    return slots;
  }
}
