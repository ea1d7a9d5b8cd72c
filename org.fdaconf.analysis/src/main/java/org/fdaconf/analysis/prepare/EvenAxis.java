package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** Chooses the even axis to which curves are resampled, and says what that costs. */
final class EvenAxis {
  private static final NoteKind OVERLAP =
      NoteKind.warning(
              "overlap-only",
              "The common grid covers only the stretch that all curves have: %s. That cuts off %s of the values, which run from %s to %s.")
          .remedy("To use them all, keep gaps (--missing keep).")
          .exclusion();
  private static final NoteKind COARSER =
      NoteKind.warning(
              "coarser-than-data",
              "The new grid's step of %s is wider than the usual step of %s in the curve %s, so detail is lost.")
          .remedy("To keep it, give about %s points (--resample).");

  /** By how much a step may exceed another through rounding or jitter. */
  private static final double SAME_STEP = 1.1;

  private final Batch batch;
  private final List<RawCurve> curves;
  private final int d;

  /** For the dimension {@code d} of curves that have positions. */
  EvenAxis(Batch batch, List<RawCurve> curves, int d) {
    this.batch = batch;
    this.curves = curves;
    this.d = d;
  }

  /** Even steps over the stretch that all curves have, or that any has where gaps are kept. */
  Axis of(Regridding regridding) {
    Dimension dimension = batch.dimensions.get(d);
    boolean spansAll = batch.settings.keepsGaps();
    RawCurve latest = Collections.max(curves, Comparator.comparingDouble(c -> c.positions(d)[0]));
    RawCurve shortest = Collections.min(curves, Comparator.comparingDouble(c -> c.end(d)));
    double first = curves.stream().mapToDouble(c -> c.positions(d)[0]).min().orElseThrow();
    double last = curves.stream().mapToDouble(c -> c.end(d)).max().orElseThrow();
    double start = spansAll ? first : latest.positions(d)[0];
    double end = spansAll ? last : shortest.end(d);
    List<Window> windows = regridding.windows();
    double[] from =
        windows.stream().mapToDouble(w -> Double.isFinite(w.from()) ? w.from() : start).toArray();
    double[] to =
        windows.stream().mapToDouble(w -> Double.isFinite(w.to()) ? w.to() : end).toArray();
    String limits =
        "%s starts at %s and %s ends at %s"
            .formatted(
                Text.quote(latest.name()),
                dimension.describe(latest.positions(d)[0]),
                Text.quote(shortest.name()),
                dimension.describe(shortest.end(d)));
    if (IntStream.range(0, from.length).anyMatch(w -> from[w] >= to[w])) {
      throw new InvalidInputException(
          "The curves have no stretch in common: %s. Count positions from each curve's start, keep gaps (--missing keep), or give both ends of a sub-range."
              .formatted(limits));
    }
    double wanted = regridding.count(curves, c -> c.positions(d));
    double covered =
        regridding.count(
            curves, c -> Interpolation.within(c.positions(d), from[0], to[to.length - 1]));
    if (covered < wanted) {
      batch.notes.add(
          OVERLAP.with(
              limits,
              Text.number(100 * (1 - covered / wanted), 3) + "%",
              dimension.describe(first),
              dimension.describe(last)));
    }
    int[] points = shares(regridding.points(), from, to);
    DoubleStream.Builder positions = DoubleStream.builder();
    for (int w = 0; w < points.length; w++) {
      int count = count(from[w], to[w], regridding.points() == 0 ? 0 : points[w]);
      Arrays.stream(even(from[w], to[w], count)).forEach(positions);
    }
    return Axis.of(positions.build().toArray()).withName(dimension.name());
  }

  /** The points of one window, chosen where none are given. Says if the data has finer steps. */
  private int count(double from, double to, int given) {
    List<double[]> inside =
        curves.stream().map(c -> Interpolation.within(c.positions(d), from, to)).toList();
    double[] steps = inside.stream().mapToDouble(EvenAxis::medianStep).toArray();
    int finest =
        IntStream.range(0, steps.length)
            .reduce((a, b) -> steps[b] < steps[a] ? b : a)
            .orElseThrow();
    int count = given;
    if (given == 0) {
      count = (int) Math.max(2, median(inside.stream().mapToDouble(p -> p.length)));
      if (batch.settings.keepsGaps()) {
        // The median curve has its points on a part of the grid only.
        double usual = median(DoubleStream.of(steps).filter(Double::isFinite));
        count = Math.max(count, spanning(to - from, Math.max(steps[finest], usual / 2)));
      }
      Limits.requirePoints(count);
    }
    double step = (to - from) / (count - 1);
    if (step > SAME_STEP * steps[finest]) {
      batch.notes.add(
          (given == 0 ? COARSER : COARSER.asInformation())
              .with(
                  Text.number(step, 4),
                  Text.number(steps[finest], 4),
                  Text.quote(curves.get(finest).name()),
                  spanning(to - from, steps[finest])));
    }
    return count;
  }

  private static int spanning(double length, double step) {
    return (int) (1 + Math.ceil(length / step - 1e-6));
  }

  private static double medianStep(double[] positions) {
    return median(
        IntStream.range(1, positions.length).mapToDouble(i -> positions[i] - positions[i - 1]));
  }

  /** The upper one; infinite for no values. */
  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.POSITIVE_INFINITY : sorted[sorted.length / 2];
  }

  /** Each window gets its two ends, and of the other points a share by its length. */
  private static int[] shares(int points, double[] from, double[] to) {
    int spare = Math.max(0, points - 2 * from.length);
    double length = IntStream.range(0, from.length).mapToDouble(w -> to[w] - from[w]).sum();
    int[] shares = new int[from.length];
    double covered = 0;
    int given = 0;
    for (int w = 0; w < shares.length; w++) {
      covered += to[w] - from[w];
      int due = (int) Math.round(spare * covered / length);
      shares[w] = 2 + due - given;
      given = due;
    }
    return shares;
  }

  static double[] even(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> i == points - 1 ? to : from + (to - from) * i / (points - 1))
        .toArray();
  }
}
