package org.fdaconf.core.internal.band;

import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.distribution.TwoSided;

/** One t interval at each point. */
public final class PointwiseBand implements BandMethod {
  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    TwoSided t = TwoSided.of(estimate.degreesOfFreedom());
    return Widths.of(level -> BandMethod.standardErrors(estimate, t.quantile(Math.log1p(-level))));
  }
}
