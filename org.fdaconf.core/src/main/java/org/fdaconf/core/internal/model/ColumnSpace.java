package org.fdaconf.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.linalg.Vectors;

/**
 * The span of any design's columns. Gram–Schmidt keeps their zeros, so a group's coordinates depend
 * on that group's rows alone, which makes the draws cheap.
 */
public final class ColumnSpace {
  /** A column follows from the earlier ones if they leave less than this share of it. */
  private static final double RANK_TOLERANCE = 1e-9;

  private final List<double[]> basis = new ArrayList<>();

  /** Each column's coordinates, up to the basis vector that it may have added. */
  private final List<double[]> loadings = new ArrayList<>();

  private final int rows;

  public ColumnSpace(int rows, List<double[]> columns) {
    this.rows = rows;
    for (double[] column : columns) {
      double[] rest = column.clone();
      double[] loading = new double[basis.size() + 1];
      for (int pass = 0; pass < 2; pass++) {
        for (int k = 0; k < basis.size(); k++) {
          double along = Vectors.dot(basis.get(k), rest);
          Vectors.add(rest, -along, basis.get(k));
          loading[k] += along;
        }
      }
      double length = Vectors.length(rest);
      if (length > RANK_TOLERANCE * Vectors.length(column)) {
        loading[basis.size()] = length;
        basis.add(Vectors.times(1 / length, rest));
      }
      loadings.add(loading);
    }
  }

  public LinearModel model() {
    return LinearModel.ofBasis(rows, basis.toArray(double[][]::new));
  }

  /** The coordinates of a weighted sum of the columns' coefficients, if it is estimable. */
  public Optional<double[]> contrast(double[] weights) {
    double[] coordinates = new double[basis.size()];
    for (int column = 0; column < weights.length; column++) {
      double[] loading = loadings.get(column);
      int last = loading.length - 1;
      double left = weights[column];
      for (int k = 0; k < last; k++) {
        left -= loading[k] * coordinates[k];
      }
      if (loading[last] > 0) {
        coordinates[last] = left / loading[last];
      } else if (Math.abs(left) > 1e-7 * Vectors.length(loading) * Vectors.length(coordinates)) {
        return Optional.empty();
      }
    }
    return Optional.of(coordinates);
  }
}
