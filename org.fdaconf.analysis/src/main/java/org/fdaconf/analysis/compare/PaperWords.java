package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.Citation;
import org.fdaconf.analysis.result.MethodsText;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;

/**
 * The answer, and paragraphs for the methods and the results section of a paper.
 *
 * @param xLabel like {@code yLabel}, an axis's title; blank for the one that the data gives
 */
public record PaperWords(StudyResult result, String xLabel, String yLabel) {
  private static final int CONTRASTS_TOLD = 3;
  private static final int SMALL_GROUP = 5;

  /** Up to so many parts are each answered in full. */
  public static final int PARTS_TOLD = 3;

  public Terms terms(Part part) {
    return Terms.of(part, xLabel, yLabel);
  }

  /** A line for each effect, those that show first; of many parts, only where they show. */
  public List<String> answer() {
    ByGroup<Part> parts = result.parts();
    List<String> lines = new ArrayList<>();
    if (parts.results().size() > PARTS_TOLD) {
      return result.strongest().stream()
          .filter(one -> !one.isIntercept())
          .map(this::acrossParts)
          .toList();
    }
    for (int i = 0; i < parts.results().size(); i++) {
      Part part = parts.results().get(i);
      String prefix = parts.isSplit() ? named(i) + ": " : "";
      List<String> unshown = new ArrayList<>();
      for (Finding finding :
          asked(part).stream().sorted(Comparator.comparing(one -> !one.isSignificant())).toList()) {
        var words = new EffectWords(finding, terms(part));
        words.unshown().ifPresentOrElse(unshown::add, () -> lines.add(prefix + words.answer()));
      }
      if (!unshown.isEmpty()) {
        lines.add(
            prefix + "The data do not show that " + String.join(", nor that ", unshown) + ".");
      }
    }
    return lines;
  }

  /** {@code before} are the notes of steps that left no trace in the table, such as reading it. */
  public MethodsText methods(List<Note> before) {
    List<Note> ofTests =
        result.parts().notes(part -> ApiNotes.COMPARISON.of(part.comparison())).stream()
            .filter(note -> note.kind().trace() == NoteKind.Trace.METHOD)
            .toList();
    List<Note> entries =
        new Notes()
                .addAll(before)
                .addAll(result.parts().notes(part -> part.history().entries()))
                .list()
                .stream()
                .filter(note -> ofTests.stream().noneMatch(test -> note.is(test.kind())))
                .toList();
    Comparison first = result.parts().results().get(0).comparison();
    var design = new DesignWords(first.layout(), result.settings().study());
    List<String> sentences = new ArrayList<>(model(first, design));
    sentences.add(
        "At each point, an effect was measured by %s, %s."
            .formatted(
                first.layout().channels().size() > 1
                    ? "Hotelling's T² over the %s channels (for more than one degree of freedom, the Lawley–Hotelling trace)"
                        .formatted(first.layout().channels().size())
                    : "its F statistic",
                result.settings().variances() == Variances.POOLED
                    ? "with equal variances assumed"
                    : "with a robust variance that allows the groups to vary unequally (%s)"
                        .formatted(Citation.MACKINNON)));
    sentences.add(
        "Its p-value for the whole curve joins the statistic's mean, its maximum and the Ec statistic (%s), and was calibrated by flipping the signs of whole %ss' residuals (%s; %s)."
            .formatted(
                Citation.CHOI,
                first.layout().clusters() > 0 ? "cluster" : design.unit(),
                Citation.WINKLER,
                draws()));
    ofTests.stream().map(Wording::fact).forEach(sentences::add);
    sentences.add(
        "Intervals are where the step-down p-value, adjusted for all points, is at most %s (%s)."
            .formatted(Text.number(Finding.alpha(first.level())), Citation.WESTFALL));
    sentences.add(
        "The %s bands of an effect's contrasts hold jointly over its points%s; different effects were not adjusted for each other."
            .formatted(
                Text.percent(first.level()),
                first.layout().channels().size() > 1
                    ? ", contrasts and channels"
                    : " and contrasts"));
    if (result.parts().results().stream()
        .flatMap(part -> part.comparison().cellMeans().stream())
        .anyMatch(cell -> cell.subjects() <= SMALL_GROUP)) {
      sentences.add(
          "With a group of five or fewer, the bands were kept at least as wide as those of the Gaussian kinematic formula.");
    }
    sentences.add("Effect sizes are partial η², and for a contrast " + sizes() + ".");
    if (result.parts().results().size() > 1) {
      sentences.add(
          "Each effect's p-value was adjusted across the %s parts (%s); intervals and bands hold within each part."
              .formatted(result.parts().results().size(), Citation.HOLM));
    }
    return new MethodsText(History.NONE.and(entries), sentences);
  }

