package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.core.support.Text;

/** Values on a circle, which jump by a full turn where they pass its end. */
public final class Angles {
  private static final double DEGREES = 360;

  private Angles() {}

  /** Warns if the curves look like degrees or radians that wrap. */
  public static void warnOfWraps(List<double[]> curves, List<String> warnings) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    curves.forEach(curve -> all.combine(Series.extent(curve)));
    for (double period : new double[] {DEGREES, 2 * Math.PI}) {
      double lowest = all.getMin() < 0 ? -period / 2 : 0;
      boolean spansOneTurn =
          all.getMin() >= lowest - period / 1000
              && all.getMax() <= lowest + period * 1.001
              && all.getMax() - all.getMin() >= 0.9 * period;
      if (spansOneTurn && (jumpAlong(curves, period) || splitAtStart(curves, lowest, period))) {
        warnings.add(
            "The values look like angles that wrap: they jump between %s and %s. Their mean is then wrong. If they are angles, unwrap them with their period (--unwrap %s)."
                .formatted(
                    Text.number(all.getMin(), 4),
                    Text.number(all.getMax(), 4),
                    Text.number(period, 9)));
      }
    }
  }

  /** Removes the jumps within each curve, in place. */
  static void unwrapAlong(RawCurve curve, double period) {
    double[] values = curve.values();
    int width = curve.y().length;
    double last = Double.NaN;
    double rowStart = Double.NaN;
    boolean newRow = true;
    for (int i = 0; i < values.length; i++) {
      newRow |= i % width == 0;
      if (!Double.isNaN(values[i])) {
        // On a surface, each row starts next to the start of the one before.
        double before = newRow ? rowStart : last;
        values[i] += Double.isNaN(before) ? 0 : turns(before - values[i], period);
        last = values[i];
        rowStart = newRow ? last : rowStart;
        newRow = false;
      }
    }
  }

  /**
   * Moves each curve of a common grid by whole turns to lie nearest to the others.
   *
   * @param signed whether the angles run from minus to plus half a turn, not from zero
   */
  static void unwrapBetween(List<double[]> curves, double period, boolean signed) {
    double radians = 2 * Math.PI / period;
    double[] starts =
        curves.stream()
            .flatMapToDouble(c -> Arrays.stream(c).filter(Double::isFinite).limit(1))
            .toArray();
    double centre =
        Math.atan2(
                Arrays.stream(starts).map(v -> Math.sin(v * radians)).sum(),
                Arrays.stream(starts).map(v -> Math.cos(v * radians)).sum())
            / radians;
    double start = signed || centre >= 0 ? centre : centre + period;
    for (double[] curve : curves) {
      shift(
          curve,
          turns(
              start - Arrays.stream(curve).filter(Double::isFinite).findFirst().orElse(start),
              period));
    }
    // The whole curves decide, since one point may be far off.
    double[] mean =
        IntStream.range(0, curves.get(0).length)
            .mapToDouble(
                i ->
                    curves.stream()
                        .mapToDouble(c -> c[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
            .toArray();
    curves.forEach(curve -> moveTowards(curve, mean, period));
  }

  /** Moves an unwrapped curve by whole turns to lie nearest to another on the same grid. */
  public static void moveTowards(double[] curve, double[] target, double period) {
    double distance =
        IntStream.range(0, curve.length)
            .mapToDouble(i -> target[i] - curve[i])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    shift(curve, turns(distance, period));
  }

  /** Whether the curves have steps of nearly a turn, and hardly any of half a turn. */
  private static boolean jumpAlong(List<double[]> curves, double period) {
    long jumps = 0;
    long middling = 0;
    long small = 0;
    for (double[] curve : curves) {
      for (int i = 1; i < curve.length; i++) {
        double step = Math.abs(curve[i] - curve[i - 1]) / period;
        jumps += step > 0.8 ? 1 : 0;
        middling += step > 0.3 && step <= 0.7 ? 1 : 0;
        small += step > 0 && step <= 0.3 ? 1 : 0;
      }
    }
    return jumps > 10 * middling && small > jumps;
  }

  /** Whether the curves start near both ends of the turn, and none starts in its middle. */
  private static boolean splitAtStart(List<double[]> curves, double lowest, double period) {
    double[] starts =
        Series.present(
            curves.stream()
                .filter(c -> c.length > 0)
                .mapToDouble(c -> (c[0] - lowest) / period)
                .toArray());
    return period == DEGREES
        && Arrays.stream(starts).anyMatch(share -> share < 0.1)
        && Arrays.stream(starts).anyMatch(share -> share > 0.9)
        && Arrays.stream(starts).noneMatch(share -> share > 0.25 && share < 0.75);
  }

  private static double turns(double distance, double period) {
    return Math.rint(distance / period) * period;
  }

  private static void shift(double[] curve, double by) {
    Arrays.setAll(curve, i -> curve[i] + by);
  }
}
