package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads each curve off at the points of the common grid, and deals with its missing values. */
final class OntoGrid {
  static final String DROPPED = "dropped";
  private static final String FILLED = "interpolated";
  private static final String KEPT = "kept with gaps";

  private static final NoteKind CURVES_DROPPED =
      NoteKind.warning("curves-dropped", "{count curve} dropped for missing values: {names}.")
          .remedy("To use what they have, keep their gaps (--missing keep).")
          .exclusion();
  private static final NoteKind EMPTY_DROPPED = CURVES_DROPPED.remedy("");
  private static final NoteKind GAPS_KEPT =
      NoteKind.information("gaps-kept", "Gaps were left as they are in {count curve}.");
  private static final NoteKind GAPS_FILLED =
      NoteKind.warning("gaps-filled", "{count curve} with gaps filled by interpolation: {names}.");
  private static final NoteKind HOW_FILLED =
      NoteKind.information(
              "how-filled", "In {count curve}, gaps%s were filled by linear interpolation.")
          .method();

  private final Batch batch;
  private final Grid grid;
  private final Regridding regridding;
  private final double[] x;
  private final double[] y;

  /** The points at which any curve has a value. */
  private final BitSet seen = new BitSet();

  private OntoGrid(Batch batch) {
    this.batch = batch;
    grid = batch.grid();
    regridding = batch.settings.regridding();
    x = grid.axes().get(0).positions();
    y = grid.isSurface() ? grid.axes().get(1).positions() : RawCurve.LINE;
  }

  static void apply(Batch batch, Progress progress) {
    OntoGrid stage = new OntoGrid(batch);
    List<RawCurve> curves = batch.curves();
    Limits.requireHeld(curves.size(), stage.grid.size());
    int kept = 0;
    for (int i = 0; i < curves.size(); i++) {
      progress.report((double) i / curves.size());
      double[] values = stage.values(curves.get(i));
      if (values != null) {
        curves.set(kept++, curves.get(i).with(stage.x, stage.y, values));
      }
    }
    if (kept == 0 && curves.size() > 1) {
      stage.refuseEmptyPoints();
    }
    curves.subList(kept, curves.size()).clear();
    batch.requireAnyPlaced();
    OptionalDouble longest = batch.settings.gaps().longest();
    batch
        .notes
        .addIfAny(
            batch.settings.keepsGaps() ? EMPTY_DROPPED : CURVES_DROPPED, batch.logged(DROPPED))
        .addIfAny(GAPS_FILLED, longest.isEmpty() ? batch.logged(FILLED) : List.of())
        .addIfAny(
            HOW_FILLED,
            batch.logged(FILLED),
            longest.isEmpty() ? "" : " of up to " + batch.length(longest.getAsDouble()))
        .addIfAny(GAPS_KEPT, batch.logged(KEPT));
  }

  private void refuseEmptyPoints() {
    List<String> names = GridNames.columnNames(grid);
    List<String> empty =
        IntStream.range(0, names.size()).filter(i -> !seen.get(i)).mapToObj(names::get).toList();
    if (!empty.isEmpty() && !seen.isEmpty()) {
      throw new InvalidInputException(
          "No curve is left, because none has a value at %s. Leave that out of the curve columns or the sub-range, or have gaps kept or interpolated (--missing)."
              .formatted(Text.names(empty)));
    }
  }

  /** Refuses an incomplete curve, or logs that it is dropped, unless all are kept. */
  static void giveUp(RawCurve curve, String reason, Batch batch) {
    if (batch.settings.missing() == MissingValues.FAIL) {
      throw new InvalidInputException(
          "The curve %s is incomplete. %s Fill in its values, or have such curves dropped or interpolated."
              .formatted(Text.quote(curve.name()), reason));
    }
    if (!batch.settings.keepsAll()) {
      batch.log(curve, DROPPED, reason);
    }
  }

  /** Null if the curve is dropped. */
  private double @Nullable [] values(RawCurve curve) {
    if (Arrays.equals(curve.x(), x)
        && Arrays.equals(curve.y(), y)
        && Gaps.first(curve.values()) < 0) {
      return curve.values();
    }
    double[] values = measured(curve);
    if (!curve.isPlaced()) {
      return batch.settings.keepsAll() ? values : null;
    }
    double[] inRange = regridding.select(Interpolation.within(curve.x(), x[0], x[x.length - 1]));
    batch.settings.gaps().reopen(curve, x, values);
    String gap = firstGap(values, curve, inRange);
    String fault = gap.isEmpty() ? "" : "It has no value at " + gap + ".";
    if (!gap.isEmpty() && batch.settings.fillsGaps() && curve.x().length > 1) {
      double[] measured = values;
      values = Interpolation.onto(grid, curve, Gaps.bridged(ownGrid(curve), curve.values()));
      int tooLong = batch.settings.gaps().reopen(curve, x, values);
      int left = Gaps.first(values);
      String why =
          left == tooLong
              ? "that gap is too long to be filled."
              : "a gap at an end cannot be interpolated.";
      fault = left < 0 ? "" : "It has no value at " + grid.describe(left) + ", and " + why;
      if (left < 0 || (keepsIncomplete() && !Arrays.equals(measured, values))) {
        batch.log(curve, FILLED, "Its first missing value is at " + gap + ".");
      }
    }
    if (!fault.isEmpty() && !keeps(curve, values, fault)) {
      return null;
    }
    if (regridding.method() == Regridding.Method.RESAMPLE
        && !(inRange.length == x.length
            && Interpolation.contains(curve.x(), x)
            && (!grid.isSurface() || Interpolation.contains(curve.y(), y)))) {
      batch.log(
          curve,
          "resampled",
          "It has %s where the common grid has %s."
              .formatted(Text.count(inRange.length, "point"), x.length));
    }
    return values;
  }

  private boolean keepsIncomplete() {
    return batch.settings.keepsGaps() || batch.settings.keepsAll();
  }

  /** Deals with an incomplete curve, and says whether it stays. */
  private boolean keeps(RawCurve curve, double[] values, String fault) {
    if (batch.settings.keepsGaps() && Arrays.stream(values).anyMatch(Double::isFinite)) {
      if (Gaps.first(values) >= 0) {
        batch.log(curve, KEPT, fault);
      }
      return true;
    }
    IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).forEach(seen::set);
    giveUp(curve, fault, batch);
    if (batch.settings.smoothing().method() != Smoothing.Method.NONE) {
      Arrays.fill(values, Double.NaN);
    }
    return batch.settings.keepsAll();
  }

  /** Points that a curve lacks altogether are gaps too, unless it is resampled. */
  private double[] measured(RawCurve curve) {
    double[] values = Interpolation.onto(grid, curve, curve.values());
    if (regridding.method() == Regridding.Method.NONE) {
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

  /** The place of a missing value, also of one that falls between the grid's points; or "". */
  private String firstGap(double[] values, RawCurve curve, double[] inRange) {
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

  private Grid ownGrid(RawCurve curve) {
    Axis first = Axis.of(curve.x());
    return grid.isSurface() ? Grid.surface(first, Axis.of(curve.y())) : Grid.of(first);
  }
}
