package org.fdaconf.analysis.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;

/**
 * An effect with its verdict.
 *
 * @param adjusted for the same effect in the other parts
 */
public record Finding(Comparison comparison, Effect effect, AdjustedP adjusted) {
  /** 1 − level, without the rounding error that would turn 0.1 into 0.0999…. */
  public static double alpha(double level) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(level)).doubleValue();
  }

  /** By Holm's p-value, which is the effect's own unless there are several parts. */
  public boolean isSignificant() {
    return adjusted.holm() <= alpha(comparison.level());
  }

  /** False where the subjects or the draws are so few that no p-value reaches the level. */
  public boolean isTestable() {
    return Double.isFinite(effect.threshold());
  }

  /** For the column "Significant" of a table that people read. */
  public String verdict() {
    return isSignificant() ? "yes" : canReachLevel(1) ? "no" : "too few";
  }

  /** "significant", "not significant" or, where no p-value could have been, "too few to tell". */
  public String conclusion() {
    return conclusion(isSignificant(), canReachLevel(1));
  }

  static String conclusion(boolean significant, boolean reachable) {
    return significant ? "significant" : reachable ? "not significant" : "too few to tell";
  }

  /**
   * Whether the smallest possible p-value survives the adjustment for parts and so many effects.
   */
  boolean canReachLevel(int effects) {
    double smallest = (double) effects * adjusted.family() / (comparison.drawCount() + 1);
    return isTestable() && smallest <= alpha(comparison.level());
  }

  /** "shoe × speed". */
  public String title() {
    String factors = String.join(" × ", effect.factors());
    return factors.isEmpty()
        ? effect.name()
        : effect.isCovariate() ? effect.name().replace(":", " × ") : factors;
  }

  public String statisticName() {
    return comparison.layout().channels().size() > 1 ? "T²" : "F";
  }

  public double largestEffectSize() {
    return largest(effect.effectSize());
  }

  /** Over the points that were tested. */
  static double largest(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
  }

  /** The differences of differences, and then the other contrasts. */
  public static List<Contrast> allContrasts(Effect effect) {
    return Stream.concat(effect.interactionContrasts().stream(), effect.contrasts().stream())
        .toList();
  }

  /** A contrast's name with its channel and, where another factor could be meant, its factor. */
  public String label(Contrast contrast) {
    boolean ambiguous =
        !effect.isCovariate()
            && effect.factors().size() == 1
            && comparison.layout().factors().size() > 1;
    return (ambiguous ? effect.name() + ": " : "")
        + contrast.name()
        + contrast.channel().map(channel -> ", " + channel).orElse("");
  }

  /**
   * The contrasts that answer the effect's question: for an interaction, differences of
   * differences.
   */
  public List<Contrast> leading() {
    return effect.interactionContrasts().isEmpty()
        ? effect.contrasts()
        : effect.interactionContrasts();
  }

  /** The leading contrasts whose band leaves out zero somewhere. */
  public List<Contrast> differing() {
    return leading().stream().filter(c -> !c.exclusions().isEmpty()).toList();
  }

  /** The mean beside covariates is the model's intercept, about which nobody has asked. */
  public boolean isIntercept() {
    return effect.factors().isEmpty() && !effect.isCovariate() && comparison.effects().size() > 1;
  }

  /** The leading contrast that gets farthest from zero, in half-widths of its band. */
  public Optional<Contrast> clearest() {
    return leading().stream().max(Comparator.comparingDouble(Finding::clearance));
  }

  static double clearance(Contrast contrast) {
    double[] estimate = contrast.estimate();
    double[] upper = contrast.upper();
    return IntStream.range(0, estimate.length)
        .mapToDouble(i -> Math.abs(estimate[i]) / (upper[i] - estimate[i]))
        .filter(ratio -> ratio >= 0)
        .max()
        .orElse(0);
  }
}
