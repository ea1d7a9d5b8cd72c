package org.fdaconf.analysis.prepare;

import java.util.DoubleSummaryStatistics;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** Brings each curve's positions into the units of the common grid. */
final class Placing {
  private static final NoteKind TRIMMED =
      NoteKind.warning("ends-trimmed", "{count curve} with empty cells cut off an end: {names}.");
  private static final NoteKind SHIFTED =
      NoteKind.information("shifted", "Positions were counted from each curve's first value.")
          .method();

  private static final NoteKind UNLIKE_LENGTHS =
      NoteKind.warning(
              "unlike-lengths",
              "The curves last from %s to %s, and normalising time stretches them all to one length. That erases differences in duration and in speed, as of growth.")
          .remedy(
              "Unless each is one whole cycle or movement, resample them and keep their gaps (--resample --missing keep).");

  /** Strides and other cycles of one kind hardly differ by more. */
  private static final double LIKE_LENGTHS = 2;

  private Placing() {}

  static void apply(Batch batch, Progress progress) {
    Regridding regridding = batch.settings.regridding();
    if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      warnOfLengths(batch);
    }
    batch.curves().replaceAll(curve -> placed(curve, batch, progress));
    batch.requireAnyPlaced();
    batch.notes.addIfAny(TRIMMED, batch.logged("trimmed"));
    if (regridding.origin() == Regridding.Origin.CURVE_START) {
      batch.dimensions.set(0, Dimension.named(batch.dimensions.get(0).name()));
      batch.notes.addIfAny(SHIFTED, batch.logged("shifted"));
    }
  }

  private static void warnOfLengths(Batch batch) {
    DoubleSummaryStatistics lengths =
        batch.curves().stream()
            .map(RawCurve::trimmed)
            .filter(curve -> curve.x().length > 1)
            .mapToDouble(curve -> curve.end(0) - curve.x()[0])
            .summaryStatistics();
    if (lengths.getMax() > LIKE_LENGTHS * lengths.getMin()) {
      batch.notes.add(
          UNLIKE_LENGTHS.with(Text.number(lengths.getMin(), 4), Text.number(lengths.getMax(), 4)));
    }
  }

  /** Without positions if too little of it is there. */
  private static RawCurve placed(RawCurve read, Batch batch, Progress progress) {
    progress.report(0);
    RawCurve curve = read.trimmed();
    Regridding regridding = batch.settings.regridding();
    boolean endsAreGaps =
        batch.settings.keepsGaps() && regridding.method() != Regridding.Method.NORMALISE_TIME;
    if (curve.x().length < (endsAreGaps ? 1 : 2)
        || (batch.dimensions.size() == 2 && curve.y().length < 2)) {
      OntoGrid.giveUp(curve, "It has values at fewer than 2 positions.", batch);
      return curve.with(new double[0], curve.y(), new double[0]);
    }
    if (regridding.keepsPositions()) {
      return read;
    }
    Dimension dimension = batch.dimensions.get(0);
    double start = curve.x()[0];
    double end = curve.end(0);
    String extent =
        "It has %s from %s to %s."
            .formatted(
                Text.count(curve.x().length, "point"),
                dimension.describe(start),
                dimension.describe(end));
    if (curve.x().length < read.x().length && !endsAreGaps) {
      batch.log(curve, "trimmed", "Empty cells at its ends are taken as padding. " + extent);
    }
    if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      batch.log(curve, "time-normalised", extent);
      return curve.mapPositions(
          position -> 100 * (position - start) / (end - start), 100 / (end - start));
    }
    if (regridding.origin() == Regridding.Origin.CURVE_START && start != 0) {
      batch.log(curve, "shifted", extent);
      return curve.mapPositions(position -> position - start, 1);
    }
    return curve;
  }
}
