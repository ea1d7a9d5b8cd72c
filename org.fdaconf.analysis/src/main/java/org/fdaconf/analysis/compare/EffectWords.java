package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.support.Text;

/** One effect in plain sentences. */
public record EffectWords(Finding finding, Terms terms) {
  private static final int STRETCHES = 4;

  /** With the units that the grid names. */
  public EffectWords(Finding finding) {
    this(finding, new Terms(finding.comparison().grid(), new Quantity("")));
  }

  /** The verdict on the whole curve. */
  public String whether() {
    String pValues = new PValues(finding).ofEffect();
    if (!finding.isTestable()) {
      return "The subjects or the draws are too few to tell whether %s (%s)."
          .formatted(claim(), pValues);
    }
    if (finding.isSignificant()) {
      return "%s%s (%s)."
          .formatted(Character.toUpperCase(claim().charAt(0)), claim().substring(1), pValues);
    }
    if (isSignificantAlone()) {
      return "Taken alone, this part suggests that %s, but not once all %s parts are allowed for (%s)."
          .formatted(claim(), finding.adjusted().family(), pValues);
    }
    return "The data do not show that %s (%s).".formatted(claim(), pValues);
  }

  /** The intervals, or why they disagree with the verdict; empty where there is nothing to say. */
  public String where() {
    boolean located = !effect().intervals().isEmpty();
    if (located == isSignificantAlone()) {
      return located ? "This shows " + intervals() + "." : "";
    }
    return located
        ? "Yet the statistic passes its threshold %s. The test of the whole curve also looks for broad effects, and so can miss one this narrow or this weak: take it as a lead to confirm."
            .formatted(intervals())
        : "Yet no single place is significant. The evidence comes from the curve as a whole, as when a small shift is spread over all of it, so the data do not say where.";
  }

  public String whetherAndWhere() {
    return (whether() + " " + where()).strip();
  }

  /** Whether, where, and for a significant effect its clearest contrast. */
  public String answer() {
    String which = finding.leading().size() > 1 ? "The clearest contrast" : "The contrast";
    return whetherAndWhere()
        + finding
            .clearest()
            .filter(one -> finding.isSignificant())
            .map(
                one ->
                    " %s, %s, reaches %s%s."
                        .formatted(
                            which,
                            finding.label(one),
                            largest(one),
                            one.exclusions().isEmpty()
                                ? "; its band contains zero everywhere"
                                : ""))
            .orElse("");
  }

  /**
   * "the curves differ by arm (p = 0.4)", if all there is to say is that the data do not show it.
   */
  Optional<String> unshown() {
    boolean plain = finding.isTestable() && !isSignificantAlone() && effect().intervals().isEmpty();
    return plain
        ? Optional.of(claim() + " (" + new PValues(finding).ofEffect() + ")")
        : Optional.empty();
  }

  /** "from 1 to 5, from 9 to 12"; empty for none. */
  public String intervals() {
    return Places.list(terms.grid(), effect().intervals(), STRETCHES);
  }

  public String howMuch() {
    return "At its strongest, it explains %s%% of the otherwise unexplained variation (partial η² = %s)."
        .formatted(
            Text.number(100 * finding.largestEffectSize(), 2),
            Text.number(finding.largestEffectSize(), 2));
  }

  /** A sentence for each contrast that differs from zero, up to a limit, and one for the rest. */
  public List<String> betweenWhich(int most) {
    List<Contrast> differing = finding.differing();
    List<Contrast> told =
        differing.stream()
            .sorted(
                Comparator.comparingDouble(Contrast::p)
                    .thenComparing(one -> -Finding.clearance(one)))
            .limit(most)
            .toList();
    List<String> sentences = new ArrayList<>();
    for (Contrast contrast : told) {
      sentences.add(
          "The contrast %s (%s) is %s; at its largest it is %s."
              .formatted(
                  Text.quote(finding.label(contrast)),
                  new PValues(finding).of(contrast),
                  new ContrastWords(contrast, terms).exclusions(),
                  largest(contrast)));
    }
    int untold = differing.size() - told.size();
    if (untold > 0) {
      sentences.add(
          Text.count(untold, "more contrast")
              + (untold == 1 ? " differs" : " differ")
              + " from zero.");
    }
    int others = finding.leading().size() - differing.size();
    if (others > 0 && !differing.isEmpty()) {
      sentences.add(
          (others == 1
                  ? "The other contrast's band contains"
                  : "The other " + others + " contrasts' bands contain")
              + " zero everywhere.");
    } else if (others > 1 && finding.isSignificant()) {
      sentences.add("None of the %s contrasts differs from zero by itself.".formatted(others));
    }
    return sentences;
  }

  private String largest(Contrast contrast) {
    var words = new ContrastWords(contrast, terms);
    return words.largest() + (words.effectSize().isEmpty() ? "" : ", with " + words.effectSize());
  }

  private String claim() {
    List<String> factors = effect().factors();
    String noun = terms.grid().isSurface() ? "surface" : "curve";
    if (effect().isCovariate()) {
      String covariate = covariate();
      return factors.isEmpty()
          ? "the " + noun + "s change with " + covariate
          : "the slope on %s depends on %s".formatted(covariate, String.join(" × ", factors));
    }
    return switch (factors.size()) {
      case 0 -> "the mean " + noun + " differs from zero";
      case 1 -> "the " + noun + "s differ by " + factors.get(0);
      case 2 -> "the effect of %s depends on %s".formatted(factors.get(1), factors.get(0));
      default ->
          "the interaction %s depends on %s"
              .formatted(String.join(" × ", factors.subList(1, factors.size())), factors.get(0));
    };
  }

  /** With the variation that its slope rests on, where it has several slopes. */
  private String covariate() {
    String name = effect().covariate().orElse(effect().name());
    String[] within =
        effect()
            .name()
            .substring(effect().name().lastIndexOf(name) + name.length())
            .split(" within ", 2);
    if (within.length > 1) {
      return name
          + (within[1].equals("subjects")
              ? " from trial to trial within subjects"
              : " from one " + within[1].replace(":", " × ") + " to another within subjects");
    }
    boolean split =
        finding.comparison().effects().stream()
            .anyMatch(other -> other.name().startsWith(name + " within "));
    return name + (split ? " between subjects" : "");
  }

  private boolean isSignificantAlone() {
    return effect().p() <= Finding.alpha(finding.comparison().level());
  }

  private Effect effect() {
    return finding.effect();
  }
}
