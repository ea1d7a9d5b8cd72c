package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** What Compare Curves found in every part of a table. */
public record StudyResult(ByGroup<Part> parts, CompareCurves.Settings settings) {
  private static final NoteKind TOO_MANY_PARTS =
      NoteKind.warning(
              "parts-too-many",
              "Adjusted for %s parts, no Holm p-value can be below %s, so none can be significant at %s.")
          .remedy("%s, or read the Benjamini-Hochberg p-values.");

  /** Adjusts each effect's p-value for the same effect in the other parts. */
  public static StudyResult of(ByGroup<Part> parts, CompareCurves.Settings settings) {
    return new StudyResult(
        parts.together(StudyResult::adjusted).comparing(StudyResult::levels), settings);
  }

  /** Those of the parts, merged, and those about all of them. */
  public List<Note> notes() {
    return new Notes().addAll(parts.notes(Part::notes)).addAll(adjustmentNotes()).list();
  }

  /** The warning that the parts are too many for any adjusted p-value to reach the level. */
  public List<Note> adjustmentNotes() {
    int count = parts.results().size();
    int draws = parts.results().stream().mapToInt(p -> p.comparison().drawCount()).max().orElse(0);
    double smallest = count / (draws + 1.0);
    double alpha = Finding.alpha(settings.level());
    if (count == 1 || smallest <= alpha) {
      return List.of();
    }
    boolean exhaustive = parts.results().stream().allMatch(p -> p.comparison().isExhaustive());
    return List.of(
        TOO_MANY_PARTS.with(
            count,
            Text.number(Math.min(1, smallest), 3),
            Text.number(alpha),
            exhaustive
                ? "The subjects are too few for so many parts: test fewer"
                : "Use more draws"));
  }

  /** A part's design and grid, as pairs of a heading and its text. */
  public List<List<String>> facts(Part part, Terms terms) {
    List<List<String>> facts =
        new ArrayList<>(new DesignWords(part.comparison().layout(), settings.study()).facts());
    facts.add(List.of("Grid", Places.whole(terms.grid())));
    return facts;
  }

  /** Each effect once, in the part where its adjusted p-value is smallest. */
  public List<Finding> strongest() {
    Map<String, Finding> strongest = new LinkedHashMap<>();
    for (Part part : parts.results()) {
      for (Finding finding : part.effects()) {
        strongest.merge(
            finding.effect().name(),
            finding,
            (old, next) -> next.adjusted().holm() < old.adjusted().holm() ? next : old);
      }
    }
    return List.copyOf(strongest.values());
  }

  /** Of there being no effect in any part: the smallest p-value, by Bonferroni's rule. */
  public double overallP() {
    List<Finding> effects = strongest();
    double smallest = effects.stream().mapToDouble(f -> f.adjusted().holm()).min().orElseThrow();
    return Math.min(1, effects.size() * smallest);
  }

  public boolean hasAnyEffect() {
    return overallP() <= Finding.alpha(settings.level());
  }

  /** On whether there is any effect, in the words of {@link Finding#conclusion}. */
  public String conclusion() {
    List<Finding> effects = strongest();
    return Finding.conclusion(
        hasAnyEffect(), effects.stream().allMatch(effect -> effect.canReachLevel(effects.size())));
  }

  /**
   * One contrast by itself, for any region or band.
   *
   * @param part a value of the column that splits the table; empty for the first
   * @param contrast as the band table names it, or with a hyphen for the minus; empty for the first
   */
  public Estimate estimate(String part, String contrast, Progress progress) {
    int index = part.isEmpty() || !parts.isSplit() ? 0 : parts.values().indexOf(part);
    if (index < 0) {
      throw new InvalidInputException(
          "There is no result for %s %s to take the estimate from. Choose one of %s."
              .formatted(parts.column(), Text.quote(part), Text.names(parts.values())));
    }
    List<String> labels = new ArrayList<>();
    for (Finding finding : parts.results().get(index).effects()) {
      for (Contrast candidate : Finding.allContrasts(finding.effect())) {
        String label = finding.label(candidate);
        if (contrast.isEmpty() || typed(label).equals(typed(contrast))) {
          Estimate estimate = candidate.toEstimate(progress);
          String prefix = parts.isSplit() ? parts.values().get(index) + ": " : "";
          return estimate.withText(prefix + label, estimate.description(), List.of());
        }
        labels.add(label);
      }
    }
    throw new InvalidInputException(
        "There is no contrast %s to take the estimate from. Choose one of %s, or leave the field empty for the first."
            .formatted(Text.quote(contrast), Text.names(labels)));
  }

  private static String typed(String label) {
    return label.replace('−', '-').replaceAll("\\s", "");
  }

  private static String levels(Part part) {
    return part.comparison().layout().factors().stream()
        .map(factor -> factor.name() + " " + Text.names(factor.levels()))
        .collect(Collectors.joining(" and "));
  }

  private static List<Part> adjusted(List<Part> parts) {
    Map<String, Iterator<AdjustedP>> families = new HashMap<>();
    parts.stream()
        .flatMap(part -> part.effects().stream().map(Finding::effect))
        .collect(Collectors.groupingBy(effect -> effect.name()))
        .forEach(
            (name, effects) ->
                families.put(
                    name,
                    AdjustedP.of(effects.stream().mapToDouble(e -> e.p()).toArray()).iterator()));
    List<Part> adjusted = new ArrayList<>();
    for (Part part : parts) {
      List<Finding> findings = new ArrayList<>();
      for (Finding own : part.effects()) {
        AdjustedP p = Objects.requireNonNull(families.get(own.effect().name())).next();
        findings.add(new Finding(own.comparison(), own.effect(), p));
      }
      adjusted.add(
          new Part(part.comparison(), findings, part.examples(), part.earlier(), part.notes()));
    }
    return adjusted;
  }
}
