package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.Grid;
import org.fdaconf.core.linalg.ColumnGram;
import org.jspecify.annotations.Nullable;

/** Gathers C = RᵀR row by row: as the rows of R, or summed up where they are too many. */
final class ResidualProducts {
  private final Grid grid;
  private final List<double[]> rows = new ArrayList<>();
  private final @Nullable ColumnGram columnGram;

  ResidualProducts(Grid grid, long curves, Runnable heartbeat) {
    this.grid = grid;
    int points = grid.size();
    // The leading eigenpairs of a large square table come sooner than its Gram matrix would.
    boolean keepsRows = curves < (points > Spectrum.SMALL_SIDE ? 2L * points : points);
    this.columnGram = keepsRows ? null : new ColumnGram(points, heartbeat);
  }

  /** Adds {@code scale} times the residual to R. Overwrites the residual. */
  void add(double[] residual, double scale) {
    for (int i = 0; i < residual.length; i++) {
      residual[i] *= scale;
    }
    if (columnGram == null) {
      rows.add(residual.clone());
    } else {
      columnGram.add(residual);
    }
  }

  Spectrum spectrum(double[] standardError) {
    double[] roots = Covariance.rootWeights(grid, standardError);
    return new Spectrum(
        standardError,
        grid,
        columnGram == null
            ? Covariance.Factor.weighted(rows.toArray(double[][]::new), roots)
            : Covariance.Matrix.weighted(columnGram.finish(), roots));
  }
}
