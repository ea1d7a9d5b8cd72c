package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.support.Text;

/**
 * How a study is modelled, beyond its columns' roles.
 *
 * @param naturalOrder whether "week 2" comes before "week 10", unless a plan says otherwise
 * @param incomplete what happens to subjects that lack a cell
 * @param interactions "all" among the factors, "none", or terms such as "arm:week, arm:age"
 */
public record ModelChoices(
    Resampling resampling,
    boolean naturalOrder,
    List<FactorPlan> plans,
    Factorial.Incomplete incomplete,
    String interactions) {

  public static final String ALL = "all";
  public static final String NONE = "none";

  public static final ModelChoices DEFAULTS =
      new ModelChoices(Resampling.GUARDED, false, List.of(), Factorial.Incomplete.DROP, ALL);

  public ModelChoices {
    plans = List.copyOf(plans);
    interactions = interactions.strip();
  }

  FactorPlan plan(String factor) {
    return plans.stream()
        .filter(plan -> plan.factor().equals(factor))
        .findFirst()
        .orElse(FactorPlan.of(factor));
  }

  /** The chosen interactions, each as its columns; empty for all among the factors. */
  Optional<List<List<String>>> terms(Roles roles) {
    if (interactions.equalsIgnoreCase(ALL)) {
      return Optional.empty();
    }
    List<String> known =
        Stream.concat(roles.factors().stream(), roles.covariates().stream()).toList();
    List<List<String>> terms = new ArrayList<>();
    for (String term :
        interactions.equalsIgnoreCase(NONE) ? new String[0] : interactions.split(",", -1)) {
      List<String> columns = Stream.of(term.split("[:×]", -1)).map(String::strip).toList();
      if (columns.size() < 2 || !known.containsAll(columns)) {
        throw new InvalidInputException(
            "The interaction %s is not made of the factors and covariates, which are %s. Join two or more of them with a colon, as in arm:week, or choose all or none."
                .formatted(Text.quote(term.strip()), known.isEmpty() ? "none" : Text.names(known)));
      }
      terms.add(columns);
    }
    return Optional.of(terms);
  }

  /** Refuses a choice about a column that is not in the design. */
  void requireIn(Roles roles) {
    terms(roles);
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
