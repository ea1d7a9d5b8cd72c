package org.fdaconf.core.internal.factorial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdaconf.core.Resampling;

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

  /** The noun for the independent unit. */
  String unit() {
    return subjects.isEmpty() ? "curve" : "subject";
  }
}
