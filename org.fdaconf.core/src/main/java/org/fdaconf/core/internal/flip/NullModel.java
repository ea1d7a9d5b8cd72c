package org.fdaconf.core.internal.flip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Shrinkage;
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

  private final Shrinkage shrinkage;

  /** One for each piece of the grid. They share the groups' spreads. */
  static List<NullModel> of(List<Responses> pieces, List<Hypothesis> hypotheses) {
    Responses first = pieces.get(0);
    int groups =
        1 + pieces.stream().flatMapToInt(p -> Arrays.stream(p.spreadGroups())).max().orElseThrow();
    boolean weighted =
        hypotheses.get(0).robust()
            && hypotheses.get(0).directions().length < first.model().rank()
            && groups > (first.units().isRegular() ? first.rowsPerSubject() : 1);
    double[] spreads =
        weighted ? spreads(pieces, groups) : DoubleStream.generate(() -> 1).limit(groups).toArray();
    return IntStream.range(0, pieces.size())
        .mapToObj(i -> new NullModel(pieces.get(i), hypotheses.get(i), spreads))
        .toList();
  }

  private NullModel(Responses responses, Hypothesis hypothesis, double[] groupSpreads) {
    this.responses = responses;
    this.hypothesis = hypothesis;
    LinearModel model = responses.model();
    List<double[]> kept = Vectors.complement(hypothesis.directions());
    spreads = Arrays.stream(responses.spreadGroups()).mapToDouble(g -> groupSpreads[g]).toArray();
    basis.addAll(
        List.of(
            Vectors.orthonormal(kept.stream().map(model::values).map(this::weighted).toList())));
    double[] leverages = new double[model.rows()];
    basis.forEach(direction -> Lanes.addProduct(leverages, 1, direction, direction));
    shrinkage = Shrinkage.of(responses.units(), leverages, basis);
  }

  /** From the full model's residuals, with the same say for every point and channel. */
  private static double[] spreads(List<Responses> pieces, int groups) {
    double[] sums = new double[groups];
    double[] df = new double[groups];
    double points = pieces.stream().mapToInt(Responses::points).sum();
    for (Responses piece : pieces) {
      LinearModel model = piece.model();
      double[] squares = new double[model.rows()];
      for (int c = 0; c < piece.columns().length; c++) {
        double[] unit =
            NullResiduals.standardised(
                model.residuals(piece.columns()[c]), e -> e, piece.rounding(c));
        Lanes.addProduct(squares, 1, unit, unit);
      }
      double pooled = Arrays.stream(squares).sum() / model.degreesOfFreedom();
      double[] bySubject = piece.units().means(squares);
      double[] leverages = piece.leverages();
      int[] groupOf = piece.spreadGroups();
      double share = piece.points() / points;
      for (int row = 0; row < squares.length; row++) {
        sums[groupOf[row]] += share * (pooled > 0 ? bySubject[row] / pooled : 1);
        df[groupOf[row]] += share * (1 - leverages[row]);
      }
    }
    Arrays.setAll(sums, group -> Math.sqrt((sums[group] + PRIOR) / (df[group] + PRIOR)));
    return sums;
  }

  private double[] spread(double[] values) {
    double[] spread = new double[values.length];
    Lanes.addProduct(spread, 1, values, spreads);
    return spread;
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
      columns[c] = NullResiduals.standardised(spread(left), shrinkage::undo, responses.rounding(c));
    }
    return new NullResiduals(responses.with(responses.channels(), columns), shrinkage);
  }

  /**
   * For each draw, the expected numerator of F over the expected denominator, given its signs; and
   * last the sample's, which is 1. Each is that of independent rows, less that of the fitted part.
   */
  double[] expectedRatios(Signs signs, Progress progress) {
    double[] ratios = new double[signs.count() + 1];
    Arrays.fill(ratios, 1);
    if (basis.isEmpty()) {
      return ratios;
    }
    UnaryOperator<double[]> flipped = values -> shrinkage.undo(spread(values));
    double[] whole = responses.units().isRegular() ? ofRegularUnits() : independent(flipped);
    double[][] fitted = basis.stream().map(flipped).toArray(double[][]::new);
    Totals lost =
        Totals.ofDraws(List.of(responses.with(1, fitted)), List.of(hypothesis), signs, progress);
    for (int draw = 0; draw < signs.count(); draw++) {
      ratios[draw] =
          Math.max(whole[0] - lost.numerators()[draw], 1e-6 * whole[0])
              / Math.max(whole[1] - lost.denominators()[draw], 1e-6 * whole[1]);
    }
    return ratios;
  }

  private double[] ofRegularUnits() {
    double[] scales = shrinkage.undo(spreads);
    double[] leverages = responses.leverages();
    double[] parts = new double[2];
    for (int row = 0; row < scales.length; row++) {
      parts[0] += hypothesis.shares()[row] * scales[row] * scales[row];
      parts[1] += hypothesis.weights()[row] * (1 - leverages[row]) * scales[row] * scales[row];
    }
    return parts;
  }

  /** F's two parts for errors of covariance B = root²: tr DB, and tr (I − H)W(I − H)B. */
  private double[] independent(UnaryOperator<double[]> root) {
    LinearModel model = responses.model();
    ToDoubleFunction<double[]> square = x -> Math.pow(Vectors.length(root.apply(x)), 2);
    double above =
        Arrays.stream(hypothesis.directions()).map(model::values).mapToDouble(square).sum();
    double below =
        Vectors.dot(hypothesis.weights(), spread(spread(shrinkage.inflations())))
            + hypothesis.sign() * hypothesis.scores().stream().mapToDouble(square).sum();
    for (double[] direction : model.basis()) {
      double[] weighted = hypothesis.weigh(direction);
      double[] covariances = root.apply(root.apply(direction));
      below +=
          Vectors.dot(model.coordinates(weighted), model.coordinates(covariances))
              - 2 * Vectors.dot(weighted, covariances);
    }
    return new double[] {above, below};
  }
}
