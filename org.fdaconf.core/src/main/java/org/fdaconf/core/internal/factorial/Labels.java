package org.fdaconf.core.internal.factorial;

import java.util.List;
import java.util.stream.Stream;

/**
 * What is known of each curve of a study. Each list has an entry for every curve, or is empty.
 *
 * @param names what to call a curve that has no subject
 */
public record Labels(
    int count,
    List<Factor> factors,
    List<Covariate> covariates,
    List<String> subjects,
    List<String> channels,
    List<String> names,
    boolean robust) {

  /** Each curve's level. */
  public record Factor(String name, List<String> values) {}

  /** Each curve's value. */
  public record Covariate(String name, double[] values) {}

  public static Labels none(int count) {
    return new Labels(count, List.of(), List.of(), List.of(), List.of(), List.of(), true);
  }

  public Labels with(Factor factor) {
    List<Factor> more = Stream.concat(factors.stream(), Stream.of(factor)).toList();
    return new Labels(count, more, covariates, subjects, channels, names, robust);
  }

  public Labels with(Covariate covariate) {
    List<Covariate> more = Stream.concat(covariates.stream(), Stream.of(covariate)).toList();
    return new Labels(count, factors, more, subjects, channels, names, robust);
  }

  public Labels with(List<String> newSubjects, List<String> newChannels, List<String> newNames) {
    return new Labels(count, factors, covariates, newSubjects, newChannels, newNames, robust);
  }

  public Labels withRobust(boolean newRobust) {
    return new Labels(count, factors, covariates, subjects, channels, names, newRobust);
  }

  /** Whether a factor or covariate has that name. */
  public boolean hasTerm(String name) {
    return factors.stream().anyMatch(factor -> factor.name().equals(name))
        || covariates.stream().anyMatch(covariate -> covariate.name().equals(name));
  }

  /** The noun for the independent unit. */
  String unit() {
    return subjects.isEmpty() ? "curve" : "subject";
  }
}
