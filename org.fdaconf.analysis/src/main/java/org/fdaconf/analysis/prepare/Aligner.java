package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** Brings curves onto the common grid, and deals with their missing values. */
final class Aligner {
  private final PrepareCurves.Settings settings;
  private final Alignment.Method method;
  private final boolean fromOwnStart;
  private final Changes changes;

  record Aligned(Grid grid, List<RawCurve> curves) {}

  Aligner(PrepareCurves.Settings settings, Changes changes) {
    this.settings = settings;
    this.method = settings.alignment().method();
    this.fromOwnStart = settings.alignment().origin() == Alignment.Origin.CURVE_START;
    this.changes = changes;
  }

  /** Uses up the raw curves, so that the values are never held twice. */
  Aligned align(RawCurves raw, List<String> warnings, Progress progress) {
    List<RawCurve> curves = new ArrayList<>();
    for (RawCurve curve : raw.curves()) {
      progress.report(0);
      position(curve, raw).or(() -> unplaced(curve)).ifPresent(curves::add);
    }
    raw.curves().clear();
    if (curves.stream().noneMatch(Aligner::isPlaced)) {
      throw changes.nothingLeft();
    }
    List<Dimension> dimensions = new ArrayList<>(raw.dimensions());
    if (fromOwnStart) {
      dimensions.set(0, Dimension.named(dimensions.get(0).name()));
    }
    Grid grid =
        CommonGrid.of(
            new RawCurves(
                raw.carried(), curves.stream().filter(Aligner::isPlaced).toList(), dimensions),
            settings,
            warnings);
    Limits.requireHeld(curves.size(), grid.size());
    double[] x = grid.axes().get(0).positions();
    double[] y = grid.isSurface() ? grid.axes().get(1).positions() : RawCurve.LINE;
    int kept = 0;
    for (int i = 0; i < curves.size(); i++) {
      progress.report((double) i / curves.size());
      RawCurve curve = curves.get(i);
      boolean inPlace =
          Arrays.equals(curve.x(), x)
              && Arrays.equals(curve.y(), y)
              && Gaps.first(curve.values()) < 0;
      Optional<double[]> values = inPlace ? Optional.of(curve.values()) : onto(grid, curve);
      if (values.isPresent()) {
        curves.set(kept++, new RawCurve(curve.name(), curve.cells(), x, y, values.get()));
      }
    }
    curves.subList(kept, curves.size()).clear();
    if (kept == 0) {
      throw changes.nothingLeft();
    }
    return new Aligned(grid, curves);
  }

  /** The curve in the units of the common grid; empty if too little of it is there. */
  private Optional<RawCurve> position(RawCurve read, RawCurves raw) {
    RawCurve curve = read.trimmed();
    if (curve.x().length < 2 || (raw.isSurface() && curve.y().length < 2)) {
      drop(curve, "It has values at fewer than 2 positions.");
      return Optional.empty();
    }
    if (method == Alignment.Method.NONE && !fromOwnStart) {
      return Optional.of(read);
    }
    Dimension dimension = raw.dimensions().get(0);
    double start = curve.start();
    double span = curve.end() - start;
    String extent =
        "It has %s from %s to %s."
            .formatted(
                Text.count(curve.x().length, "point"),
                dimension.describe(start),
                dimension.describe(curve.end()));
    if (curve.x().length < read.x().length) {
      changes.trim(curve.name(), "Empty cells at its ends are taken as padding. " + extent);
    }
    if (method == Alignment.Method.NORMALISE_TIME) {
      changes.note(curve.name(), "time-normalised", extent);
      return Optional.of(curve.mapPositions(position -> 100 * (position - start) / span));
    }
    if (fromOwnStart && start != 0) {
      changes.note(curve.name(), "shifted", extent);
      return Optional.of(curve.mapPositions(position -> position - start));
    }
    return Optional.of(curve);
  }

  private Optional<RawCurve> unplaced(RawCurve curve) {
    double[] none = {};
    return settings.keepsAll()
        ? Optional.of(new RawCurve(curve.name(), curve.cells(), none, curve.y(), none))
        : Optional.empty();
  }

