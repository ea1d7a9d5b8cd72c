package org.fdaconf.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.FactorialLayout.Factor;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Pen;

/**
 * How cells are told apart: the factor of interest by colour, and the others by panel.
 *
 * @param factor the place of that factor; −1 where there is none
 */
record Palette(List<Factor> factors, int factor) {
  /**
   * The factor of interest is one with a significant main effect, if any has one. Among those,
   * groups come before repeated levels, which are often just the time; and then the clearest
   * effect.
   */
  static Palette of(FactorialLayout layout, List<Finding> findings) {
    List<Factor> factors = layout.factors();
    Comparator<Factor> interest =
        Comparator.<Factor, Boolean>comparing(
                one -> effectsOf(one, findings).noneMatch(Finding::isSignificant))
            .thenComparing(Factor::repeated)
            .thenComparingDouble(
                one ->
                    effectsOf(one, findings)
                        .mapToDouble(finding -> finding.effect().p())
                        .min()
                        .orElse(1));
    return new Palette(factors, factors.stream().min(interest).map(factors::indexOf).orElse(-1));
  }

  /** The level that has the colour. */
  String name(List<String> levels) {
    if (factor < 0) {
      return "All";
    }
    String level = levels.get(factor);
    return Text.isPlainNumber(level) ? factors.get(factor).name() + " " + level : level;
  }

  Pen pen(List<String> levels) {
    return Pen.numbered(
        factor < 0 ? 0 : factors.get(factor).levels().indexOf(levels.get(factor)), 1.6);
  }

  /** The other factors' levels, as "week 4, left"; empty if there are none. */
  String panel(List<String> levels) {
    return IntStream.range(0, levels.size())
        .filter(i -> i != factor)
        .mapToObj(i -> factors.get(i).name() + " " + levels.get(i))
        .collect(Collectors.joining(", "));
  }

  private static Stream<Finding> effectsOf(Factor factor, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.effect().name().equals(factor.name()));
  }
}
