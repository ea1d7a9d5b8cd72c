package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.linalg.Vectors;

/**
 * Curves under a linear model, point by point. The signs go to the units in their order, so the
 * caller makes it canonical.
 *
 * @param columns one array for each point and channel, the channel running fastest, with a value
 *     for each row of the model
 * @param magnitudes for each column, the size of the values that it came from, whose rounding is no
 *     variation
 */
public record Responses(
    LinearModel model,
    Units units,
    Shrinkage shrinkage,
    int channels,
    double[][] columns,
    double[] magnitudes) {

  public Responses(
      LinearModel model, Units units, int channels, double[][] columns, double[] magnitudes) {
    this(
        model,
        units,
        Shrinkage.of(units, leverages(model), units.isRegular() ? List.of() : model.basis()),
        channels,
        columns,
        magnitudes);
  }

  /** For regular units. */
  public Responses(
      LinearModel model,
      int rowsPerSubject,
      int channels,
      double[][] columns,
      double[] magnitudes) {
    this(
        model,
        Units.regular(model.rows() / rowsPerSubject, rowsPerSubject),
        channels,
        columns,
        magnitudes);
  }

  /** Of regular units. */
  public int rowsPerSubject() {
    return units.end(0);
  }

  public int subjects() {
    return units.count();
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
        model, units, shrinkage, newChannels, newColumns, new double[newColumns.length]);
  }

  /** Each row's subject's leverage. */
  public double[] leverages() {
    return units.means(leverages(model));
  }

  private static double[] leverages(LinearModel model) {
    double[] leverages = new double[model.rows()];
    Arrays.setAll(leverages, model::leverage);
    return leverages;
  }

  /** For each row, the set of those with its spread. */
  public int[] spreadGroups() {
    int[] groups = new int[model.rows()];
    Arrays.setAll(groups, model::cellOf);
    for (int unit = 0; unit < units.groups().length; unit++) {
      Arrays.fill(groups, units.start(unit), units.end(unit), units.groups()[unit]);
    }
    return groups;
  }
}
