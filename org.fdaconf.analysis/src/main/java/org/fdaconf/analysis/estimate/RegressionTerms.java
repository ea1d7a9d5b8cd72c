package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.Covariate;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Weights;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Codes covariates as a design and a contrast. Every category has its own indicator, so no result
 * depends on a reference category. A subject's terms are averaged over its trials, as its curve is.
 */
final class RegressionTerms {
  private static final String INTERCEPT = "Intercept";
  private static final NoteKind AVERAGED =
      NoteKind.warning(
              "covariates-averaged",
              "Varying among a subject's trials, and averaged with them: {names}.")
          .remedy(
              "The subject is the unit, so only differences between subjects count; Compare Curves also tests those within subjects.");

  /** A numeric covariate, or the indicator of one category. */
  private record Term(String name, int covariate, @Nullable String category) {
    double value(List<String> row) {
      String cell = row.get(covariate);
      if (category == null) {
        return Double.parseDouble(cell);
      }
      return category.equals(cell) ? 1 : 0;
    }

    double mean(List<List<String>> trials) {
      double first = value(trials.get(0));
      return first
          + trials.stream().mapToDouble(trial -> value(trial) - first).sum() / trials.size();
    }
  }

  private final Regression regression;
  private final List<List<List<String>>> rows;
  private final List<Term> terms = new ArrayList<>();

  /**
   * Each trial of each row has the values of {@link Regression#columns}, so the effect's comes
   * first.
   */
  RegressionTerms(Regression regression, CurveScan scan, List<List<List<String>>> rows) {
    this.regression = regression;
    this.rows = rows;
    List<String> columns = regression.columns();
    for (int k = 0; k < columns.size(); k++) {
      String name = columns.get(k);
      int index = k;
      List<String> cells = rows.stream().flatMap(List::stream).map(row -> row.get(index)).toList();
      boolean marked = regression.categorical().contains(name);
      Covariate covariate = scan.covariate(name, marked, cells, rows.size());
      if (covariate.isNumber()) {
        terms.add(new Term(name, k, null));
      }
      covariate
          .categories()
          .forEach(value -> terms.add(new Term(name + "=" + value, index, value)));
    }
  }

  /** With the intercept, and one fewer than its categories for each covariate that has some. */
  int coefficients() {
    return 1
        + terms.size()
        - (int)
            terms.stream()
                .filter(term -> term.category() != null)
                .map(Term::covariate)
                .distinct()
                .count();
  }

  Estimate estimate(Curves curves, Notes notes, Progress progress) {
    Groups effect = regression.effect();
    double[] contrast = Weights.parse(regression.contrast(), terms.size() + 1, this::indexOf);
    String label;
    String what;
    if (!regression.contrast().isBlank()) {

      label = regression.contrast().strip();
      what = "the contrast " + Text.quote(label);
    } else if (terms.get(0).category() == null) {
      requireNoCategories(effect);
      contrast[1] = 1;
      label = "Slope on " + effect.column();
      what = "the slope on " + effect.column();
    } else {
      List<String> categories =
          terms.stream().filter(term -> term.covariate() == 0).map(Term::category).toList();
      List<String> compared =
          Levels.pick(effect.column(), effect.first(), effect.second(), categories);
      contrast[indexOf(effect.column() + "=" + compared.get(0))] = 1;
      contrast[indexOf(effect.column() + "=" + compared.get(1))] = -1;
      label = compared.get(0) + " − " + compared.get(1);
      what = "the difference " + compared.get(0) + " minus " + compared.get(1);
    }
    Limits.requireMemory(6L * rows.size() * contrast.length);
    double[][] covariates =
        rows.stream()
            .map(row -> terms.stream().mapToDouble(term -> term.mean(row)).toArray())
            .toArray(double[][]::new);
    List<String> varying = varyingWithinSubjects();
    if (!varying.isEmpty()) {
      settleAverages(covariates, contrast, varying);
      notes.add(AVERAGED.about(varying));
    }
    String description =
        "%s in a function-on-scalar regression on %s (n = %s)"
            .formatted(what, String.join(", ", regression.columns()), rows.size());
    return Estimate.of(Design.regression(curves, covariates, contrast), progress)
        .withText(label, description, List.of());
  }

  private List<String> varyingWithinSubjects() {
    List<String> columns = regression.columns();
    return IntStream.range(0, columns.size())
        .filter(
            k ->
                rows.stream()
                    .anyMatch(
                        trials ->
                            trials.stream()
                                .anyMatch(trial -> !trial.get(k).equals(trials.get(0).get(k)))))
        .mapToObj(columns::get)
        .toList();
  }

  /**
   * Means that differ only by rounding are made equal, or a slope would be fitted to the rounding.
   */
  private void settleAverages(double[][] means, double[] contrast, List<String> varying) {
    for (int k = 0; k < terms.size(); k++) {
      int index = k;
      Term term = terms.get(k);
      String column = regression.columns().get(term.covariate());
      double first = means[0][k];
      double size =
          rows.stream()
              .flatMap(List::stream)
              .mapToDouble(trial -> Math.abs(term.value(trial)))
              .max()
              .orElse(0);
      if (varying.contains(column)
          && Arrays.stream(means).allMatch(row -> Math.abs(row[index] - first) <= 1e-14 * size)) {
        if (contrast[k + 1] != 0 && regression.contrast().isBlank()) {
          throw new InvalidInputException(
              "%s varies only within subjects, so the subjects' mean curves say nothing about it. Use the paired design for two conditions, or Compare Curves with this subject column."
                  .formatted(Text.quote(column)));
        }
        Arrays.stream(means).forEach(row -> row[index] = first);
      }
    }
  }

  private static void requireNoCategories(Groups effect) {
    if (!effect.first().isBlank() || !effect.second().isBlank()) {
      throw new InvalidInputException(
          "The covariate %s is a number, so it has a slope and no groups. Clear the groups, or mark it as categorical."
              .formatted(Text.quote(effect.column())));
    }
  }

  private int indexOf(String term) {
    List<String> names = new ArrayList<>(List.of(INTERCEPT));
    terms.forEach(known -> names.add(known.name()));
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equals(term))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The contrast's term %s is not in the model. Choose from %s."
                        .formatted(Text.quote(term), Text.names(names))));
  }
}
