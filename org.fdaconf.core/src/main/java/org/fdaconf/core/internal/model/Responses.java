package org.fdaconf.core.internal.model;

import java.util.Arrays;
import org.fdaconf.core.linalg.Vectors;

/**
 * Curves under a linear model, point by point. A subject's rows follow each other, and are
 * resampled together. The signs go to the subjects in this order, so the caller makes it canonical.
 *
 * @param columns one array for each point and channel, the channel running fastest, with a value
 *     for each row of the model
 * @param magnitudes for each column, the size of the values that it came from, whose rounding is no
 *     variation
 */
public record Responses(
    LinearModel model, int rowsPerSubject, int channels, double[][] columns, double[] magnitudes) {

  public int subjects() {
    return model.rows() / rowsPerSubject;
  }

  public int points() {
    return columns.length / channels;
  }

  /** The root mean square that rounding alone may leave in a column's residuals. */
  public double rounding(int column) {
    return 16 * Math.ulp(magnitudes[column]);
  }

  /** What the full model leaves of a column; all 0 if that is only rounding. */
  public double[] residuals(int column) {
    double[] residuals = model.residuals(columns[column]);
    boolean agree = Vectors.length(residuals) <= rounding(column) * Math.sqrt(residuals.length);
    return agree ? new double[residuals.length] : residuals;
  }

  /** Other columns under the same model. */
  public Responses with(int newChannels, double[][] newColumns) {
    return new Responses(
        model, rowsPerSubject, newChannels, newColumns, new double[newColumns.length]);
  }

  /** Each row gets the mean over its subject's rows, which no choice of contrasts changes. */
  public double[] subjectMeans(double[] values) {
    double[] means = new double[values.length];
    for (int first = 0; first < values.length; first += rowsPerSubject) {
      double sum = 0;
      for (int row = first; row < first + rowsPerSubject; row++) {
        sum += values[row];
      }
      Arrays.fill(means, first, first + rowsPerSubject, sum / rowsPerSubject);
    }
    return means;
  }

  /** Each row's subject's leverage. */
  public double[] leverages() {
    double[] leverages = new double[model.rows()];
    Arrays.setAll(leverages, model::leverage);
    return subjectMeans(leverages);
  }
}
