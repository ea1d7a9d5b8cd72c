package org.fdaconf.analysis.compare;

import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;

/**
 * What sentences call a comparison's positions and values, and so their units.
 *
 * @param grid with the axis titles that the reader sees
 */
public record Terms(Grid grid, Quantity value) {
  /** A blank label leaves the title that the data gives. On a surface both belong to the grid. */
  public static Terms of(Part part, String xLabel, String yLabel) {
    Grid grid = part.comparison().grid();
    Axis first = titled(grid.axes().get(0), xLabel);
    var value = new Quantity(part.examples().valueTitle());
    return grid.isSurface()
        ? new Terms(Grid.surface(first, titled(grid.axes().get(1), yLabel)), value)
        : new Terms(Grid.of(first), yLabel.isBlank() ? value : new Quantity(yLabel));
  }

  private static Axis titled(Axis axis, String title) {
    return title.isBlank() ? axis : axis.withName(title);
  }
}