  /** A paragraph for each part with something to tell, and one for all the others. */
  public List<String> results() {
    List<String> paragraphs = new ArrayList<>();
    List<String> quiet = new ArrayList<>();
    for (int i = 0; i < result.parts().results().size(); i++) {
      Part part = result.parts().results().get(i);
      List<String> told =
          asked(part).stream()
              .map(finding -> String.join(" ", told(finding, part, CONTRASTS_TOLD)))
              .toList();
      if (!result.parts().isSplit()) {
        paragraphs.addAll(told);
      } else if (asked(part).stream().anyMatch(f -> f.isSignificant() || !f.isTestable())) {
        paragraphs.add(named(i) + ": " + String.join(" ", told));
      } else {
        quiet.add(Text.quote(result.parts().values().get(i)));
      }
    }
    if (!quiet.isEmpty()) {
      paragraphs.add(
          "After adjusting across the parts, no effect was significant for %s %s."
              .formatted(result.parts().column(), String.join(", ", quiet)));
    }
    return paragraphs;
  }

  /** All that there is to say of an effect, with at most so many contrasts. */
  public List<String> told(Finding finding, Part part, int contrasts) {
    var words = new EffectWords(finding, terms(part));
    List<String> sentences = new ArrayList<>(List.of(words.whetherAndWhere()));
    if (finding.isSignificant()) {
      sentences.add(words.howMuch());
    }
    if (finding.isSignificant() || !finding.effect().intervals().isEmpty()) {
      sentences.addAll(words.betweenWhich(contrasts));
    }
    return sentences;
  }

  /** joint "knee". */
  public String named(int part) {
    return result.parts().column() + " " + Text.quote(result.parts().values().get(part));
  }

  private static List<Finding> asked(Part part) {
    return part.effects().stream().filter(one -> !one.isIntercept()).toList();
  }

  private String acrossParts(Finding strongest) {
    ByGroup<Part> parts = result.parts();
    List<String> showing =
        IntStream.range(0, parts.results().size())
            .filter(
                i ->
                    parts.results().get(i).effects().stream()
                        .anyMatch(
                            one -> one.isSignificant() && one.title().equals(strongest.title())))
            .mapToObj(parts.values()::get)
            .toList();
    return "%s: %s in %s of the %s parts by %s (at its strongest, %s)%s."
        .formatted(
            strongest.title(),
            showing.isEmpty() ? strongest.conclusion() : "significant",
            showing.isEmpty() ? "each" : showing.size(),
            parts.results().size(),
            parts.column(),
            new PValues(strongest).ofEffect(),
            showing.isEmpty() ? "" : ": " + Text.names(showing));
  }

  private List<String> model(Comparison first, DesignWords design) {
    FactorialLayout layout = first.layout();
    List<String> terms = new ArrayList<>();
    if (!layout.factors().isEmpty()) {
      terms.add((layout.factors().size() > 1 ? "the factors " : "the factor ") + design.factors());
    }
    if (!layout.covariates().isEmpty()) {
      terms.add(
          (layout.covariates().size() > 1 ? "the covariates " : "the covariate ")
              + DesignWords.and(layout.covariates()));
    }
    List<String> interactions =
        result.parts().results().get(0).effects().stream()
            .filter(one -> one.effect().factors().size() > (one.effect().isCovariate() ? 0 : 1))
            .map(Finding::title)
            .toList();
    if (!interactions.isEmpty()) {
      terms.add(
          (interactions.size() > 1 ? "the interactions " : "the interaction ")
              + DesignWords.and(interactions));
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "We %s%s."
            .formatted(
                terms.isEmpty()
                    ? "tested the mean curve against zero"
                    : "fitted a linear model at each point, with " + DesignWords.and(terms),
                result.parts().isSplit()
                    ? ", separately for each " + result.parts().column()
                    : ""));
    boolean alike =
        result.parts().results().stream()
            .map(part -> new DesignWords(part.comparison().layout(), design.study()).brief())
            .allMatch(design.brief()::equals);
    sentences.add(
        alike
            ? "The sample was %s.".formatted(design.sample())
            : "The parts differ in their samples or designs; the first had %s."
                .formatted(design.sample()));
    boolean strata =
        layout.factors().stream().anyMatch(FactorialLayout.Factor::repeated)
            && layout.incompleteSubjects() == 0;
    if (layout.factors().size() > 1 || strata) {
      sentences.add(
          (layout.factors().size() > 1 ? "Tests were of Type III" : "Each effect was tested")
              + (strata
                  ? (layout.factors().size() > 1 ? ", each" : "") + " in its own error stratum."
                  : "."));
    }
    return sentences;
  }

  private String sizes() {
    return result.strongest().stream()
        .filter(finding -> !finding.isIntercept())
        .flatMap(finding -> finding.effect().contrasts().stream())
        .map(Contrast::scale)
        .distinct()
        .sorted()
        .map(
            scale ->
                scale == Contrast.Scale.CORRELATION
                    ? "the correlation r"
                    : "g (%s)".formatted(Citation.HEDGES))
        .collect(Collectors.joining(" or "));
  }

  private String draws() {
    List<String> kinds =
        result.parts().results().stream()
            .map(Part::comparison)
            .map(
                comparison ->
                    comparison.isExhaustive()
                        ? "all %s sign patterns".formatted(comparison.drawCount() + 1)
                        : "%s draws, seed %s"
                            .formatted(comparison.drawCount(), result.settings().draws().seed()))
            .distinct()
            .toList();
    return String.join(" or ", kinds);
  }
}
