package org.fdaconf.analysis.result;

import java.util.List;
import org.fdaconf.core.Grid;
import org.jspecify.annotations.Nullable;

/** The cells about a grid point that only some grids fill. */
public final class PointCells {
  private PointCells() {}

  public static @Nullable String label(Grid grid, int point) {
    List<String> labels = grid.axes().get(0).labels();
    return labels.isEmpty() ? null : labels.get(grid.index(point, 0));
  }

  public static @Nullable Double secondPosition(Grid grid, int point) {
    return grid.isSurface() ? Double.valueOf(grid.position(point, 1)) : null;
  }
}
