package org.fdaconf.core;

import java.util.List;
import java.util.Optional;

/**
 * A {@link Factorial} design as it was understood.
 *
 * @param channels in order; none unless channels were given
 * @param subjects how many are analysed
 * @param curves how many curves these have, each trial and channel counted
 * @param effects their names, in the comparison's order (since 1.2.0)
 * @param repeatedCells the repeated factors' levels in each of a subject's cells (since 1.2.0)
 * @param seen every subject that is analysed (since 1.2.0)
 * @param incompleteSubjects how many of them lack a cell (since 1.2.0)
 * @since 1.1.0
 */
public record FactorialLayout(
    List<Factor> factors,
    List<String> covariates,
    List<String> channels,
    int subjects,
    int curves,
    List<LeftOut> leftOut,
    List<String> effects,
    List<List<String>> repeatedCells,
    List<Subject> seen,
    int incompleteSubjects) {

  /**
   * When a subject was seen.
   *
   * @param group its level of each factor that is not repeated
   * @param curves how many it has in each repeated cell, each trial and channel counted
   * @since 1.2.0
   */
  public record Subject(
      String name, Optional<String> cluster, List<String> group, List<Integer> curves) {
    public Subject {
      group = List.copyOf(group);
      curves = List.copyOf(curves);
    }
  }

  /** A factor with its levels in order. A repeated one varies within subjects. */
  public record Factor(String name, List<String> levels, boolean repeated) {
    public Factor {
      levels = List.copyOf(levels);
    }
  }

  /** A subject that lacks a cell. The reason follows its name: has no curve for shoe "B". */
  public record LeftOut(String subject, String reason) {}

  public FactorialLayout {
    factors = List.copyOf(factors);
    covariates = List.copyOf(covariates);
    channels = List.copyOf(channels);
    leftOut = List.copyOf(leftOut);
    effects = List.copyOf(effects);
    repeatedCells = repeatedCells.stream().map(List::copyOf).toList();
    seen = List.copyOf(seen);
  }

  /** Of complete subjects, without their list or that of the effects. */
  public FactorialLayout(
      List<Factor> factors,
      List<String> covariates,
      List<String> channels,
      int subjects,
      int curves,
      List<LeftOut> leftOut) {
    this(
        factors,
        covariates,
        channels,
        subjects,
        curves,
        leftOut,
        List.of(),
        List.of(),
        List.of(),
        0);
  }

  /**
   * How many clusters the subjects are in; 0 unless clusters were given.
   *
   * @since 1.2.0
   */
  public int clusters() {
    return (int) seen.stream().flatMap(subject -> subject.cluster().stream()).distinct().count();
  }

  /** Whether some subject has several curves in one cell and channel, which are averaged. */
  public boolean hasTrials() {
    int each = Math.max(1, channels.size());
    if (!seen.isEmpty()) {
      return seen.stream().flatMap(subject -> subject.curves().stream()).anyMatch(n -> n > each);
    }
    long means = (long) subjects * each;
    for (Factor factor : factors) {
      means *= factor.repeated() ? factor.levels().size() : 1;
    }
    return curves > means;
  }
}
