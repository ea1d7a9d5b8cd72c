package org.fdaconf.core.simulation;

import java.util.Arrays;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;

/** The paper's three departures of size Δ from a mean θ₀. */
public enum Alternative {
  /** θ₀ + Δ. */
  SHIFT,
  /** θ₀ (1 + Δ). */
  SCALE,
  /** What raising the peak max(0, 1 − 10|t − ½|) by Δ adds: Δ on the middle fifth of the domain. */
  LOCAL_SHIFT;

  /** θ − θ₀. */
  public double[] effect(Grid grid, double[] mean, double delta) {
    double[] effect = new double[grid.size()];
    Arrays.setAll(
        effect,
        point ->
            switch (this) {
              case SHIFT -> delta;
              case SCALE -> delta * mean[point];
              case LOCAL_SHIFT -> raisedPeak(fromMiddle(grid, point), delta);
            });
    return effect;
  }

  private static double raisedPeak(double fromMiddle, double delta) {
    double peak = 1 - 10 * fromMiddle;
    return Math.max(0, peak + delta) - Math.max(0, peak);
  }

  /** As a share of the domain, which reaches half a gap past each end of the grid. */
  private static double fromMiddle(Grid grid, int point) {
    double distance = 0;
    for (int dimension = 0; dimension < grid.axes().size(); dimension++) {
      Axis axis = grid.axes().get(dimension);
      int last = axis.size() - 1;
      double start = axis.position(0) - (axis.position(1) - axis.position(0)) / 2;
      double end = axis.position(last) + (axis.position(last) - axis.position(last - 1)) / 2;
      double share = (grid.position(point, dimension) - start) / (end - start);
      distance = Math.max(distance, Math.abs(share - 0.5));
    }
    return distance;
  }
}
