package org.fdaconf.core.internal.band;

import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;

/**
 * The Lipschitz–Killing curvatures of the part of the grid where the estimate varies, measured with
 * the distances of {@link Roughness}.
 *
 * @param points how many points vary
 * @param euler L₀: the number of separate stretches or patches, less the holes in them
 * @param length L₁: the length of a curve, or half the boundary of a surface
 * @param area L₂
 */
record Curvatures(int points, int euler, double length, double area) {
  /** Each curvature is a sum over the lattice's points, edges and cells, with alternating signs. */
  static Curvatures of(Estimate estimate) {
    Grid grid = estimate.grid();
    int size = grid.size();
    int columns = grid.axes().get(grid.axes().size() - 1).size();
    Roughness roughness = new Roughness(estimate);
    double[] across = roughness.distances(1);
    boolean cells = columns > 1 && size > columns;
    double[] down = size > columns ? roughness.distances(columns) : new double[0];
    double[] falling = cells ? roughness.distances(columns + 1) : new double[0];
    double[] rising = cells ? roughness.distances(columns - 1) : new double[0];
    int points = 0;
    int euler = 0;
    double length = 0;
    double area = 0;
    for (int i = 0; i < size; i++) {
      if (!roughness.varies(i)) {
        continue;
      }
      points++;
      euler++;
      boolean right = (i + 1) % columns != 0 && roughness.varies(i + 1);
      boolean below = i + columns < size && roughness.varies(i + columns);
      if (right) {
        euler--;
        length += across[i];
      }
      if (below) {
        euler--;
        length += down[i];
      }
      if (right && below && roughness.varies(i + columns + 1)) {
        double top = across[i];
        double bottom = across[i + columns];
        euler++;
        length -= (top + bottom + down[i] + down[i + 1]) / 2;
        // The mean of both ways to cut the cell, so that the direction of an axis does not matter.
        area +=
            (triangle(top, down[i + 1], falling[i]) + triangle(down[i], bottom, falling[i])) / 2;
        area +=
            (triangle(top, down[i], rising[i + 1]) + triangle(down[i + 1], bottom, rising[i + 1]))
                / 2;
      }
    }
    return new Curvatures(points, euler, Math.max(length, 0), area);
  }

  /** Heron's formula. */
  private static double triangle(double a, double b, double c) {
    double s = (a + b + c) / 2;
    return Math.sqrt(Math.max(s * (s - a) * (s - b) * (s - c), 0));
  }
}
