package org.fdaconf.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Sample;
import org.fdaconf.core.internal.factorial.ComparisonFit;
import org.fdaconf.core.internal.factorial.FactorialModel;
import org.fdaconf.core.internal.factorial.Labels;
import org.fdaconf.core.simulation.EffectTests;
import org.fdaconf.core.support.Text;

/**
 * The design of a study, as labels of its curves: any number of factors and covariates, subjects,
 * and channels. Each list has one entry for every curve, in the curves' order. Immutable.
 *
 * <p>A factor that varies within subjects is a repeated one. Curves that agree in subject, levels
 * and channel are trials, and are averaged.
 *
 * @since 1.1.0
 */
public final class Factorial {
  /**
   * What becomes of a subject that lacks a curve in some repeated cell.
   *
   * @since 1.2.0
   */
  public enum Incomplete {
    /** It is left out, and named in a warning. The default. */
    DROP,
    /** It counts with the cells that it has, in a mixed model at each point. */
    KEEP
  }

  static {
    EffectTests.BEHIND.reveal(
        design ->
            (curves, draws, wanted, progress) ->
                ComparisonFit.pValues(
                    design.labels,
                    design.sample(curves),
                    draws,
                    wanted,
                    Factorial::publish,
                    progress));
  }

  private final Labels labels;

  private Factorial(Labels labels) {
    this.labels = labels;
  }

  /**
   * So many independent curves, of which the mean is tested until a factor is added.
   *
   * @throws InvalidInputException if there is no curve
   */
  public static Factorial of(int curveCount) {
    if (curveCount < 1) {
      throw new InvalidInputException("There is no curve to compare. Give at least 2.");
    }
    return new Factorial(new Labels(curveCount));
  }

  /**
   * Adds a factor, with its main effect and all its interactions with the others. Levels are put in
   * order: numbers by size, then texts alphabetically.
   *
   * @throws InvalidInputException if the name is in use, or there is not one level for each curve
   */
  public Factorial withFactor(String name, List<String> levels) {
    requireNew(name);
    return new Factorial(labels.with(new Labels.Factor(name, checked(Text.quote(name), levels))));
  }

