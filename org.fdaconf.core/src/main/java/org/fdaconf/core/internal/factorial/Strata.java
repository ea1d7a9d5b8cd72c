package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.CodedFactor.Weights;
import org.fdaconf.core.internal.factorial.Planned.Fitted;
import org.fdaconf.core.internal.factorial.Planned.Part;
import org.fdaconf.core.internal.factorial.Planned.Wanted;
import org.fdaconf.core.internal.factorial.Term.Weighting;
import org.fdaconf.core.internal.model.Piece;

/** The effects of a complete factorial design, each in its own error stratum. */
record Strata(Arrangement design, Subjects subjects, List<SplitCovariate> covariates) {
  /** The factors' main effects and interactions, or the mean; then the covariates. */
  List<Planned> effects() {
    List<Term> terms = design.testedTerms();
    List<Planned> effects = new ArrayList<>();
    List<Planned> slopes = new ArrayList<>();
    for (Term repeated : Term.all(design.repeated.factors())) {
      List<double[]> sums = repeated.contrasts(design.repeated);
      Stratum stratum = Stratum.of(design, subjects.withoutCurves(), covariates, sums);
      stratum.covariates().stream()
          .map(SplitCovariate::given)
          .distinct()
          .forEach(c -> slopes.add(bearable(slope(c, repeated, sums, stratum), stratum)));
      terms.stream()
          .filter(term -> term.within(design.repeated).equals(repeated))
          .forEach(term -> effects.add(bearable(effect(term, sums, stratum), stratum)));
    }
    List<List<String>> order = terms.stream().map(Term::names).toList();
    effects.sort(Comparator.comparingInt(effect -> order.indexOf(effect.factors())));
    effects.addAll(slopes);
    return effects;
  }

  private Function<Progress, Fitted> pieces(
      List<double[]> sums, Function<Stratum, List<double[]>> contrasts) {
    return progress -> {
      Stratum stratum = Stratum.of(design, subjects, covariates, sums);
      Piece whole = Piece.whole(stratum.responses(), contrasts.apply(stratum));
      return new Fitted(List.of(whole), List.of(() -> whole));
    };
  }

  private Planned effect(Term term, List<double[]> sums, Stratum stratum) {
    List<double[]> tested = new ArrayList<>();
    for (double[] weights : term.contrasts(design.between)) {
      IntStream.range(0, sums.size()).forEach(sum -> tested.add(stratum.contrast(weights, sum)));
    }
    return new Planned(
        term.name(),
        term.names(),
        Optional.empty(),
        stratum.model().rows(),
        pieces(sums, same -> tested),
        parts(term.pairs()),
        parts(term.products("")));
  }

  /** Each contrast is fitted to the subjects' own values or differences for it. */
  private List<Part> parts(List<Weighting> contrasts) {
    Map<List<Double>, List<Wanted>> bySum = new LinkedHashMap<>();
    for (int place = 0; place < contrasts.size(); place++) {
      List<Double> sum = Arrays.stream(contrasts.get(place).over(design.repeated)).boxed().toList();
      bySum
          .computeIfAbsent(sum, key -> new ArrayList<>())
          .add(new Wanted(place, contrasts.get(place)));
    }
    return bySum.values().stream().map(this::part).toList();
  }

  private Part part(List<Wanted> wanted) {
    return new Part(
        wanted,
        pieces(
            List.of(wanted.get(0).weighting().over(design.repeated)),
            stratum ->
                wanted.stream()
                    .map(w -> stratum.contrast(w.weighting().over(design.between), 0))
                    .toList()));
  }

  private Planned slope(
      CodedCovariate covariate, Term repeated, List<double[]> sums, Stratum stratum) {
    String name =
        covariate.name() + (repeated.factors().isEmpty() ? "" : " within " + repeated.name());
    Predicate<double[]> estimable = weights -> stratum.slope(covariate, weights).isPresent();
    List<double[]> tested =
        covariate.tested(estimable).stream()
            .map(w -> stratum.slope(covariate, w).orElseThrow())
            .toList();
    if (tested.isEmpty()) {
      throw DesignFaults.repeats(covariate, stratum.names(), design);
    }
    List<Wanted> wanted = new ArrayList<>();
    List<double[]> contrasts = new ArrayList<>();
    for (Weights weights : covariate.contrasts(name, estimable)) {
      wanted.add(
          new Wanted(wanted.size(), new Weighting(weights.name(), Map.of(), !covariate.isText())));
      contrasts.add(stratum.slope(covariate, weights.values()).orElseThrow());
    }
    return new Planned(
        name,
        List.of(),
        Optional.of(covariate.name()),
        stratum.model().rows(),
        pieces(sums, same -> tested),
        List.of(new Part(wanted, pieces(sums, same -> contrasts))),
        List.of());
  }

  private Planned bearable(Planned effect, Stratum stratum) {
    DesignFaults.requireBearable(design, effect.name(), stratum.model().degreesOfFreedom());
    return effect;
  }
}
