package org.fdaconf.core.internal.band;

import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;

/** Degras' band Bs, from Gaussian curves with the estimate's covariance. */
public final class GaussianBand extends SimulatedBand {
  @Override
  double[] maxima(Estimate estimate, Side side, Draws draws, Progress progress) {
    Eigenpairs pairs = Fit.of(estimate).spectrum().eigenpairs(progress.part(0, 0.5));
    return SimulatedMaxima.gaussian(
        pairs.values(),
        pairs.functions(),
        estimate.standardError(),
        side,
        draws,
        progress.part(0.5, 1));
  }
}
