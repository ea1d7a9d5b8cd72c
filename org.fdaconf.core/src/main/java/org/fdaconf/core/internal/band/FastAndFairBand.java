package org.fdaconf.core.internal.band;

import java.util.Arrays;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;

/**
 * The band Bff of Liebl and Reimherr (arXiv:1910.00131).
 *
 * <p>The axis is cut into m equally long parts. The critical function u is constant on the first,
 * and goes on as a straight line over each of the others, with the slope at which
 *
 * <pre>
 * P(|T| > u at the part's start) + E(exits of |T| from the band within the part) = α / m.
 * </pre>
 *
 * The left side bounds the chance of an error in that part, so any k parts have at most αk/m.
 */
public final class FastAndFairBand implements BandMethod {
  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    if (estimate.grid().isSurface()) {
      throw new InvalidInputException(
          "The fast and fair band Bff is for curves, not surfaces. Choose BEcs, Bt or Bgkf.");
    }
    double[] standardError = estimate.standardError();
    Components.all().resolve(estimate, progress);
    return Widths.of(
        level -> {
          double[] halfWidth = criticalValues(estimate, level, options.subIntervals());
          Arrays.setAll(halfWidth, i -> halfWidth[i] * standardError[i]);
          return halfWidth;
        });
  }

  /** The multiple of the standard error at each point of a curve; 0 where nothing varies. */
  static double[] criticalValues(Estimate estimate, double level, int subIntervals) {
    return new FairCriticalValues(estimate, level, subIntervals).solve(subIntervals);
  }
}
