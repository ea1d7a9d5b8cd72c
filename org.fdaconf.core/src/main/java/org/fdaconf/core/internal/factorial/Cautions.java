package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.Grid;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.support.Text;

/** What the reader of a comparison must be told. */
final class Cautions {
  /** Below this, a group's own variance is too uncertain for the stated error rates. */
  private static final int SMALL_GROUP = 5;

  private Cautions() {}

  static List<String> of(
      Arrangement design, Grid grid, Signs signs, double level, List<EffectFit> effects) {
    List<String> warnings = new ArrayList<>();
    List<LeftOut> leftOut = design.layout().leftOut();
    if (!leftOut.isEmpty()) {
      warnings.add(
          "%s left out, since each needs a curve in every cell: %s."
              .formatted(
                  Text.count(leftOut.size(), "subject") + (leftOut.size() == 1 ? " is" : " are"),
                  DesignFaults.reasons(leftOut)));
    }
    int smallest = design.smallestGroup();
    if (signs.mostReaching(1 - level) < 0) {
      warnings.add(unreachable(design, signs, level));
    } else if (smallest < SMALL_GROUP) {
      warnings.add(
          "The smallest group has only %s. With so few, false findings can be more frequent than %s, above all if that group varies more than the others, and the contrasts' bands assume Gaussian curves. Treat a p-value near %s as doubtful."
              .formatted(
                  Text.count(smallest, design.labels.unit()),
                  Text.percent(1 - level),
                  Text.number(1 - level, 6)));
    }
    List<String> skewed = effects.stream().filter(EffectFit::skewed).map(EffectFit::name).toList();
    if (!skewed.isEmpty()) {
      warnings.add(
          "The curves are skewed in a way that does not cancel in %s. The resampling assumes symmetry, so it can find differences that are not there far more often than %s. Transform the curves, for example by the logarithm, or use the band Bskew on a contrast's estimate."
              .formatted(Text.names(skewed), Text.percent(1 - level)));
    }
    List<String> certain =
        IntStream.range(0, grid.size())
            .filter(t -> differsWithoutVarying(effects, t))
            .mapToObj(grid::describe)
            .toList();
    if (!certain.isEmpty()) {
      warnings.add(
          "At %s, the curves of each cell agree exactly, yet a contrast is not zero. Any such difference counts as certain. If the curves were fixed there by normalising, leave those points out."
              .formatted(Text.list(certain, certain.size())));
    }
    return List.copyOf(warnings);
  }

  private static boolean differsWithoutVarying(List<EffectFit> effects, int point) {
    for (EffectFit effect : effects) {
      for (ContrastFit contrast : effect.contrasts()) {
        if (contrast.standardError()[point] == 0 && contrast.estimate()[point] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static String unreachable(Arrangement design, Signs signs, double level) {
    String consequence =
        "no p-value can be below %s, so nothing can be significant at %s and the bands are unbounded"
            .formatted(Text.number(signs.p(0), 3), Text.number(1 - level, 6));
    if (!signs.isExhaustive()) {
      return "With %s, %s. Use more draws."
          .formatted(Text.count(signs.count(), "draw"), consequence);
    }
    int needed = 1 + (int) Math.ceil(-Math.log(1 - level) / Math.log(2) - 1e-9);
    return "%s are too few to resample: they have %s sign patterns, %s. That takes at least %s. If the curves are Gaussian, the band Bgkf on a contrast's estimate needs no resampling."
        .formatted(
            Text.count(design.units.size(), design.labels.unit()),
            signs.count() + 1,
            consequence,
            needed);
  }
}
