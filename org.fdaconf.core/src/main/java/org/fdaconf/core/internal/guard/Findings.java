package org.fdaconf.core.internal.guard;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;

/**
 * What the guard saw in one effect, and what it did about it.
 *
 * @param skewed whether the skew is sure, and does not cancel in the estimate
 * @param unequal whether it is also strong, and the groups differ in spread
 */
public record Findings(
    Calibration test, Calibration bands, boolean skewed, boolean unequal, boolean leverage) {
  private static final NoteKind FOR_SKEW =
      NoteKind.information(
              "guard-skew",
              "The residuals showed skew, so the results for {names} were calibrated by "
                  + Calibration.SKEW.description()
                  + ".")
          .method();
  private static final NoteKind FOR_SKEWED_CONTRASTS =
      NoteKind.information(
              "guard-skewed-contrasts",
              "Some contrasts' residuals showed skew, so the bands for {names} were calibrated by "
                  + Calibration.SKEW.description()
                  + ".")
          .method();
  private static final NoteKind FOR_FEW =
      NoteKind.information(
              "guard-slope-band",
              "The slope's band for {names} rests on few subjects, so it is the widest of three: from sign flips, from a bootstrap of the residuals, and from its test's threshold.")
          .method();
  private static final NoteKind FOR_LEVERAGE =
      NoteKind.information(
              "guard-leverage",
              "One subject carried over a quarter of the slope of {names}. It was therefore measured by the classical F, whose sign flips allow for unequal variances; its band is the widest of those from sign flips, a bootstrap of the residuals and the test's threshold.")
          .method();
  public static final NoteKind UNEQUAL =
      NoteKind.warning(
              "skew-unequal-spreads",
              "The curves are strongly skewed, and the groups seem to differ in spread. So for {names}, false findings can still be more frequent than the level promises.")
          .remedy(
              "If the values are positive, take their logarithm with Transform Curves (--transform log).");
  private static final NoteKind SKEWED =
      NoteKind.warning(
              "skewed-effect",
              "The curves are skewed in a way that does not cancel in {names}. The resampling assumes symmetry, so it can find differences that are not there far more often than %s.")
          .remedy(
              "Choose the guarded resampling (--resampling guarded), or take the logarithm with Transform Curves (--transform log).");
  private static final NoteKind LEVERAGE =
      NoteKind.warning(
              "slope-leverage",
              "One subject carries over a quarter of the slope of {names}, so sign flips can make its band far too narrow.")
          .remedy("Choose the guarded resampling (--resampling guarded).");

  /** For some effects, by name and in order. α is worded, as "5%". */
  public static List<Note> notes(Map<String, Findings> effects, String alpha) {
    Function<Predicate<Findings>, List<String>> where =
        test ->
            effects.entrySet().stream()
                .filter(e -> test.test(e.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    return new Notes()
        .addIfAny(SKEWED, where.apply(f -> f.skewed && f.bands != Calibration.SKEW), alpha)
        .addIfAny(LEVERAGE, where.apply(f -> f.leverage && f.test == Calibration.FLIPS))
        .addIfAny(UNEQUAL, where.apply(f -> f.unequal && f.test == Calibration.SKEW))
        .addIfAny(FOR_SKEW, where.apply(f -> f.test == Calibration.SKEW))
        .addIfAny(
            FOR_SKEWED_CONTRASTS,
            where.apply(f -> f.bands == Calibration.SKEW && f.test != f.bands))
        .addIfAny(FOR_LEVERAGE, where.apply(f -> f.leverage && f.test != Calibration.FLIPS))
        .addIfAny(FOR_FEW, where.apply(f -> f.bands == Calibration.LEVERAGE && !f.leverage))
        .list();
  }
}
