package org.fdaconf.report.figure;

import java.util.List;

/** The geometry of a series, in the units of its panel's axes. A value of NaN is a gap. */
public sealed interface Mark {
  /** A line whose values are worth reading. */
  record Line(double[] x, double[] y) implements Mark {}

  /** A line to compare others with. */
  record Rule(double y) implements Mark {}

  /**
   * Many lines in the background.
   *
   * @param rows the key of each curve's row, by which a view selects it; or none
   */
  record Bundle(double[] x, List<double[]> curves, List<String> rows) implements Mark {
    public Bundle(double[] x, List<double[]> curves) {
      this(x, curves, List.of());
    }
  }

  record Ribbon(double[] x, double[] lower, double[] upper) implements Mark {}

  /** A one-sided band: its limit, with a fill from there to the panel's foot or top. */
  record Bound(double[] x, double[] y, boolean upper) implements Mark {}

  /** Stretches shaded over the panel's whole height. */
  record Shade(double[] from, double[] to) implements Mark {}

  /** Stretches as bars along the panel's foot, where row 0 is the lowest. */
  record Bars(double[] from, double[] to, int row, int rows) implements Mark {
    /** The share of the panel's height that each of so many rows takes. */
    public static double pitch(int rows) {
      return Math.min(0.025, 0.25 / rows);
    }
  }

  /** Centres with whiskers, and a diamond in place of a dot if {@code stressed}. */
  record Intervals(double[] x, double[] centre, double[] radius, boolean stressed)
      implements Mark {}

  /**
   * A heat map.
   *
   * @param colours evenly spaced over {@code scale}
   */
  record Heat(Cells cells, double[] values, Scale scale, List<String> colours) implements Mark {}

  /**
   * Some cells of the panel's heat map.
   *
   * @param inside a '1' or '0' for each cell
   * @param outline x₁, y₁, x₂, y₂ of each straight piece
   * @param lower with {@code upper}, the band in each cell; empty where it is open
   */
  record Area(String inside, double[] outline, boolean dotted, double[] lower, double[] upper)
      implements Mark {}

  /**
   * The cells of a heat map, with y running fastest.
   *
   * @param x the point that each column stands for
   * @param xEdges the columns' borders, one more than there are columns
   */
  record Cells(double[] x, double[] y, double[] xEdges, double[] yEdges) {}
}
