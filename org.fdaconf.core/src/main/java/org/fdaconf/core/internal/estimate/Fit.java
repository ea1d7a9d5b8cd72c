package org.fdaconf.core.internal.estimate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Hidden;
import org.jspecify.annotations.Nullable;

/**
 * The content of an {@link org.fdaconf.core.Estimate}. Its arrays are shared and never changed.
 *
 * @param residuals one sample for each covariance that was estimated. Computed on request, since
 *     only Bt needs them; null without the curves
 */
public record Fit(
    Grid grid,
    double[] centre,
    Spectrum spectrum,
    OptionalDouble degreesOfFreedom,
    Origin origin,
    @Nullable Supplier<List<double[][]>> residuals) {

  public static final Hidden<Estimate, Fit> BEHIND = new Hidden<>();

  public static Fit of(Estimate estimate) {
    return BEHIND.of(estimate);
  }

  public Fit with(Origin newOrigin) {
    return new Fit(grid, centre, spectrum, degreesOfFreedom, newOrigin, residuals);
  }

  /** On known eigenfunctions. The residuals go, since they no longer give this covariance. */
  public Fit along(Spectrum known) {
    Origin described =
        origin.withText(
            origin.label(), origin.description() + ", on known eigenfunctions", origin.warnings());
    return new Fit(grid, centre, spectrum.along(known, grid), degreesOfFreedom, described, null);
  }
}
