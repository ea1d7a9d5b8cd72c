package org.fdaconf.core;

import java.util.List;

/**
 * A stretch of a curve, or a connected area of a surface, on which a band excludes the null curve.
 *
 * @param largestDifference the value of θ̂ − θ₀ of largest size within it
 * @param extents one for each axis of the grid
 * @since 1.0.0
 */
public record Exclusion(Direction direction, double largestDifference, List<Extent> extents) {
  /** Where the band lies, seen from the null curve. */
  public enum Direction {
    ABOVE,
    BELOW
  }

  /** Along one axis: the interpolated ends, and where the largest difference lies. */
  public record Extent(double from, double to, double largestAt) {}

  public Exclusion {
    extents = List.copyOf(extents);
  }

  /** The start on the first axis. */
  public double from() {
    return extents.get(0).from();
  }

  /** The end on the first axis. */
  public double to() {
    return extents.get(0).to();
  }

  /** Where on the first axis the largest difference lies. */
  public double largestAt() {
    return extents.get(0).largestAt();
  }
}
