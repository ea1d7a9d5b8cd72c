package org.fdaconf.core.internal.flip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * The model without the tested effect. Its residuals stand in for the true errors, whose flips
 * would give an exact test. Two things keep them close to those:
 *
 * <ul>
 *   <li>The fit weighs each group by its precision, so that a small, variable group does not drag
 *       the others' residuals along.
 *   <li>The fit correlates the residuals, so some sign patterns give a smaller F at every point. On
 *       rough curves that would outweigh the true spread of a mean over points, and {@link
 *       #expectedRatios} measures it.
 * </ul>
 */
final class NullModel {
  /** The pooled variance counts for so many subjects in each group's own. */
  private static final double PRIOR = 0.5;

  private final Responses responses;
  private final Hypothesis hypothesis;

  /** Each row's standard deviation, up to a factor. */
  private final double[] spreads;

  /** Orthonormal, for the rows divided by their spreads. */
  private final List<double[]> basis = new ArrayList<>();

  private final double[] shrinkage;

  NullModel(Responses responses, Hypothesis hypothesis) {
    this.responses = responses;
    this.hypothesis = hypothesis;
    LinearModel model = responses.model();
    List<double[]> kept = Vectors.complement(hypothesis.directions());
    spreads = new double[model.rows()];
    Arrays.fill(spreads, 1);
    if (hypothesis.robust() && !kept.isEmpty() && model.cellCount() > responses.rowsPerSubject()) {
      estimateSpreads();
    }
    basis.addAll(
        List.of(
            Vectors.orthonormal(kept.stream().map(model::values).map(this::weighted).toList())));
    double[] leverages = new double[model.rows()];
    basis.forEach(direction -> Lanes.addProduct(leverages, 1, direction, direction));
    shrinkage =
        Arrays.stream(responses.subjectMeans(leverages))
            .map(h -> Math.sqrt(Math.max(0, 1 - h)))
            .toArray();
  }

  /** From the full model's residuals, with the same say for every point and channel. */
  private void estimateSpreads() {
    LinearModel model = responses.model();
    double[] squares = new double[model.rows()];
    for (int c = 0; c < responses.columns().length; c++) {
      double[] unit =
          NullResiduals.standardised(
              model.residuals(responses.columns()[c]), spreads, responses.rounding(c));
      Lanes.addProduct(squares, 1, unit, unit);
    }
    double pooled = Arrays.stream(squares).sum() / model.degreesOfFreedom();
    double[] bySubject = responses.subjectMeans(squares);
    double[] leverages = responses.leverages();
    double[] sums = new double[model.cellCount()];
    double[] df = new double[model.cellCount()];
    for (int row = 0; row < squares.length; row++) {
      sums[model.cellOf(row)] += pooled > 0 ? bySubject[row] / pooled : 1;
      df[model.cellOf(row)] += 1 - leverages[row];
    }
    Arrays.setAll(
        spreads,
        row -> Math.sqrt((sums[model.cellOf(row)] + PRIOR) / (df[model.cellOf(row)] + PRIOR)));
  }

  private double[] weighted(double[] values) {
    double[] weighted = new double[values.length];
    Lanes.divide(weighted, values, spreads);
    return weighted;
  }

  NullResiduals residuals() {
    double[][] columns = new double[responses.columns().length][];
    for (int c = 0; c < columns.length; c++) {
      // The unweighted fit goes first, since it takes off a large offset more exactly.
      double[] left = weighted(hypothesis.residuals(responses.model(), responses.columns()[c]));
      basis.forEach(direction -> Vectors.add(left, -Vectors.dot(direction, left), direction));
      double[] residuals = new double[left.length];
      Lanes.addProduct(residuals, 1, left, spreads);
      columns[c] = NullResiduals.standardised(residuals, shrinkage, responses.rounding(c));
    }
    return new NullResiduals(responses.with(responses.channels(), columns), shrinkage);
  }

  /**
   * For each draw, the expected numerator of F over the expected denominator, given its signs; and
   * last the sample's, which is 1. Each is that of independent rows, less that of the fitted part.
   */
  double[] expectedRatios(Signs signs, Progress progress) {
    double[] scales = new double[spreads.length];
    Arrays.setAll(
        scales,
        row -> shrinkage[row] > NullResiduals.LEAST_SHRINKAGE ? spreads[row] / shrinkage[row] : 0);
    double[][] fitted = new double[basis.size()][scales.length];
    IntStream.range(0, fitted.length)
        .forEach(k -> Lanes.addProduct(fitted[k], 1, basis.get(k), scales));
    double[] leverages = responses.leverages();
    double above = 0;
    double below = 0;
    for (int row = 0; row < scales.length; row++) {
      above += hypothesis.shares()[row] * scales[row] * scales[row];
      below += hypothesis.weights()[row] * (1 - leverages[row]) * scales[row] * scales[row];
    }
    Totals lost = Totals.ofDraws(responses.with(1, fitted), hypothesis, signs, progress);
    double[] ratios = new double[signs.count() + 1];
    Arrays.fill(ratios, 1);
    for (int draw = 0; draw < signs.count() && !basis.isEmpty(); draw++) {
      ratios[draw] =
          Math.max(above - lost.numerators()[draw], 1e-6 * above)
              / Math.max(below - lost.denominators()[draw], 1e-6 * below);
    }
    return ratios;
  }
}
