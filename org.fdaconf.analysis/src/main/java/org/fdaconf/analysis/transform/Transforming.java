package org.fdaconf.analysis.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.prepare.Batch;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.prepare.Stage;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** The stage of preparation that carries out the transformation at a place of the list. */
public record Transforming(Transformation step, int place) implements Stage {
  private static final NoteKind DONE = NoteKind.information("transformed", "%s").method();
  private static final NoteKind EMPTIED =
      NoteKind.warning("curves-not-transformed", "{count curve} left out for %s: {names}.")
          .exclusion();
  private static final NoteKind SHORTENED =
      NoteKind.warning("values-not-transformed", "{count curve} lost values for %s: {names}.")
          .exclusion();
  private static final NoteKind PARTIAL =
      NoteKind.warning(
          "scaled-with-gaps",
          "{count curve} with gaps could be scaled only by the values that are there: {names}.");

  /** The columns that the steps read, and that are therefore no points of the curves. */
  public static List<String> columns(List<Transformation> steps) {
    return steps.stream()
        .flatMap(step -> step instanceof PerColumn per ? Stream.of(per.column()) : Stream.empty())
        .toList();
  }

  public static List<Transforming> of(List<Transformation> steps) {
    return IntStream.range(0, steps.size())
        .mapToObj(i -> new Transforming(steps.get(i), i))
        .toList();
  }

  @Override
  public void apply(Batch batch, Progress progress) {
    Grid grid = batch.grid();
    Consumer<RawCurve> action = step.on(grid, batch.carried());
    List<RawCurve> kept = new ArrayList<>();
    List<String> emptied = new ArrayList<>();
    List<String> shortened = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    for (RawCurve curve : batch.curves()) {
      progress.report((double) kept.size() / batch.curves().size());
      long before = Series.extent(curve.values()).getCount();
      if (before > 0) {
        action.accept(curve);
      }
      requireFinite(curve);
      long after = Series.extent(curve.values()).getCount();
      if (after == 0 && !batch.settings.keepsAll()) {
        emptied.add(curve.name());
        batch.log(curve, "dropped", "It has " + step.lost() + ".");
        continue;
      }
      kept.add(curve);
      if (after < before) {
        shortened.add(curve.name());
        batch.log(curve, "lost values", "It has " + step.lost() + ".");
      } else if (before > 0 && before < grid.size() && step.needsWholeCurve()) {
        partial.add(curve.name());
      }
    }
    if (kept.isEmpty()) {
      throw new InvalidInputException(
          "No curve is left, because each has %s. Change that step, or fill the gaps first (--max-gap)."
              .formatted(step.lost()));
    }
    batch.curves().clear();
    batch.curves().addAll(kept);
    batch.changeUnits(unit -> step.unit(unit, grid));
    // The place keeps a step that is taken twice from counting as one note.
    batch
        .notes
        .add(DONE.about(List.of("step " + (place + 1))).with(step.words(grid)))
        .addIfAny(EMPTIED, emptied, step.lost())
        .addIfAny(SHORTENED, shortened, step.lost())
        .addIfAny(PARTIAL, partial);
  }

  private static void requireFinite(RawCurve curve) {
    if (Arrays.stream(curve.values()).anyMatch(Double::isInfinite)) {
      throw new InvalidInputException(
          "The curve %s becomes too large to compute with. Use other units."
              .formatted(Text.quote(curve.name())));
    }
  }
}
