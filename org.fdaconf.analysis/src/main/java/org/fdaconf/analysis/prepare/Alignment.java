package org.fdaconf.analysis.prepare;

import java.util.OptionalDouble;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/**
 * How curves come to share one grid. For a surface it concerns the first axis.
 *
 * @param points of the new grid; 0 takes 101 for NORMALISE_TIME, and for RESAMPLE as many as the
 *     median curve has
 * @param from the start of the sub-range, on the new grid (in percent after NORMALISE_TIME)
 * @param to its end
 */
public record Alignment(
    Method method, int points, Origin origin, OptionalDouble from, OptionalDouble to) {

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

  public static final Alignment DEFAULTS = of(Method.NONE, 0);

  public Alignment {
    if (method != Method.NONE) {
      if (points < 0 || points == 1) {
        throw new InvalidInputException(
            "The new grid cannot have %s. Give 2 or more, or 0 for an automatic choice."
                .formatted(Text.count(points, "point")));
      }
      Limits.requirePoints(points);
    }
    double lowest = from.orElse(-Double.MAX_VALUE);
    double highest = to.orElse(Double.MAX_VALUE);
    if (!Double.isFinite(lowest) || !Double.isFinite(highest) || lowest >= highest) {
      throw new InvalidInputException(
          "The sub-range cannot run from %s to %s. Give finite numbers, the smaller one first."
              .formatted(Text.number(lowest), Text.number(highest)));
    }
  }

  public static Alignment of(Method method, int points) {
    return new Alignment(
        method, points, Origin.COMMON, OptionalDouble.empty(), OptionalDouble.empty());
  }

  public Alignment withRange(double start, double end) {
    return new Alignment(method, points, origin, OptionalDouble.of(start), OptionalDouble.of(end));
  }

  public Alignment withOrigin(Origin newOrigin) {
    return new Alignment(method, points, newOrigin, from, to);
  }

  double lowest() {
    return from.orElse(Double.NEGATIVE_INFINITY);
  }

  double highest() {
    return to.orElse(Double.POSITIVE_INFINITY);
  }
}
