package org.fdaconf.analysis.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Weights;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.PlannedContrasts;
import org.fdaconf.core.support.Text;

/**
 * The order of one factor's levels, and which of them are compared.
 *
 * @param order the first levels; the others follow
 * @param detail the control's name, or the weights: by name, or one for each level in order
 */
public record FactorPlan(String factor, List<String> order, Contrasts contrasts, String detail) {
  /** Which contrasts share the bands' level. */
  public enum Contrasts {
    PAIRS,
    CONTROL,
    TREND,
    WEIGHTS
  }

  public FactorPlan {
    order = order.stream().map(String::strip).filter(level -> !level.isEmpty()).toList();
    if (detail.isBlank() && (contrasts == Contrasts.CONTROL || contrasts == Contrasts.WEIGHTS)) {
      throw new InvalidInputException(
          "The contrasts of %s lack their %s. Give that, or compare every pair."
              .formatted(
                  Text.quote(factor), contrasts == Contrasts.CONTROL ? "control" : "weights"));
    }
  }

  /** Every pair, in the usual order. */
  public static FactorPlan of(String factor) {
    return new FactorPlan(factor, List.of(), Contrasts.PAIRS, "");
  }

  public FactorPlan withOrder(List<String> levels) {
    return new FactorPlan(factor, levels, contrasts, detail);
  }

  public FactorPlan withContrasts(Contrasts kind, String newDetail) {
    return new FactorPlan(factor, order, kind, newDetail);
  }

  PlannedContrasts planned(List<String> levels) {
    return switch (contrasts) {
      case PAIRS -> PlannedContrasts.pairs();
      case CONTROL -> PlannedContrasts.control(Levels.find(detail, factor, levels));
      case TREND -> PlannedContrasts.trend();
      case WEIGHTS -> PlannedContrasts.weights(weights(levels));
    };
  }

  private double[] weights(List<String> levels) {
    double[] plain =
        Stream.of(detail.strip().split("\\s*[,;]\\s*|\\s+")).mapToDouble(Weights::number).toArray();
    if (DoubleStream.of(plain).noneMatch(Double::isNaN)) {
      return plain;
    }
    return Weights.parse(
        detail,
        levels.size(),
        term -> {
          String level = term.startsWith(factor + "=") ? term.substring(factor.length() + 1) : term;
          return levels.indexOf(Levels.find(level, factor, levels));
        });
  }
}