  /**
   * Adds a covariate, which is centred, adjusted for and tested. If it varies among a subject's
   * repeated cells, the subjects' means and the deviations from them each have a slope. If it
   * varies among trials, the mean of the subjects' own slopes is tested too, as "pace within
   * subjects".
   *
   * @throws InvalidInputException if the name is in use, or there is not one finite value for each
   *     curve
   */
  public Factorial withCovariate(String name, double[] values) {
    requireNew(name);
    requireCount(Text.quote(name), values.length);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            "The covariate %s is %s for curve %s. Give a finite number, or remove the curve."
                .formatted(Text.quote(name), values[i], i + 1));
      }
    }
    return new Factorial(labels.with(new Labels.Covariate(name, values.clone(), List.of())));
  }

  /**
   * Adds a covariate of levels, such as the site. It is adjusted for, and tested as one effect,
   * whatever the levels are called. Unlike a factor, it need not meet every level of the factors.
   *
   * @throws InvalidInputException if the name is in use, or there is not one level for each curve
   * @since 1.2.0
   */
  public Factorial withTextCovariate(String name, List<String> levels) {
    requireNew(name);
    return new Factorial(
        labels.with(new Labels.Covariate(name, new double[0], checked(Text.quote(name), levels))));
  }

  /**
   * Puts these levels of a factor or text covariate first, in this order. The order names and
   * arranges the contrasts; it changes no effect's test.
   *
   * @throws InvalidInputException unless that factor was added and has each of these levels, and
   *     none is named twice
   * @since 1.2.0
   */
  public Factorial withLevelOrder(String name, List<String> order) {
    List<String> levels = labels.levels(name);
    if (levels.isEmpty()) {
      throw new InvalidInputException(
          "The design has no factor %s whose levels could be ordered. Name one of its factors."
              .formatted(Text.quote(name)));
    }
    Set<String> left = new HashSet<>(levels);
    for (String level : order) {
      if (!left.remove(level)) {
        throw new InvalidInputException(
            "The order of %s names %s%s. Name each of its levels once: %s."
                .formatted(
                    Text.quote(name),
                    Text.quote(level),
                    levels.contains(level) ? " twice" : ", which no curve has",
                    Text.names(levels)));
      }
    }
    return new Factorial(labels.withOrder(name, List.copyOf(order)));
  }

  /**
   * These contrasts of a factor follow its effects, in place of every pair. Each effect's own test
   * stays as it is.
   *
   * @throws InvalidInputException unless that factor was added, and has the control or as many
   *     levels as there are weights
   * @since 1.2.0
   */
  public Factorial withContrasts(String factor, PlannedContrasts contrasts) {
    if (!labels.hasFactor(factor)) {
      throw new InvalidInputException(
          "The design has no factor %s whose contrasts could be planned. Name one of its factors."
              .formatted(Text.quote(factor)));
    }
    return new Factorial(labels.withPlan(factor, contrasts.plan()));
  }

  /**
   * Names the independent units. Without them, each curve is one.
   *
   * @throws InvalidInputException unless there is one subject for each curve
   */
  public Factorial withSubjects(List<String> subjects) {
    return new Factorial(labels.withSubjects(checked("the subjects", subjects)));
  }

  /**
   * Names the independent units above the subjects, such as litters, plates, or people with two
   * legs. Factors may vary between clusters or within them.
   *
   * @throws InvalidInputException unless there is one cluster for each curve
   * @since 1.2.0
   */
  public Factorial withClusters(List<String> clusters) {
    return new Factorial(labels.withClusters(checked("the clusters", clusters)));
  }

  /**
   * Curves with gaps need no such choice: see {@link Curves#partial}.
   *
   * @since 1.2.0
   */
  public Factorial withIncomplete(Incomplete incomplete) {
    return new Factorial(labels.keepingIncomplete(incomplete == Incomplete.KEEP));
  }

  /**
   * Only these interactions and those that they contain, in place of all among the factors. Each is
   * a list of names. With a covariate among them, its slope may differ among the factors' levels.
   *
   * @throws InvalidInputException unless each has two or more different factors that were added, of
   *     which one may be a covariate of numbers instead
   * @since 1.2.0
   */
  public Factorial withInteractions(List<List<String>> interactions) {
    return new Factorial(labels.withInteractions(interactions.stream().map(List::copyOf).toList()));
  }

  /**
   * Curves that differ only in their channel are tested together, by Hotelling's T² or the
   * Lawley–Hotelling trace. Channels need subjects.
   *
   * @throws InvalidInputException unless there is one channel for each curve
   */
  public Factorial withChannels(List<String> channels) {
    return new Factorial(labels.withChannels(checked("the channels", channels)));
  }

  /**
   * What results call the curves, where there are no subjects. No number depends on these names.
   *
   * @throws InvalidInputException unless there is one name for each curve
   */
  public Factorial withCurveNames(List<String> names) {
    return new Factorial(labels.withNames(checked("the names", names)));
  }

  /**
   * {@link Variances#POOLED} gives the classical statistics. The others, as by default, give robust
   * ones that allow each subject its own variance.
   */
  public Factorial withVariances(Variances variances) {
    return new Factorial(labels.withRobust(variances != Variances.POOLED));
  }

  /**
   * How the tests and bands are calibrated; by default {@link Resampling#GUARDED}.
   *
   * @since 1.2.0
   */
  public Factorial withResampling(Resampling resampling) {
    return new Factorial(labels.withResampling(resampling));
  }

  /**
   * The design as it will be understood, from the labels alone.
   *
   * @throws InvalidInputException for a factor with one level, an empty cell, confounded factors, a
   *     subject in two groups, a covariate that is constant or repeats a factor, more channels than
   *     the error can bear, or too few subjects to show how curves vary
   */
  public FactorialLayout layout() {
    return FactorialModel.layout(labels);
  }

  /**
   * Tests every effect at the 95% level, with {@link Draws#defaults}.
   *
   * @throws InvalidInputException as {@link #compare(Curves, double, Draws, Progress)} does
   */
  public Comparison compare(Curves curves) {
    return compare(curves, 0.95, Draws.defaults(), Progress.NONE);
  }

  /**
   * Tests every effect by flipping the signs of whole subjects or clusters. Each point uses the
   * curves that have it.
   *
   * @param level of the intervals and the bands, such as 0.95
   * @throws InvalidInputException as {@link #layout} does; if the curves are not as many as the
   *     labels, or past the size limits; or unless the level lies between 0 and 1
   */
  public Comparison compare(Curves curves, double level, Draws draws, Progress progress) {
    return new Comparison(
        ComparisonFit.of(
            labels,
            sample(curves),
            RegionOptions.requireLevel(level),
            draws,
            Factorial::publish,
            progress));
  }

  private static Estimate publish(Fit fit) {
    return Estimate.of(new Design(unused -> fit));
  }

  private Sample sample(Curves curves) {
    if (curves.count() != labels.count) {
      throw new InvalidInputException(
          "The design labels %s, but there are %s. Give the curves that it describes."
              .formatted(Text.count(labels.count, "curve"), curves.count()));
    }
    return curves.sample();
  }

  private void requireNew(String name) {
    if (labels.hasTerm(name)) {
      throw new InvalidInputException(
          Text.quote(name)
              + " is in the design twice. Use it once, as a factor or as a covariate.");
    }
  }

  private List<String> checked(String what, List<String> values) {
    requireCount(what, values.size());
    return List.copyOf(values);
  }

  private void requireCount(String what, int count) {
    if (count != labels.count) {
      throw new InvalidInputException(
          "There are %s for %s, but %s. Give one for each curve."
              .formatted(Text.count(count, "value"), what, Text.count(labels.count, "curve")));
    }
  }
}
