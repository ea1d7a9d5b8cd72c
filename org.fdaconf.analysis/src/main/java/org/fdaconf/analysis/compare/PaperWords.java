package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Variances;
import org.fdaconf.core.support.Text;

/** Paragraphs for the methods and the results section of a paper. */
public record PaperWords(StudyResult result) {
  private static final int CONTRASTS_TOLD = 3;

  private static final int SMALL_GROUP = 5;

  public String methods() {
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
                    : "with a robust (HC2) variance that allows the groups to vary unequally"));
    sentences.add(
        "Its p-value for the whole curve joins the statistic's mean, its maximum and the Ec statistic of Choi and Reimherr, and comes from flipping the signs of whole %ss' residuals (%s)."
            .formatted(design.unit(), draws()));
    sentences.add(
        "Intervals are where the step-down p-value, adjusted for all points, is at most %s."
            .formatted(Text.number(Finding.alpha(first.level()))));
    sentences.add(
        "The %s bands of an effect's contrasts hold jointly over its points, contrasts and any channels; different effects were not adjusted for each other."
            .formatted(Text.percent(first.level())));
    if (result.parts().results().stream()
        .flatMap(part -> part.comparison().cellMeans().stream())
        .anyMatch(cell -> cell.subjects() <= SMALL_GROUP)) {
      sentences.add(
          "With a group of five or fewer, the bands were kept at least as wide as those of the Gaussian kinematic formula.");
    }
    if (result.parts().results().size() > 1) {
      sentences.add(
          "Each effect's p-value was adjusted across the %s parts by Holm's method; intervals and bands hold within each part."
              .formatted(result.parts().results().size()));
    }
    sentences.add("The analysis was made with fdaconf.");
    return String.join(" ", sentences);
  }

  /** A paragraph for each part with something to tell, and one for all the others. */
  public List<String> results() {
    List<String> paragraphs = new ArrayList<>();
    List<String> quiet = new ArrayList<>();
    for (int i = 0; i < result.parts().results().size(); i++) {
      Part part = result.parts().results().get(i);
      String value = result.parts().values().get(i);
      if (!result.parts().isSplit()) {
        part.effects().forEach(finding -> paragraphs.add(told(finding)));
      } else if (part.effects().stream().anyMatch(f -> f.isSignificant() || !f.isTestable())) {
        paragraphs.add(
            "%s %s: %s"
                .formatted(
                    result.parts().column(),
                    Text.quote(value),
                    String.join(" ", part.effects().stream().map(PaperWords::told).toList())));
      } else {
        quiet.add(Text.quote(value));
      }
    }
    if (!quiet.isEmpty()) {
      paragraphs.add(
          "After adjusting across the parts, no effect was significant for %s %s."
              .formatted(result.parts().column(), String.join(", ", quiet)));
    }
    return paragraphs;
  }

  private List<String> model(Comparison first, DesignWords design) {
    FactorialLayout layout = first.layout();
    List<String> sentences = new ArrayList<>();
    String covariates =
        layout.covariates().isEmpty()
            ? ""
            : ", adjusted for " + DesignWords.and(layout.covariates());
    String model =
        layout.factors().isEmpty()
            ? "tested the mean curve against zero"
            : "fitted a linear model with the factor%s %s%s"
                .formatted(
                    layout.factors().size() > 1 ? "s" : "",
                    design.factors(),
                    layout.factors().size() > 1
                        ? ", with all interactions and Type III sums of squares"
                        : "");
    String separately =
        result.parts().isSplit() ? ", separately for each " + result.parts().column() : "";
    sentences.add("We " + model + covariates + separately + ".");
    boolean alike =
        result.parts().results().stream()
            .map(part -> new DesignWords(part.comparison().layout(), design.study()).brief())
            .allMatch(design.brief()::equals);
    sentences.add(
        alike
            ? "The sample was %s.".formatted(design.sample())
            : "The parts differ in their samples or designs; the first had %s."
                .formatted(design.sample()));
    if (layout.factors().stream().anyMatch(FactorialLayout.Factor::repeated)) {
      sentences.add("Each effect was tested in its own error stratum.");
    }
    return sentences;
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

  private static String told(Finding finding) {
    var words = new EffectWords(finding);
    List<String> sentences = new ArrayList<>(List.of(words.whetherAndWhere()));
    if (finding.isSignificant()) {
      sentences.add(words.howMuch());
      sentences.addAll(words.betweenWhich(CONTRASTS_TOLD));
    }
    return String.join(" ", sentences);
  }
}