  private static boolean isPlaced(RawCurve curve) {
    return curve.x().length > 0;
  }

  /** For a curve that would be dropped. Smoothing cannot use it, so then it keeps no value. */
  private Optional<double[]> incomplete(double[] values) {
    if (settings.smoothing().method() != Smoothing.Method.NONE) {
      Arrays.fill(values, Double.NaN);
    }
    return settings.keepsAll() ? Optional.of(values) : Optional.empty();
  }

  /** Points that a curve lacks altogether are gaps too, unless it is to be interpolated. */
  private double[] valuesOn(Grid grid, RawCurve curve) {
    double[] values = Interpolation.onto(grid, curve, curve.values());
    if (method == Alignment.Method.NONE && settings.missing() != MissingValues.INTERPOLATE) {
      for (int point = 0; point < values.length; point++) {
        for (int d = 0; d < grid.axes().size(); d++) {
          if (!Interpolation.locate(curve.positions(d), grid.position(point, d)).isExact()) {
            values[point] = Double.NaN;
          }
        }
      }
    }
    return values;
  }

  private Optional<double[]> onto(Grid grid, RawCurve curve) {
    if (!isPlaced(curve)) {
      return Optional.of(valuesOn(grid, curve));
    }
    Axis axis = grid.axes().get(0);
    double[] inRange =
        settings
            .alignment()
            .select(
                Interpolation.within(curve.x(), axis.position(0), axis.position(axis.size() - 1)));
    double[] values = valuesOn(grid, curve);
    String gap = firstGap(grid, values, curve, inRange);
    if (!gap.isEmpty() && settings.missing() == MissingValues.INTERPOLATE) {
      values = Interpolation.onto(grid, curve, Gaps.bridged(ownGrid(grid, curve), curve.values()));
      if (Gaps.first(values) >= 0) {
        String end = grid.describe(Gaps.first(values));
        drop(curve, "It has no value at " + end + ", and a gap at an end cannot be interpolated.");
        return incomplete(values);
      }
      changes.bridge(curve.name(), "Its first missing value is at " + gap + ".");
    } else if (!gap.isEmpty()) {
      drop(curve, "It has no value at " + gap + ".");
      return incomplete(values);
    }
    boolean samePoints =
        Interpolation.contains(curve.x(), axis.positions())
            && (!grid.isSurface()
                || Interpolation.contains(curve.y(), grid.axes().get(1).positions()));
    if (method == Alignment.Method.NONE && !samePoints) {
      changes.bridge(curve.name(), "It lacks inner points that other curves have.");
    } else if (method == Alignment.Method.RESAMPLE
        && !(samePoints && inRange.length == axis.size())) {
      changes.note(
          curve.name(),
          "resampled",
          "It has %s where the common grid has %s."
              .formatted(Text.count(inRange.length, "point"), axis.size()));
    }
    return Optional.of(values);
  }

  /** The place of a missing value, also of one that falls between the grid's points; or "". */
  private static String firstGap(Grid grid, double[] values, RawCurve curve, double[] inRange) {
    if (Gaps.first(values) >= 0) {
      return grid.describe(Gaps.first(values));
    }
    return IntStream.range(0, inRange.length == 0 ? 0 : curve.values().length)
        .filter(point -> Double.isNaN(curve.values()[point]))
        .mapToDouble(point -> curve.x()[point / curve.y().length])
        .filter(position -> Arrays.binarySearch(inRange, position) >= 0)
        .mapToObj(Text::number)
        .findFirst()
        .orElse("");
  }

  private static Grid ownGrid(Grid grid, RawCurve curve) {
    Axis x = Axis.of(curve.x());
    return grid.isSurface() ? Grid.surface(x, Axis.of(curve.y())) : Grid.of(x);
  }

  private void drop(RawCurve curve, String reason) {
    if (settings.missing() == MissingValues.FAIL) {
      throw new InvalidInputException(
          "The curve %s is incomplete. %s Fill in its values, or have such curves dropped or interpolated."
              .formatted(Text.quote(curve.name()), reason));
    }
    if (!settings.keepsAll()) {
      changes.drop(curve.name(), reason);
    }
  }
}
