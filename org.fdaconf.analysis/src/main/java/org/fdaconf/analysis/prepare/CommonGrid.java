package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** Chooses the grid of the curve table, from the curves that have positions. */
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

  private static final NoteKind SCHEDULES =
      NoteKind.warning(
              "unlike-schedules",
              "The curves seem to follow different schedules: between its ends, a curve has only %s of the positions.")
          .remedy("Resample them to a common grid (--resample), so that each point has them all.");

  /** The share of the positions below which a curve's gaps are hardly chance. */
  private static final double ONE_SCHEDULE = 0.75;

  private static final String UNLIKE_GRIDS =
      "Resample them to a common grid (--resample), which keeps time as it is: over the stretch that all have, or over the whole with gaps kept (--missing keep). Normalise time (--normalise-time) only if each curve is one whole cycle or movement: it stretches each to 0–100%, and so erases differences in duration and speed.";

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
    Axis first;
    if (regridding.method() == Regridding.Method.RESAMPLE) {
      first = new EvenAxis(batch, curves, 0).of(regridding);
      batch.notes.add(
          RESAMPLED.with(first.size(), first.position(0), first.position(first.size() - 1)));
    } else if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      first = percent(regridding);
      batch.notes.add(NORMALISED.with(regridding.points()));
    } else {
      first = shared(0, regridding);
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
        first,
        keep
            ? shared(1, Regridding.DEFAULTS)
            : new EvenAxis(batch, curves, 1).of(Regridding.DEFAULTS));
  }

  private static Axis percent(Regridding regridding) {
    return cut(Dimension.named("Time (%)"), EvenAxis.even(0, 100, regridding.points()), regridding);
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
    boolean bridging = batch.settings.fillsGaps();
    Dimension dimension = batch.dimensions.get(d);
    RawCurve fullest =
        curves.stream()
            .max(Comparator.comparingInt(curve -> range.select(curve.positions(d)).length))
            .orElseThrow();
    if (batch.settings.keepsGaps()) {
      double[] all = union(d, range, 2 * range.select(fullest.positions(d)).length);
      if (all.length > 0) {
        warnOfSchedules(d, all, range);
        return cut(dimension, all, range);
      }
    }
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
              "The curves are on different grids: %s has a value at %s, but %s has none (it has %s from %s to %s). %s%s"
                  .formatted(
                      Text.quote(fullest.name()),
                      dimension.describe(position),
                      Text.quote(curve.name()),
                      Text.count(own.length, "point"),
                      dimension.describe(own[0]),
                      dimension.describe(own[own.length - 1]),
                      onlyGaps ? "Have missing values kept or interpolated (--missing). Or: " : "",
                      UNLIKE_GRIDS));
        }
      }
    }
    return axis;
  }

  private void warnOfSchedules(int d, double[] all, Regridding range) {
    double own = range.count(curves, c -> c.positions(d));
    double spanned =
        range.count(curves, c -> Interpolation.within(all, c.positions(d)[0], c.end(d)));
    if (own < ONE_SCHEDULE * spanned) {
      batch.notes.add(SCHEDULES.with(Text.number(100 * own / spanned, 2) + "%"));
    }
  }

  /** All positions that any curve has; none if more than so many are in range. */
  private double[] union(int d, Regridding range, int most) {
    double[] all = curves.get(0).positions(d);
    for (RawCurve curve : curves) {
      double[] known = all;
      if (!Arrays.equals(known, curve.positions(d))) {
        DoubleStream fresh =
            Arrays.stream(range.select(curve.positions(d)))
                .filter(p -> !Interpolation.locate(known, p).isExact());
        all = DoubleStream.concat(Arrays.stream(known), fresh).sorted().toArray();
        if (range.select(all).length > most) {
          return new double[0];
        }
      }
    }
    return all;
  }
}
