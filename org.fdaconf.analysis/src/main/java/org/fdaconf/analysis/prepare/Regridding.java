package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/**
 * How curves come to share one grid. For a surface it concerns the first axis.
 *
 * @param points of the new grid; 0 takes 101 for NORMALISE_TIME, and for RESAMPLE as many as the
 *     median curve has
 * @param windows the stretches of the new grid that are kept (in percent after NORMALISE_TIME);
 *     none keeps all
 */
public record Regridding(Method method, int points, Origin origin, List<Window> windows) {

  public enum Method {
    /** The curves must share a grid already. */
    NONE,
    /** Straight-line interpolation to an even grid, by default where all curves overlap. */
    RESAMPLE,
    /** Each curve is stretched from its first to its last value, to 0–100%. */
    NORMALISE_TIME
  }

  public enum Origin {
    /** Numbers stay as they are, and dates count from the earliest in the table. */
    COMMON,
    /** Each curve's positions count from its own first value. */
    CURVE_START
  }

  public static final int PERCENT_POINTS = 101;

  public static final Regridding DEFAULTS = of(Method.NONE, 0);

  public Regridding {
    if (method != Method.NONE) {
      if (points < 0 || points == 1) {
        throw new InvalidInputException(
            "The new grid cannot have %s. Give 2 or more, or 0 for an automatic choice."
                .formatted(Text.count(points, "point")));
      }
      Limits.requirePoints(points);
    }
    points = method == Method.NORMALISE_TIME && points == 0 ? PERCENT_POINTS : points;
    windows = Window.union(windows);
  }

  public static Regridding of(Method method, int points) {
    return new Regridding(method, points, Origin.COMMON, List.of());
  }

  boolean keepsPositions() {
    return method == Method.NONE && origin == Origin.COMMON;
  }

  /** How many of the curves' positions lie in a window. */
  double count(List<RawCurve> curves, Function<RawCurve, double[]> positions) {
    return curves.stream().map(positions).mapToLong(own -> select(own).length).sum();
  }

  /** Those of the ascending positions that lie in a window. */
  double[] select(double[] positions) {
    return windows.size() == 1
        ? windows.get(0).select(positions)
        : windows.stream()
            .flatMapToDouble(w -> Arrays.stream(w.select(positions)))
            .distinct()
            .toArray();
  }
}
