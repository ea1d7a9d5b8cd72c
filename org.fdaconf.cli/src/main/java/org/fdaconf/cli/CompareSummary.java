package org.fdaconf.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.PaperWords;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.MethodsText;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.support.Text;

/** The readable output of compare. Unlike the JSON, its wording may change. */
final class CompareSummary {
  private static final int CONTRASTS_TOLD = 6;

  private CompareSummary() {}

  static void write(PaperWords words, List<Note> before, PrintWriter out) {
    StudyResult result = words.result();
    ByGroup<Part> parts = result.parts();
    List<String> paragraphs = new ArrayList<>();
    List<List<String>> lastDesign = List.of();
    for (int i = 0; i < parts.results().size(); i++) {
      Part part = parts.results().get(i);
      if (parts.isSplit()) {
        paragraphs.add("== " + parts.column() + " " + parts.values().get(i) + " ==");
      }
      List<List<String>> design = design(words, part);
      if (!design.equals(lastDesign)) {
        paragraphs.add(Summary.aligned(design));
      }
      lastDesign = design;
      part.effects()
          .forEach(
              finding ->
                  paragraphs.add(effect(words.told(finding, part, CONTRASTS_TOLD), finding)));
      List<String> outliers =
          part.comparison().outliers().stream().map(o -> o.subject()).distinct().toList();
      if (!outliers.isEmpty()) {
        paragraphs.add(
            Summary.wrapped(
                "Unusually far from the others, and kept in the analysis: "
                    + Text.names(outliers)
                    + "."));
      }
    }
    MethodsText methods = words.methods(before);
    paragraphs.add("For a methods section:");
    methods
        .paragraphs()
        .forEach(one -> paragraphs.add(Summary.wrapped(one.heading() + ". " + one.text())));
    paragraphs.add(
        methods.references().stream().map(Summary::wrapped).collect(Collectors.joining("\n")));
    out.print(String.join("\n\n", paragraphs) + "\n");
  }

  private static List<List<String>> design(PaperWords words, Part part) {
    List<List<String>> rows = new ArrayList<>(words.result().facts(part, words.terms(part)));
    List<String> leftOut =
        part.comparison().layout().leftOut().stream().map(LeftOut::subject).toList();
    if (!leftOut.isEmpty()) {
      rows.add(List.of("Left out", Text.names(leftOut) + ", as incomplete"));
    }
    return rows;
  }

  private static String effect(List<String> sentences, Finding finding) {
    String verdict = finding.isSignificant() ? "significant" : "not significant";
    return "%s: %s\n%s"
        .formatted(
            finding.title(),
            finding.isTestable() ? verdict : "cannot be tested",
            String.join("\n", sentences.stream().map(Summary::wrapped).toList())
                .indent(2)
                .stripTrailing());
  }
}
