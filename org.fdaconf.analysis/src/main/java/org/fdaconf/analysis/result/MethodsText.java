package org.fdaconf.analysis.result;

import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Release;

/**
 * A paper's methods, as far as they are recorded. It claims nothing about steps that left no trace.
 *
 * @param history of the curves, with what the analysis itself left out
 * @param analysis sentences, which may hold a {@link Citation}
 */
public record MethodsText(History history, List<String> analysis) {
  /** A paragraph and its run-in heading. */
  public record Paragraph(String heading, String text) {}

  public List<Paragraph> paragraphs() {
    return List.of(
        new Paragraph(
            "Preparation",
            told(
                history.methods(),
                "No earlier step is recorded, so this text speaks for the analysis alone.")),
        new Paragraph(
            "Exclusions",
            told(
                history.exclusions(),
                "The steps described here left nothing out; about any before them, this text is silent.")),
        new Paragraph(
            "Analysis",
            String.join(" ", analysis) + " The software was fdaconf " + Release.VERSION + "."));
  }

  public List<String> references() {
    return Citation.in(paragraphs().stream().map(Paragraph::text).collect(Collectors.joining(" ")));
  }

  private static String told(List<Note> entries, String otherwise) {
    return entries.isEmpty()
        ? otherwise
        : entries.stream().map(Wording::fact).collect(Collectors.joining(" "));
  }
}
