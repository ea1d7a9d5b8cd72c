package org.fdaconf.core;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fdaconf.core.testing.Samples;

/** Samples of 24 Gaussian curves of mean 0 that every region and every band must cope with. */
enum HardCase {
  /** One shape that falls from 1e9 to 1, over white noise of size 1. */
  MIXED_SCALES(30, (t, shared, own) -> Math.pow(1e9, 1 - t / 22.0) * shared + own),
  /** Independent points, so that eigenvalues lie on both sides of the cut and close to it. */
  GRADED_SCALES(20, (t, shared, own) -> Math.pow(1e-9, t / 19.0) * own),
  ONE_LOUD_POINT(30, (t, shared, own) -> t == 7 ? 1e9 * own : shared + own),
  ONE_QUIET_POINT(12, (t, shared, own) -> t == 7 ? 1e-9 * own : shared + own),
  CONSTANT_POINTS(12, (t, shared, own) -> t % 4 == 0 ? 0 : shared + own),
  ONE_VARYING_POINT(5, (t, shared, own) -> t == 2 ? own : 0),
  RANK_ONE(12, (t, shared, own) -> (t - 4.5) * shared),
  MORE_POINTS_THAN_CURVES(120, (t, shared, own) -> shared + own),
  TINY_UNITS(12, (t, shared, own) -> 1e-50 * (shared + own)),
  HUGE_UNITS(12, (t, shared, own) -> 1e50 * (shared + own));

  static final int CURVES = 24;

  /** A curve's value at point t, from its one shared score and the point's own. */
  private interface Value {
    double at(int t, double shared, double own);
  }

  private final int points;
  private final Value value;

  HardCase(int points, Value value) {
    this.points = points;
    this.value = value;
  }

  Grid grid() {
    return Grid.of(Samples.evenPositions(points));
  }

  double[][] curves(long seed) {
    var random = new SplittableRandom(seed);
    double[][] curves = new double[CURVES][points];
    for (double[] curve : curves) {
      double shared = random.nextGaussian();
      Arrays.setAll(curve, t -> value.at(t, shared, random.nextGaussian()));
    }
    return curves;
  }

  Estimate estimate(long seed) {
    return Estimate.of(Design.oneSample(Curves.of(grid(), curves(seed))));
  }
}
