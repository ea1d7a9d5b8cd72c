package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.ColumnGram;
import org.jspecify.annotations.Nullable;

/** Gathers C = RᵀR row by row, for the smaller of the two Gram matrices. */
final class ResidualProducts {
  private final Grid grid;
  private final List<double[]> rows = new ArrayList<>();
  private final @Nullable ColumnGram columnGram;

  ResidualProducts(Grid grid, long curves, Runnable heartbeat) {
    this.grid = grid;
    this.columnGram = curves >= grid.size() ? new ColumnGram(grid.size(), heartbeat) : null;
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

  Spectrum spectrum(double[] standardError, Progress progress) {
    if (columnGram == null) {
      return Spectrum.ofFactor(rows.toArray(double[][]::new), standardError, grid, progress);
    }
    return Spectrum.of(
        Spectrum.decompose(columnGram.finish(), standardError, grid, progress),
        standardError,
        grid);
  }
}
