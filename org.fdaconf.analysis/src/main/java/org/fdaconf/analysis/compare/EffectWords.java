package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;

/** One effect in plain sentences. */
public record EffectWords(Finding finding) {
  /** To three digits, so that 0.0504 does not pass for 0.05. */
  public static String p(double p) {
    return Text.number(p, 3);
  }

  /** "p = 0.003", and with several parts the adjusted one too. */
  public String pValues() {
    return "p = "
        + p(effect().p())
        + (finding.adjusted().family() > 1 ? ", Holm p = " + p(finding.adjusted().holm()) : "");
  }

  /** The verdict on the whole curve. */
  public String whether() {
    if (!finding.isTestable()) {
      return "The subjects or the draws are too few to tell whether %s (%s)."
          .formatted(claim(), pValues());
    }
    if (finding.isSignificant()) {
      return "%s%s (%s)."
          .formatted(Character.toUpperCase(claim().charAt(0)), claim().substring(1), pValues());
    }
    if (isSignificantAlone()) {
      return "Taken alone, this part suggests that %s, but not once all %s parts are allowed for (%s)."
          .formatted(claim(), finding.adjusted().family(), pValues());
    }
    return "The data do not show that %s (%s).".formatted(claim(), pValues());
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

  /** "from 1 to 5, from 9 to 12"; empty for none. */
  public String intervals() {
    return Places.list(effect().intervals(), interval -> Places.rounded(grid(), interval));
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
        differing.stream().sorted(Comparator.comparingDouble(Contrast::p)).limit(most).toList();
    List<String> sentences = new ArrayList<>();
    for (Contrast contrast : told) {
      sentences.add(
          "The contrast %s (p = %s) is %s; at its largest it is %s."
              .formatted(
                  Text.quote(finding.label(contrast)),
                  p(contrast.p()),
                  exclusions(contrast),
                  largest(contrast)));
    }
    int untold = differing.size() - told.size();
    if (untold > 0) {
      sentences.add(
          Text.count(untold, "more contrast")
              + (untold == 1 ? " differs" : " differ")
              + " from zero.");
    }
    int others = effect().contrasts().size() - differing.size();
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

  /** "above zero from 1 to 5, from 7 to 8, and below zero from 9 to 12"; empty for none. */
  public String exclusions(Contrast contrast) {
    List<String> sides = new ArrayList<>();
    for (Exclusion.Direction direction : Exclusion.Direction.values()) {
      List<Exclusion> own =
          contrast.exclusions().stream().filter(e -> e.direction() == direction).toList();
      if (!own.isEmpty()) {
        sides.add(
            (direction == Exclusion.Direction.ABOVE ? "above zero " : "below zero ")
                + Places.list(own, exclusion -> Places.rounded(grid(), exclusion)));
      }
    }
    return String.join(", and ", sides);
  }

  /** "0.52 (0.31 to 0.73) at 12": the value of largest size, among the significant if any are. */
  public String largest(Contrast contrast) {
    double[] estimate = contrast.estimate();
    double[] lower = contrast.lower();
    double[] upper = contrast.upper();
    boolean anywhere = contrast.exclusions().isEmpty();
    int peak = -1;
    for (int point = 0; point < estimate.length; point++) {
      if ((anywhere || lower[point] > 0 || upper[point] < 0)
          && (peak < 0 || Math.abs(estimate[point]) > Math.abs(estimate[peak]))) {
        peak = point;
      }
    }
    String band =
        Double.isFinite(lower[peak])
            ? " (%s to %s)".formatted(Text.number(lower[peak], 3), Text.number(upper[peak], 3))
            : "";
    return Text.number(estimate[peak], 3) + band + " at " + grid().describe(peak);
  }

  private String claim() {
    List<String> factors = effect().factors();
    String noun = grid().isSurface() ? "surface" : "curve";
    if (effect().isCovariate()) {
      return "the " + noun + "s change with " + effect().name();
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

  private boolean isSignificantAlone() {
    return effect().p() <= Finding.alpha(finding.comparison().level());
  }

  private Effect effect() {
    return finding.effect();
  }

  private Grid grid() {
    return finding.comparison().grid();
  }
}
