package org.fdaconf.analysis.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.support.Text;

/**
 * How a study is modelled, beyond its columns' roles.
 *
 * @param naturalOrder whether "week 2" comes before "week 10", unless a plan says otherwise
 */
public record ModelChoices(Resampling resampling, boolean naturalOrder, List<FactorPlan> plans) {

  public static final ModelChoices DEFAULTS =
      new ModelChoices(Resampling.GUARDED, false, List.of());

  public ModelChoices {
    plans = List.copyOf(plans);
  }

  FactorPlan plan(String factor) {
    return plans.stream()
        .filter(plan -> plan.factor().equals(factor))
        .findFirst()
        .orElse(FactorPlan.of(factor));
  }

  /** Refuses a choice about a column that is not in the design. */
  void requireIn(Roles roles) {
    List<String> terms =
        Stream.concat(roles.factors().stream(), roles.covariates().stream()).toList();
    Set<String> planned = new HashSet<>();
    for (FactorPlan plan : plans) {
      if (!terms.contains(plan.factor()) || !planned.add(plan.factor())) {
        throw new InvalidInputException(
            "An order or contrasts are given for %s, %s. Give them once, for one of the factors: %s."
                .formatted(
                    Text.quote(plan.factor()),
                    terms.contains(plan.factor()) ? "and that twice" : "which is no factor",
                    roles.factors().isEmpty() ? "there is none yet" : Text.names(roles.factors())));
      }
    }
  }
}
