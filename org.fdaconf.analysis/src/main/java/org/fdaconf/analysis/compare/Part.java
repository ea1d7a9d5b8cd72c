package org.fdaconf.analysis.compare;

import java.util.List;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.core.Comparison;

/**
 * The analysis of the whole table, or of the rows with one value of the column that splits it.
 *
 * @param effects in the comparison's order
 * @param dropped sentences on the rows that were left out; they are among the warnings too
 */
public record Part(
    Comparison comparison, List<Finding> effects, List<String> dropped, List<String> warnings) {
  public Part {
    effects = List.copyOf(effects);
    dropped = List.copyOf(dropped);
    warnings = warnings.stream().distinct().toList();
  }

  /** Not yet adjusted for other parts. */
  static Part of(Comparison comparison, List<String> dropped, List<String> warnings) {
    List<Finding> effects =
        comparison.effects().stream()
            .map(
                effect -> new Finding(comparison, effect, new AdjustedP(1, effect.p(), effect.p())))
            .toList();
    return new Part(comparison, effects, dropped, warnings);
  }
}
