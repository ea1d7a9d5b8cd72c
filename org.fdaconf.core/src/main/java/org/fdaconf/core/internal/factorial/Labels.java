package org.fdaconf.core.internal.factorial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.support.Text;

/**
 * What is known of each curve of a study, and what was chosen for it. Each list of labels has an
 * entry for every curve, or is empty. Only a fresh copy is ever changed.
 */
public final class Labels implements Cloneable {
  /** Each curve's level. */
  public record Factor(String name, List<String> values) {}

  /** Each curve's number, or else its text. */
  public record Covariate(String name, double[] values, List<String> texts) {}

  public final int count;
  List<Factor> factors = List.of();
  List<Covariate> covariates = List.of();
  List<String> subjects = List.of();
  List<String> channels = List.of();

  /** What to call a curve that has no subject. */
  List<String> names = List.of();

  Map<String, List<String>> orders = Map.of();
  List<String> clusters = List.of();
  boolean keepsIncomplete;

  /** Each as its names; absent for all among the factors. */
  private Optional<List<List<String>>> interactions = Optional.empty();

  Map<String, Plan> plans = Map.of();
  boolean robust = true;
  Resampling resampling = Resampling.GUARDED;

  public Labels(int count) {
    this.count = count;
  }

  private Labels changed(Consumer<Labels> change) {
    try {
      var copy = (Labels) super.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  public Labels with(Factor factor) {
    return changed(copy -> copy.factors = plus(factors, factor));
  }

  public Labels with(Covariate covariate) {
    return changed(copy -> copy.covariates = plus(covariates, covariate));
  }

  public Labels withSubjects(List<String> values) {
    return changed(copy -> copy.subjects = values);
  }

  public Labels withChannels(List<String> values) {
    return changed(copy -> copy.channels = values);
  }

  public Labels withNames(List<String> values) {
    return changed(copy -> copy.names = values);
  }

  public Labels withClusters(List<String> values) {
    return changed(copy -> copy.clusters = values);
  }

  public Labels keepingIncomplete(boolean value) {
    return changed(copy -> copy.keepsIncomplete = value);
  }

  /** Refuses a term that is not made of factors and at most one covariate of numbers. */
  public Labels withInteractions(List<List<String>> terms) {
    for (List<String> term : terms) {
      String name = Text.quote(String.join(":", term));
      List<String> others = term.stream().filter(part -> !hasFactor(part)).toList();
      for (String other : others) {
        if (!hasTerm(other) || !levels(other).isEmpty()) {
          throw new InvalidInputException(
              "The interaction %s names %s, which is %s. Make it a factor, or leave out the interaction."
                  .formatted(
                      name,
                      Text.quote(other),
                      hasTerm(other) ? "a covariate of texts" : "no factor or covariate"));
        }
      }
      if (term.size() < 2 || others.size() > 1 || Set.copyOf(term).size() < term.size()) {
        throw new InvalidInputException(
            "%s is no interaction that can be tested. Name two or more different factors, or factors and one covariate."
                .formatted(name));
      }
    }
    return changed(copy -> copy.interactions = Optional.of(terms));
  }

  /** Whether the model has the interaction of these factors. */
  boolean crosses(List<String> names) {
    return interactions
        .map(terms -> terms.stream().anyMatch(t -> t.containsAll(names)))
        .orElse(true);
  }

  /** Whether it has that of these factors with a covariate. */
  boolean crosses(List<String> names, String covariate) {
    return interactions.isPresent() && crosses(plus(names, covariate));
  }

  public Labels withOrder(String name, List<String> order) {
    return changed(copy -> copy.orders = plus(orders, name, order));
  }

  /** Refuses a plan that does not suit the factor. */
  public Labels withPlan(String name, Plan plan) {
    plan.count(coded(name));
    return changed(copy -> copy.plans = plus(plans, name, plan));
  }

  public Labels withRobust(boolean value) {
    return changed(copy -> copy.robust = value);
  }

  public Labels withResampling(Resampling value) {
    return changed(copy -> copy.resampling = value);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
    Map<String, T> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }

  public boolean hasFactor(String name) {
    return factors.stream().anyMatch(factor -> factor.name().equals(name));
  }

  /** Whether a factor or covariate has that name. */
  public boolean hasTerm(String name) {
    return hasFactor(name) || covariates.stream().anyMatch(c -> c.name().equals(name));
  }

  /** The levels of a factor or text covariate, in order; none for any other name. */
  public List<String> levels(String name) {
    return coded(name).levels();
  }

  CodedFactor coded(String name) {
    List<String> values =
        Stream.concat(
                factors.stream(), covariates.stream().map(c -> new Factor(c.name(), c.texts())))
            .filter(factor -> factor.name().equals(name))
            .findFirst()
            .map(Factor::values)
            .orElse(List.of());
    return CodedFactor.of(
        name,
        values,
        orders.getOrDefault(name, List.of()),
        plans.getOrDefault(name, new Plan.Pairs()));
  }

  List<String> covariateNames() {
    return covariates.stream().map(Covariate::name).toList();
  }

  /** The noun for what is one subject. */
  String unit() {
    return subjects.isEmpty() ? "curve" : "subject";
  }
}
