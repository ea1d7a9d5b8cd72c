package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Chooses the grid of the curve table, from curves that each have two or more points. */
final class CommonGrid {
  private static final int PERCENT_POINTS = 101;

  private CommonGrid() {}

  static Grid of(RawCurves raw, PrepareCurves.Settings settings, List<String> warnings) {
    Alignment alignment = settings.alignment();
    Axis first =
        switch (alignment.method()) {
          case NONE -> shared(raw, 0, alignment, settings);
          case RESAMPLE -> overlap(raw, 0, alignment, warnings);
          case NORMALISE_TIME -> percent(alignment);
        };
    if (alignment.windows().size() > 1) {
      warnings.add(
          "The curves are kept from %s. Nothing between these windows is analysed, even where a figure or an interval runs across."
              .formatted(
                  alignment.windows().stream()
                      .map(Window::toString)
                      .collect(Collectors.joining(" and from "))));
    }
    if (!raw.isSurface()) {
      return Grid.of(first);
    }
    double[] y = raw.curves().get(0).y();
    boolean keep =
        alignment.method() == Alignment.Method.NONE
            || raw.curves().stream().allMatch(curve -> Arrays.equals(curve.y(), y));
    return Grid.surface(
        first,
        keep
            ? shared(raw, 1, Alignment.DEFAULTS, settings)
            : overlap(raw, 1, Alignment.DEFAULTS, warnings));
  }

  static Axis percent(Alignment alignment) {
    int points = alignment.points() == 0 ? PERCENT_POINTS : alignment.points();
    return cut(Dimension.named("Time (%)"), even(0, 100, points), alignment);
  }

  /** The axis of those positions that lie in the windows. */
  static Axis cut(Dimension dimension, double[] positions, Alignment range) {
    for (Window window : range.windows()) {
      int kept = window.select(positions).length;
      if (kept < 2) {
        throw new InvalidInputException(
            "The sub-range from %s holds %s of the grid, which runs from %s to %s. Widen it to hold at least 2."
                .formatted(
                    window,
                    Text.count(kept, "point"),
                    Text.number(positions[0]),
                    Text.number(positions[positions.length - 1])));
      }
    }
    return dimension.axis(range.select(positions));
  }

  /** The grid of the fullest curve. The others may lack points only if gaps are bridged or kept. */
  private static Axis shared(
      RawCurves raw, int d, Alignment range, PrepareCurves.Settings settings) {
    boolean bridging = settings.missing() == MissingValues.INTERPOLATE;
    Dimension dimension = raw.dimensions().get(d);
    RawCurve fullest =
        raw.curves().stream()
            .max(Comparator.comparingInt(curve -> range.select(curve.positions(d)).length))
            .orElseThrow();
    Axis axis = cut(dimension, fullest.positions(d), range);
    double[] grid = axis.positions();
    for (RawCurve curve : raw.curves()) {
      double[] own = curve.positions(d);
      if (Arrays.equals(own, fullest.positions(d))
          || (settings.keepsAll() && Interpolation.contains(grid, range.select(own)))) {
        continue;
      }
      boolean onlyGaps =
          Interpolation.contains(grid, range.select(own))
              && Interpolation.locate(own, grid[0]).left() >= 0
              && Interpolation.locate(own, grid[grid.length - 1]).left() >= 0;
      for (double position : grid) {
        if (!Interpolation.locate(own, position).isExact() && !(bridging && onlyGaps)) {
          throw new InvalidInputException(
              "The curves are on different grids: %s has a value at %s, but %s has none (it has %s from %s to %s). Resample them to a common grid, or normalise time to 0–100%%%s."
                  .formatted(
                      Text.quote(fullest.name()),
                      dimension.describe(position),
                      Text.quote(curve.name()),
                      Text.count(own.length, "point"),
                      dimension.describe(own[0]),
                      dimension.describe(own[own.length - 1]),
                      onlyGaps ? ", or have missing values interpolated" : ""));
        }
      }
    }
    return axis;
  }

  private static Axis overlap(RawCurves raw, int d, Alignment alignment, List<String> warnings) {
    Dimension dimension = raw.dimensions().get(d);
    Comparator<RawCurve> byStart = Comparator.comparingDouble(curve -> curve.positions(d)[0]);
    Comparator<RawCurve> byEnd = Comparator.comparingDouble(curve -> end(curve, d));
    RawCurve latest = raw.curves().stream().max(byStart).orElseThrow();
    RawCurve shortest = raw.curves().stream().min(byEnd).orElseThrow();
    double start = latest.positions(d)[0];
    double end = end(shortest, d);
    List<Window> windows = alignment.windows();
    boolean openStart = Double.isInfinite(windows.get(0).from());
    boolean openEnd = Double.isInfinite(windows.get(windows.size() - 1).to());
    double[] from =
        windows.stream().mapToDouble(w -> Double.isFinite(w.from()) ? w.from() : start).toArray();
    double[] to =
        windows.stream().mapToDouble(w -> Double.isFinite(w.to()) ? w.to() : end).toArray();
    String limits =
        "%s starts at %s and %s ends at %s"
            .formatted(
                Text.quote(latest.name()),
                dimension.describe(start),
                Text.quote(shortest.name()),
                dimension.describe(end));
    if (IntStream.range(0, from.length).anyMatch(w -> from[w] >= to[w])) {
      throw new InvalidInputException(
          "The curves have no stretch in common: %s. Count positions from each curve's start, normalise time, or give both ends of a sub-range."
              .formatted(limits));
    }
    if (raw.curves().stream()
        .anyMatch(
            curve ->
                (openStart && curve.positions(d)[0] < start) || (openEnd && end(curve, d) > end))) {
      warnings.add("The common grid covers only the stretch that all curves have: " + limits + ".");
    }
    int[] points = shares(alignment.points(), from, to);
    return Axis.of(
            IntStream.range(0, from.length)
                .mapToObj(
                    w ->
                        even(
                            from[w],
                            to[w],
                            alignment.points() > 0
                                ? points[w]
                                : medianCount(raw, d, from[w], to[w])))
                .flatMapToDouble(Arrays::stream)
                .toArray())
        .withName(dimension.name());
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

  private static int medianCount(RawCurves raw, int d, double from, double to) {
    int[] counts =
        raw.curves().stream()
            .mapToInt(curve -> Interpolation.within(curve.positions(d), from, to).length)
            .sorted()
            .toArray();
    return Math.max(counts[counts.length / 2], 2);
  }

  private static double end(RawCurve curve, int dimension) {
    double[] positions = curve.positions(dimension);
    return positions[positions.length - 1];
  }

  private static double[] even(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> i == points - 1 ? to : from + (to - from) * i / (points - 1))
        .toArray();
  }
}
