package org.fdaconf.analysis.prepare;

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

  private Placing() {}

  static void apply(Batch batch, Progress progress) {
    Regridding regridding = batch.settings.regridding();
    batch.curves().replaceAll(curve -> placed(curve, batch, progress));
    batch.requireAnyPlaced();
    batch.notes.addIfAny(TRIMMED, batch.logged("trimmed"));
    if (regridding.origin() == Regridding.Origin.CURVE_START) {
      batch.dimensions.set(0, Dimension.named(batch.dimensions.get(0).name()));
      batch.notes.addIfAny(SHIFTED, batch.logged("shifted"));
    }
  }

  /** Without positions if too little of it is there. */
  private static RawCurve placed(RawCurve read, Batch batch, Progress progress) {
    progress.report(0);
    RawCurve curve = read.trimmed();
    if (curve.x().length < 2 || (batch.dimensions.size() == 2 && curve.y().length < 2)) {
      OntoGrid.giveUp(curve, "It has values at fewer than 2 positions.", batch);
      return curve.with(new double[0], curve.y(), new double[0]);
    }
    Regridding regridding = batch.settings.regridding();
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
    if (curve.x().length < read.x().length) {
      batch.log(curve, "trimmed", "Empty cells at its ends are taken as padding. " + extent);
    }
    if (regridding.method() == Regridding.Method.NORMALISE_TIME) {
      batch.log(curve, "time-normalised", extent);
      return curve.mapPositions(position -> 100 * (position - start) / (end - start));
    }
    if (regridding.origin() == Regridding.Origin.CURVE_START && start != 0) {
      batch.log(curve, "shifted", extent);
      return curve.mapPositions(position -> position - start);
    }
    return curve;
  }
}
