package org.fdaconf.core.internal.band;

import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Spectrum;

/** Degras' band Bs, from Gaussian curves with the estimate's covariance. */
public final class GaussianBand extends SimulatedBand {
  @Override
  double[] maxima(Estimate estimate, Side side, Draws draws, Progress progress) {
    Spectrum spectrum = Fit.of(estimate).spectrum();
    return SimulatedMaxima.gaussian(
        spectrum.eigenvalues(),
        spectrum.eigenfunctions(),
        spectrum.standardError(),
        side,
        draws,
        progress);
  }
}
