package org.fdaconf.core.simulation;

import java.util.Arrays;
import org.fdaconf.core.Grid;

/** The paper's mean functions on [0, 1]. */
public enum MeanCurve {
  ZERO,
  /** 10t³ − 15t⁴ + 6t⁵, a smooth step from 0 to 1. */
  POLYNOMIAL,
  /** max(0, 1 − 10|t − ½|), a narrow peak. */
  PEAK;

  public double[] on(Grid grid) {
    return Arrays.stream(grid.axes().get(0).positions()).map(this::at).toArray();
  }

  private double at(double t) {
    return switch (this) {
      case ZERO -> 0;
      case POLYNOMIAL -> t * t * t * (10 - 15 * t + 6 * t * t);
      case PEAK -> Math.max(0, 1 - 10 * Math.abs(t - 0.5));
    };
  }
}
