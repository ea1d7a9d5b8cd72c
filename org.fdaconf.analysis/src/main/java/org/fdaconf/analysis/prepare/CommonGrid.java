package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** Chooses the grid of the curve table, from curves that each have two or more points. */
final class CommonGrid {
  private static final NoteKind WINDOWS =
      NoteKind.warning("windows-kept", "The curves are kept from %s.")
          .remedy(
              "Nothing between these windows is analysed, even where a figure or an interval runs across.")
          .method();
  private static final NoteKind WINDOW =
      NoteKind.information("window-kept", "The curves were kept from %s.").method();
  private static final NoteKind RESAMPLED =
      NoteKind.information(
              "resampled",
              "The curves were resampled by linear interpolation to %s points from %s to %s.")
          .method();
  private static final NoteKind NORMALISED =
      NoteKind.information(
              "time-normalised",
              "Each curve was normalised in time to %s points from 0% to 100% of its duration, by linear interpolation.")
          .method();
  private static final NoteKind OVERLAP =
      NoteKind.warning(
              "overlap-only", "The common grid covers only the stretch that all curves have: %s.")
          .exclusion();

  private final Batch batch;
  private final List<RawCurve> curves;

  private CommonGrid(Batch batch) {
    this.batch = batch;
    curves = batch.curves().stream().filter(RawCurve::isPlaced).toList();
  }

  static void apply(Batch batch, Progress progress) {
    batch.grid = new CommonGrid(batch).choose(batch.settings.regridding());
  }

  /** The grid that curves on the given one will get; empty where it depends on their values. */
  static Optional<Grid> known(Grid input, Regridding regridding) {
    Axis first = input.axes().get(0);
    if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      first = percent(regridding);
    } else if (regridding.keepsPositions()) {
      first = cut(Dimension.of(first), first.positions(), regridding);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        input.isSurface() ? Grid.surface(first, input.axes().get(1)) : Grid.of(first));
  }

  private Grid choose(Regridding regridding) {
    Axis first =
        switch (regridding.method()) {
          case NONE -> shared(0, regridding);
          case RESAMPLE -> overlap(0, regridding);
          case NORMALISE_TIME -> percent(regridding);
        };
    if (regridding.method() == Regridding.Method.RESAMPLE) {
      batch.notes.add(
          RESAMPLED.with(first.size(), first.position(0), first.position(first.size() - 1)));
    } else if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      batch.notes.add(NORMALISED.with(regridding.points()));
    }
    List<String> windows = regridding.windows().stream().map(Window::toString).toList();
    if (!regridding.windows().contains(Window.ALL)) {
      batch.notes.add(
          (windows.size() > 1 ? WINDOWS : WINDOW).with(String.join(" and from ", windows)));
    }
    if (batch.dimensions.size() == 1) {
      return Grid.of(first);
    }
    boolean keep =
        regridding.method() == Regridding.Method.NONE
            || curves.stream().allMatch(curve -> Arrays.equals(curve.y(), curves.get(0).y()));
    return Grid.surface(
        first, keep ? shared(1, Regridding.DEFAULTS) : overlap(1, Regridding.DEFAULTS));
  }

  private static Axis percent(Regridding regridding) {
    return cut(Dimension.named("Time (%)"), even(0, 100, regridding.points()), regridding);
  }

  /** The axis of those positions that lie in the windows. */
  private static Axis cut(Dimension dimension, double[] positions, Regridding range) {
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
  private Axis shared(int d, Regridding range) {
    boolean bridging = batch.settings.missing() == MissingValues.INTERPOLATE;
    Dimension dimension = batch.dimensions.get(d);
    RawCurve fullest =
        curves.stream()
            .max(Comparator.comparingInt(curve -> range.select(curve.positions(d)).length))
            .orElseThrow();
    Axis axis = cut(dimension, fullest.positions(d), range);
    double[] grid = axis.positions();
    for (RawCurve curve : curves) {
      double[] own = curve.positions(d);
      if (Arrays.equals(own, fullest.positions(d))
          || (batch.settings.keepsAll() && Interpolation.contains(grid, range.select(own)))) {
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

  private Axis overlap(int d, Regridding regridding) {
    Dimension dimension = batch.dimensions.get(d);
    Comparator<RawCurve> byStart = Comparator.comparingDouble(curve -> curve.positions(d)[0]);
    Comparator<RawCurve> byEnd = Comparator.comparingDouble(curve -> curve.end(d));
    RawCurve latest = curves.stream().max(byStart).orElseThrow();
    RawCurve shortest = curves.stream().min(byEnd).orElseThrow();
    double start = latest.positions(d)[0];
    double end = shortest.end(d);
    List<Window> windows = regridding.windows();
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
    if (curves.stream()
        .anyMatch(
            curve ->
                (openStart && curve.positions(d)[0] < start) || (openEnd && curve.end(d) > end))) {
      batch.notes.add(OVERLAP.with(limits));
    }
    int[] points = shares(regridding.points(), from, to);
    if (regridding.points() == 0) {
      Arrays.setAll(points, w -> medianCount(d, from[w], to[w]));
    }
    return Axis.of(
            IntStream.range(0, from.length)
                .mapToObj(w -> even(from[w], to[w], points[w]))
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

  private int medianCount(int d, double from, double to) {
    int[] counts =
        curves.stream()
            .mapToInt(curve -> Interpolation.within(curve.positions(d), from, to).length)
            .sorted()
            .toArray();
    return Math.max(counts[counts.length / 2], 2);
  }

  private static double[] even(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> i == points - 1 ? to : from + (to - from) * i / (points - 1))
        .toArray();
  }
}
