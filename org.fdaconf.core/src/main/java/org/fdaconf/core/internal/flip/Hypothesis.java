package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Units;
import org.fdaconf.core.linalg.Vectors;

/**
 * That some contrasts of a linear model are zero. Its F is their sum of squares over eᵀWe, with the
 * full model's residuals e. W is a diagonal of weights, plus ± s sᵀ within each unit for some
 * scores s.
 *
 * <p>Regular units need only the weights. With aᵣ, a row's part in the sum of squares, the robust
 * (HC2) ones are aᵣ / (1 − hᵣ), and the classical ones df₁ / df₂. For other units the robust (CR2)
 * scores are the contrasts' directions times (I − Hᵢᵢ)^−½, and the classical W takes the variation
 * between the units or within them, whichever the contrasts lie in.
 *
 * @param directions orthonormal, in the model's coordinates
 * @param shares each row's aᵣ
 * @param errorDf those of the classical denominator, if that is the one
 */
public record Hypothesis(
    Units units,
    double[][] directions,
    double[] shares,
    double[] weights,
    List<double[]> scores,
    int sign,
    boolean robust,
    double errorDf) {
  /** A row of more leverage is fitted exactly, and shows nothing of its variance. */
  private static final double FULL_LEVERAGE = 1 - 1e-9;

  /** The contrasts are independent, and in the model's coordinates. */
  public static Hypothesis of(Responses responses, List<double[]> contrasts, boolean robust) {
    LinearModel model = responses.model();
    Units units = responses.units();
    double[][] directions = Vectors.orthonormal(contrasts);
    List<double[]> values = Arrays.stream(directions).map(model::values).toList();
    double[] squares = new double[model.rows()];
    values.forEach(x -> Arrays.setAll(squares, row -> squares[row] + x[row] * x[row]));
    double[] shares = units.means(squares);
    double[] weights = new double[model.rows()];
    List<double[]> scores = List.of();
    int sign = 1;
    double df = model.degreesOfFreedom();
    if (robust && units.isRegular()) {
      double[] leverages = responses.leverages();
      Arrays.setAll(
          weights, row -> leverages[row] > FULL_LEVERAGE ? 0 : shares[row] / (1 - leverages[row]));
    } else if (robust) {
      scores = values.stream().map(responses.shrinkage()::undo).toList();
    } else if (units.isRegular()) {
      Arrays.fill(weights, directions.length / df);
    } else {
      double[] levels = unitLevels(units);
      double between = units.count() - squaresAlong(units, levels, model.basis());
      boolean within = squaresAlong(units, levels, values) < 0.5 * values.size();
      df = Math.max(1e-9, within ? df - between : between);
      sign = within ? -1 : 1;
      Arrays.fill(weights, within ? directions.length / df : 0);
      scores = List.of(Vectors.times(Math.sqrt(directions.length / df), levels));
    }
    return new Hypothesis(units, directions, shares, weights, scores, sign, robust, df);
  }

  /** Of length 1 in each unit. */
  private static double[] unitLevels(Units units) {
    double[] factors = units.products(units.levels(), units.levels());
    Arrays.setAll(factors, unit -> 1 / Math.sqrt(factors[unit]));
    double[] levels = new double[units.levels().length];
    units.add(levels, factors, units.levels());
    return levels;
  }

  private static double squaresAlong(Units units, double[] levels, List<double[]> vectors) {
    return vectors.stream()
        .map(vector -> units.products(levels, vector))
        .mapToDouble(along -> Vectors.dot(along, along))
        .sum();
  }

  /** W x. */
  public double[] weigh(double[] x) {
    double[] weighted = new double[x.length];
    Lanes.addProduct(weighted, 1, x, weights);
    scores.forEach(s -> units.add(weighted, Vectors.times(sign, units.products(s, x)), s));
    return weighted;
  }

  /** xᵀW x. */
  public double square(double[] x) {
    if (!scores.isEmpty()) {
      return Math.max(0, product(x, x));
    }
    double[] squares = new double[x.length];
    Lanes.addProduct(squares, 1, x, x);
    return Vectors.dot(weights, squares);
  }

  /** xᵀW y. */
  public double product(double[] x, double[] y) {
    double total = 0;
    for (int row = 0; row < weights.length && (scores.isEmpty() || !robust); row++) {
      total += weights[row] * x[row] * y[row];
    }
    for (double[] score : scores) {
      double[] along = units.products(score, x);
      total += sign * Vectors.dot(along, x == y ? along : units.products(score, y));
    }
    return total;
  }

  /**
   * Bell and McCaffrey's degrees of freedom of one contrast's robust variance: (tr G)² / tr G²,
   * where G holds the covariances of the units' scores. NaN for regular units.
   */
  public double varianceDf(LinearModel model) {
    if (units.isRegular() || !robust) {
      return units.isRegular() ? Double.NaN : errorDf;
    }
    double[] own = units.products(scores.get(0), scores.get(0));
    List<double[]> lost =
        model.basis().stream().map(q -> units.products(scores.get(0), q)).toList();
    double trace = Arrays.stream(own).sum();
    double squares = Vectors.dot(own, own);
    for (double[] first : lost) {
      trace -= Vectors.dot(first, first);
      for (int unit = 0; unit < own.length; unit++) {
        squares -= 2 * own[unit] * first[unit] * first[unit];
      }
      for (double[] second : lost) {
        squares += Math.pow(Vectors.dot(first, second), 2);
      }
    }
    return squares > 0 ? Math.max(1, trace * trace / squares) : 1;
  }

  /** What the model without these contrasts leaves of the values. */
  double[] residuals(LinearModel model, double[] values) {
    double[] kept = model.coordinates(values);
    for (double[] direction : directions) {
      Vectors.add(kept, -Vectors.dot(direction, kept), direction);
    }
    double[] residuals = values.clone();
    Vectors.add(residuals, -1, model.values(kept));
    return residuals;
  }
}
