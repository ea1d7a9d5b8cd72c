package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.ContrastFamily.Wanted;
import org.fdaconf.core.support.Text;

/** A study's subjects and covariates, and the effects that can be tested on them. */
public final class FactorialModel {
  /** No one reads more bands, and their memory and time grow with the square of the levels. */
  private static final int MOST_PAIRS = 20_000;

  /**
   * An effect, as contrasts in its error stratum.
   *
   * @param slopes a covariate's contrasts; the term is then that of its stratum
   */
  record Planned(
      String name, Term term, List<Wanted> slopes, List<double[]> sums, List<double[]> contrasts) {
    boolean slope() {
      return !slopes.isEmpty();
    }

    /** How many bands follow it in each channel. */
    int contrastCount() {
      return slope() ? slopes.size() : term.factors().isEmpty() ? 1 : (int) term.pairCount();
    }
  }

  final Arrangement design;
  final Subjects subjects;
  private final List<SplitCovariate> covariates;

  FactorialModel(Arrangement design, double[][] curves, int points, Progress progress) {
    this.design = design;
    subjects = new Subjects(design, curves, points, progress);
    covariates =
        design.covariates.stream()
            .flatMap(c -> SplitCovariate.of(c, design, subjects.units()).stream())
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
      stratum.covariates().stream()
          .map(SplitCovariate::given)
          .distinct()
          .forEach(c -> slopes.add(bearable(slope(c, repeated, sums, stratum), stratum)));
      for (Term term : terms.subList(design.factors.isEmpty() ? 0 : 1, terms.size())) {
        if (term.within(design.repeated).equals(repeated)) {
          List<double[]> contrasts = new ArrayList<>();
          for (double[] weights : term.contrasts(design.between)) {
            IntStream.range(0, sums.size())
                .forEach(sum -> contrasts.add(stratum.contrast(weights, sum)));
          }
          effects.add(
              bearable(new Planned(term.name(), term, List.of(), sums, contrasts), stratum));
        }
      }
    }
    effects.sort(Comparator.comparingInt(effect -> terms.indexOf(effect.term())));
    effects.addAll(slopes);
    return effects;
  }

  private Planned slope(
      CodedCovariate covariate, Term repeated, List<double[]> sums, Stratum stratum) {
    String name =
        covariate.name() + (repeated.factors().isEmpty() ? "" : " within " + repeated.name());
    Predicate<double[]> estimable = weights -> stratum.slope(covariate, weights).isPresent();
    UnaryOperator<double[]> coordinates = w -> stratum.slope(covariate, w).orElseThrow();
    List<double[]> tested = covariate.tested(estimable).stream().map(coordinates).toList();
    if (tested.isEmpty()) {
      throw stratum.repeats(covariate, design);
    }
    List<Wanted> wanted = new ArrayList<>();
    for (CodedFactor.Weights weights : covariate.contrasts(name, estimable)) {
      wanted.add(new Wanted(wanted.size(), weights.name(), coordinates.apply(weights.values())));
    }
    return new Planned(name, repeated, wanted, sums, tested);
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
