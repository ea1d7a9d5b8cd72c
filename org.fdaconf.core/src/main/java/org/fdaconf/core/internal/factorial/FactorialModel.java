package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Text;

/** A study's subjects and covariates, and the effects that can be tested on them. */
public final class FactorialModel {
  /** No one reads more bands, and their memory and time grow with the square of the levels. */
  private static final int MOST_PAIRS = 20_000;

  /**
   * An effect, as contrasts in its error stratum.
   *
   * @param slope whether it is a covariate's; the term is then that of its stratum
   */
  record Planned(
      String name, Term term, boolean slope, List<double[]> sums, List<double[]> contrasts) {
    /** How many bands follow it in each channel. */
    int contrastCount() {
      return slope || term.factors().isEmpty() ? 1 : (int) term.pairCount();
    }
  }

  final Arrangement design;
  final Subjects subjects;
  private final List<SplitCovariate> covariates;

  FactorialModel(Arrangement design, double[][] curves, int points, Progress progress) {
    this.design = design;
    subjects = new Subjects(design, curves, points, progress);
    covariates =
        design.labels.covariates().stream()
            .map(c -> SplitCovariate.of(c, design, subjects.units()))
            .toList();
  }

  /** Refuses all that the labels alone show to be wrong. */
  public static void check(Arrangement design) {
    new FactorialModel(design, new double[0][], 0, Progress.NONE).effects();
  }

  Stratum stratum(List<double[]> sums) {
    return Stratum.of(design, subjects, covariates, sums);
  }

  /** The factors' main effects and interactions, or the mean; then the covariates. */
  List<Planned> effects() {
    List<Term> terms = Term.all(design.factors);
    requireFewPairs(terms);
    List<Planned> effects = new ArrayList<>();
    List<Planned> slopes = new ArrayList<>();
    for (Term repeated : Term.all(design.repeated.factors())) {
      List<double[]> sums = repeated.contrasts(design.repeated);
      Stratum stratum = Stratum.of(design, subjects.withoutCurves(), covariates, sums);
      for (int k = 0; k < stratum.covariates().size(); k++) {
        String name = stratum.covariates().get(k).given().name();
        String within = repeated.factors().isEmpty() ? "" : " within " + repeated.name();
        slopes.add(
            bearable(
                new Planned(name + within, repeated, true, sums, List.of(stratum.slope(k, design))),
                stratum));
      }
      for (Term term : terms.subList(design.factors.isEmpty() ? 0 : 1, terms.size())) {
        if (term.within(design.repeated).equals(repeated)) {
          List<double[]> contrasts = new ArrayList<>();
          for (double[] weights : term.contrasts(design.between)) {
            IntStream.range(0, sums.size())
                .forEach(sum -> contrasts.add(stratum.contrast(weights, sum)));
          }
          effects.add(bearable(new Planned(term.name(), term, false, sums, contrasts), stratum));
        }
      }
    }
    effects.sort(Comparator.comparingInt(effect -> terms.indexOf(effect.term())));
    effects.addAll(slopes);
    return effects;
  }

  private Planned bearable(Planned effect, Stratum stratum) {
    int df = stratum.model().degreesOfFreedom();
    if (design.channelCount() > df) {
      throw DesignFaults.tooManyChannels(design.channels, effect.name(), df);
    }
    return effect;
  }

  private void requireFewPairs(List<Term> terms) {
    double pairs = terms.stream().mapToDouble(Term::pairCount).sum();
    if (pairs > MOST_PAIRS) {
      List<String> sizes =
          design.factors.stream().map(f -> Text.quote(f.name()) + " has " + f.size()).toList();
      throw new InvalidInputException(
          "The factors give %s pairs of levels to compare, past the limit of %s (%s levels). Use a measured quantity as a covariate, or analyse separately by one of the factors."
              .formatted(Text.number(pairs), MOST_PAIRS, String.join(", ", sizes)));
    }
  }
}
