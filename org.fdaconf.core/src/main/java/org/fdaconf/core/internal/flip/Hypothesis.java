package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * That some contrasts of a linear model are zero. Its F is their sum of squares over Σ wᵣ eᵣ², with
 * the full model's residuals e. With aᵣ, a row's part in that sum of squares, the robust (HC2)
 * weights are aᵣ / (1 − hᵣ). The classical ones are all df₁ / df₂.
 *
 * @param directions orthonormal, in the model's coordinates
 * @param shares each row's aᵣ
 */
public record Hypothesis(double[][] directions, double[] shares, double[] weights, boolean robust) {
  /** A row of more leverage is fitted exactly, and shows nothing of its variance. */
  private static final double FULL_LEVERAGE = 1 - 1e-9;

  /** The contrasts are independent, and in the model's coordinates. */
  public static Hypothesis of(Responses responses, List<double[]> contrasts, boolean robust) {
    LinearModel model = responses.model();
    double[][] directions = Vectors.orthonormal(contrasts);
    double[] squares = new double[model.rows()];
    for (double[] direction : directions) {
      double[] values = model.values(direction);
      Arrays.setAll(squares, row -> squares[row] + values[row] * values[row]);
    }
    double[] shares = responses.subjectMeans(squares);
    double[] leverages = responses.leverages();
    double[] weights = new double[model.rows()];
    if (robust) {
      Arrays.setAll(
          weights, row -> leverages[row] > FULL_LEVERAGE ? 0 : shares[row] / (1 - leverages[row]));
    } else {
      Arrays.fill(weights, (double) directions.length / model.degreesOfFreedom());
    }
    return new Hypothesis(directions, shares, weights, robust);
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
