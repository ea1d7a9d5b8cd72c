package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Values on a circle, which jump by a full turn where they pass its end. */
public final class Angles {
  private static final double DEGREES = 360;

  private static final NoteKind WRAPS =
      NoteKind.warning(
              "angles-wrap",
              "The values look like angles that wrap: they jump between %s and %s. Their mean is then wrong.")
          .remedy("If they are angles, unwrap them with their period (--unwrap %s).");
  private static final NoteKind UNWRAPPED =
      NoteKind.information("unwrapped", "Angles were unwrapped with a period of %s.").method();

  /** A full turn; NaN where the values are no angles. */
  private final double turn;

  /** Whether the angles run from minus to plus half a turn, not from zero. */
  private final boolean signed;

  Angles(Batch batch) {
    turn = batch.settings.period().orElse(Double.NaN);
    signed =
        turn > 0 && values(batch).stream().anyMatch(curve -> Series.extent(curve).getMin() < 0);
  }

  void unwrapAlong(Batch batch, Progress progress) {
    if (Double.isNaN(turn)) {
      warnOfWraps(values(batch), batch.notes);
    } else {
      batch.curves().forEach(curve -> removeJumps(curve, turn));
      batch.notes.add(UNWRAPPED.with(turn));
    }
  }

  void unwrapBetween(Batch batch, Progress progress) {
    if (!Double.isNaN(turn)) {
      gather(values(batch), turn);
    }
  }

  private static List<double[]> values(Batch batch) {
    return batch.curves().stream().map(RawCurve::values).toList();
  }

  /** Warns if the curves look like degrees or radians that wrap. */
  public static void warnOfWraps(List<double[]> curves, Notes notes) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    curves.forEach(curve -> all.combine(Series.extent(curve)));
    for (double period : new double[] {DEGREES, 2 * Math.PI}) {
      double lowest = all.getMin() < 0 ? -period / 2 : 0;
      boolean spansOneTurn =
          all.getMin() >= lowest - period / 1000
              && all.getMax() <= lowest + period * 1.001
              && all.getMax() - all.getMin() >= 0.9 * period;
      if (spansOneTurn && (jumpAlong(curves, period) || splitAtStart(curves, lowest, period))) {
        notes.add(
            WRAPS.with(
                Text.number(all.getMin(), 4),
                Text.number(all.getMax(), 4),
                Text.number(period, 9)));
      }
    }
  }

  /** Removes the jumps within each curve, in place. */
  private static void removeJumps(RawCurve curve, double period) {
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

  /** Moves each curve of a common grid by whole turns to lie nearest to the others. */
  private void gather(List<double[]> curves, double period) {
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
    double[] mean = new double[curves.get(0).length];
    int[] counts = new int[mean.length];
    for (double[] curve : curves) {
      double first = Arrays.stream(curve).filter(Double::isFinite).findFirst().orElse(start);
      shift(curve, turns(start - first, period));
      for (int i = 0; i < mean.length; i++) {
        if (!Double.isNaN(curve[i])) {
          mean[i] += curve[i];
          counts[i]++;
        }
      }
    }
    // The whole curves decide, since one point may be far off.
    Arrays.setAll(mean, i -> mean[i] / counts[i]);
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
