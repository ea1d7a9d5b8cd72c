package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.CodedFactor.Weights;
import org.fdaconf.core.internal.factorial.Planned.Fitted;
import org.fdaconf.core.internal.factorial.Planned.Part;
import org.fdaconf.core.internal.factorial.Planned.Wanted;
import org.fdaconf.core.internal.factorial.Regressor.Kind;
import org.fdaconf.core.internal.factorial.RowDesign.Entry;
import org.fdaconf.core.internal.factorial.RowDesign.Sum;
import org.fdaconf.core.internal.factorial.Term.Weighting;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.model.MixedModel.Section;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.linalg.Vectors;

/**
 * The effects of a design that has no error strata: one with missed visits, gaps, clusters or
 * chosen interactions.
 */
final class RowEffects {
  private static final double[] ONE = {1};

  final RowDesign rows;
  private final Section labels;
  private final GuardModels guardModels;

  RowEffects(RowDesign rows) {
    this.rows = rows;
    labels = rows.model.design();
    guardModels = new GuardModels(rows);
  }

  /** For the subjects' mean curves. */
  static RowEffects of(
      Arrangement design, Subjects subjects, List<SplitCovariate> covariates, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    for (int subject = 0; subject < design.units.size(); subject++) {
      for (int visit = 0; visit < design.repeated.cells(); visit++) {
        if (subjects.has(subject, visit)) {
          entries.add(new Entry(subject, visit, 1, subjects.curves(subject, visit)));
        }
      }
    }
    Crossing cells = RowDesign.cells(design, design.terms);
    List<Regressor> regressors = new ArrayList<>();
    regressors.add(Regressor.ofMean("", Optional.empty(), design.terms, entries.size(), cells));
    for (Kind kind : List.of(Kind.SUBJECTS, Kind.VISITS)) {
      for (CodedCovariate covariate : design.covariates) {
        List<double[]> values =
            covariates.stream()
                .filter(split -> split.given().equals(covariate))
                .map(split -> split.at(entries, kind))
                .toList();
        String within =
            " within " + String.join(" and ", new Term(design.repeated.factors()).names());
        if (values.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0)) {
          String name = covariate.name() + (kind == Kind.VISITS ? within : "");
          regressors.add(
              Regressor.of(
                  name, kind, Optional.of(covariate), design.termsOf(covariate), values, cells));
        }
      }
    }
    return new RowEffects(
        new RowDesign(
            design, subjects, cells, entries, regressors, subjects.magnitudes(), progress));
  }

  /** The factors' terms, or the mean; then each slope, followed by its interactions. */
  List<Planned> effects() {
    List<Planned> effects = new ArrayList<>();
    // The slopes go first, so that a covariate that repeats a factor is named as the fault.
    for (Regressor slope : rows.regressors.subList(1, rows.regressors.size())) {
      slope.terms().forEach(term -> effects.add(effect(slope, term)));
    }
    Regressor mean = rows.regressors.get(0);
    List<Term> terms = mean.covariate().isPresent() ? mean.terms() : rows.design.testedTerms();
    effects.addAll(0, terms.stream().map(term -> effect(mean, term)).toList());
    return effects;
  }

  private Planned effect(Regressor regressor, Term term) {
    boolean slope = regressor.covariate().isPresent();
    String name =
        !slope
            ? term.name()
            : term.factors().isEmpty() ? regressor.name() : term.name() + ":" + regressor.name();
    Weighting mean = new Weighting("", Map.of(), false);
    Predicate<double[]> estimable =
        values -> labels.space().contrast(rows.weights(regressor, sum(values, mean))).isPresent();
    Optional<CodedCovariate> text = regressor.covariate().filter(CodedCovariate::isText);
    List<Sum> tested = new ArrayList<>();
    List<double[]> visits = term.contrasts(rows.repeated);
    for (double[] values :
        text.map(covariate -> covariate.tested(estimable)).orElse(List.of(ONE))) {
      for (double[] groups : term.contrasts(rows.between)) {
        visits.forEach(own -> tested.add(new Sum(values, groups, own)));
      }
    }
    List<double[]> weights = weights(regressor, tested);
    require(regressor, name, weights);
    List<Part> contrasts;
    if (text.isPresent()) {
      List<Weights> pairs = text.get().contrasts(name, estimable);
      contrasts =
          parts(
              regressor,
              name,
              pairs.stream().map(pair -> new Weighting(pair.name(), Map.of(), false)).toList(),
              pairs.stream().map(pair -> sum(pair.values(), mean)).toList());
    } else {
      contrasts =
          parts(
              regressor,
              name,
              slope ? term.cells("slope of " + regressor.name(), true) : term.pairs());
    }
    return new Planned(
        name,
        term.names(),
        regressor.covariate().map(CodedCovariate::name),
        rows.rows.size(),
        progress ->
            new Fitted(
                pieces(rows.model.without(weights, progress), weights, name),
                List.of(() -> guardModels.of(regressor, tested, progress.part(1, 1)))),
        contrasts,
        parts(regressor, name, term.products(slope ? "slope of " + regressor.name() : "")));
  }

  private Sum sum(double[] values, Weighting weighting) {
    return new Sum(values, weighting.over(rows.between), weighting.over(rows.repeated));
  }

  private List<double[]> weights(Regressor regressor, List<Sum> sums) {
    return sums.stream().map(sum -> rows.weights(regressor, sum)).toList();
  }

  /** Refuses an effect that the labels alone show to be beyond reach. */
  private void require(Regressor regressor, String name, List<double[]> weights) {
    Arrangement design = rows.design;
    Piece piece =
        labels
            .with(weights)
            .filter(found -> !weights.isEmpty())
            .orElseThrow(
                () ->
                    regressor.covariate().isPresent()
                        ? DesignFaults.inestimable(regressor.covariate().get(), name, design)
                        : DesignFaults.inestimable(name, design));
    double df = Hypothesis.of(piece.responses(), piece.contrasts(), false).errorDf();
    if (df < 0.5 || piece.responses().model().degreesOfFreedom() < 1) {
      throw DesignFaults.withoutError(name, design);
    }
    DesignFaults.requireBearable(design, name, (int) Math.round(df));
  }

  private List<Part> parts(Regressor regressor, String effect, List<Weighting> contrasts) {
    return parts(regressor, effect, contrasts, contrasts.stream().map(c -> sum(ONE, c)).toList());
  }

  private List<Part> parts(
      Regressor regressor, String effect, List<Weighting> contrasts, List<Sum> sums) {
    List<Wanted> wanted =
        IntStream.range(0, sums.size()).mapToObj(i -> new Wanted(i, contrasts.get(i))).toList();
    return wanted.isEmpty()
        ? List.of()
        : List.of(
            new Part(
                wanted,
                progress ->
                    new Fitted(
                        pieces(rows.model.full(progress), weights(regressor, sums), effect),
                        guardModels.each(regressor, sums))));
  }

  private List<Piece> pieces(List<Section> sections, List<double[]> weights, String effect) {
    List<Piece> pieces =
        sections.stream().flatMap(section -> section.with(weights).stream()).toList();
    if (pieces.isEmpty()) {
      throw DesignFaults.nowhere(effect, rows.design);
    }
    return pieces;
  }

  /** Puts the model's mean of one cell in place of the subjects' own, where it has one. */
  void estimate(double[] mean, int group, int visit, int channel, Progress progress) {
    double[] groups = new double[rows.between.cells()];
    double[] visits = new double[rows.repeated.cells()];
    groups[group] = 1;
    visits[visit] = 1;
    List<double[]> weights = weights(rows.regressors.get(0), List.of(new Sum(ONE, groups, visits)));
    for (Section section : rows.model.full(progress)) {
      for (Piece piece : section.with(weights).stream().toList()) {
        double[] ofRows = piece.responses().model().values(piece.contrasts().get(0));
        for (int i = 0; i < piece.points().length; i++) {
          mean[piece.points()[i]] =
              Vectors.dot(
                  ofRows, piece.responses().columns()[i * piece.responses().channels() + channel]);
        }
      }
    }
  }
}
