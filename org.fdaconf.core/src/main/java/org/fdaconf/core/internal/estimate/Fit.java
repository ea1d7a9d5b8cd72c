package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Hidden;
import org.jspecify.annotations.Nullable;

/**
 * The content of an {@link org.fdaconf.core.Estimate}. Its arrays are shared and never changed.
 *
 * @param kept computed on request, since only the methods that resample need it; null without the
 *     curves
 */
public record Fit(
    Grid grid,
    double[] centre,
    Spectrum spectrum,
    OptionalDouble degreesOfFreedom,
    Origin origin,
    @Nullable Supplier<KeptCurves> kept) {

  public static final Hidden<Estimate, Fit> BEHIND = new Hidden<>();

  public static final NoteKind ON_KNOWN_EIGENFUNCTIONS =
      NoteKind.information(
              "known-eigenfunctions",
              "The eigenfunctions were taken as known, and only their eigenvalues were estimated.")
          .method();

  public static Fit of(Estimate estimate) {
    return BEHIND.of(estimate);
  }

  /** Whether the curves and their design are known. Only a stored fit can lack just the design. */
  public boolean canResample() {
    return kept instanceof CurveKeeper || (kept != null && kept.get().layout().isPresent());
  }

  /** How many curves each point rests on; all, unless the kept ones have gaps. */
  public int[] observed() {
    if (kept == null || kept instanceof CurveKeeper) {
      return IntStream.range(0, centre.length).map(point -> origin.curveCount()).toArray();
    }
    double[][] residuals = kept.get().residuals();
    return Arrays.stream(KeptCurves.counts(residuals))
        .map(count -> count * (origin.curveCount() / residuals.length))
        .toArray();
  }

  public Fit with(Origin newOrigin) {
    return new Fit(grid, centre, spectrum, degreesOfFreedom, newOrigin, kept);
  }

  /** On known eigenfunctions. The residuals go, since they no longer give this covariance. */
  public Fit along(Spectrum known) {
    Origin described =
        origin.withText(
            origin.label(),
            origin.description() + ", on known eigenfunctions",
            new Notes().addAll(origin.notes()).add(ON_KNOWN_EIGENFUNCTIONS.with()).list());
    return new Fit(grid, centre, spectrum.along(known, grid), degreesOfFreedom, described, null);
  }
}
