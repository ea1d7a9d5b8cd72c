package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.signal.EvenStep;
import org.fdaconf.core.support.Text;

/** What several transformations need. */
final class Values {
  private Values() {}

  /** The positions of a transformation that runs along one axis. */
  static double[] line(Grid grid, String what) {
    if (grid.isSurface()) {
      throw new InvalidInputException(
          what + " is for curves, but these are surfaces. Leave that step out.");
    }
    return grid.axes().get(0).positions();
  }

  static double evenStep(Grid grid) {
    return EvenStep.of(
        line(grid, "A filter"), "Resample the curves first (--resample), in one window.");
  }

  /** NaN if there are none. */
  static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /** {@code what} names the divisor, as in "a peak". */
  static void divide(RawCurve curve, double divisor, String what) {
    if (divisor == 0) {
      throw new InvalidInputException(
          "The curve %s has %s of 0, and cannot be divided by it. Remove the curve, or leave that step out."
              .formatted(Text.quote(curve.name()), what));
    }
    Arrays.setAll(curve.values(), i -> curve.values()[i] / divisor);
  }

  /** The point of the lowest value; any point if there is none. */
  static int lowest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> values[b] < values[a] || Double.isNaN(values[a]) ? b : a)
        .orElseThrow();
  }
}
