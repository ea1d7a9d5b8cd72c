package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fdaconf.core.linalg.Vectors;

/**
 * What the bootstrap draws from: all units' residuals, each from its group's median and over its
 * group's spread. Means would blur the sharp edge of a skewed distribution, each group's by its own
 * error.
 *
 * <p>A small sample lacks the rare large values, and most of all when its mean misleads. So the
 * standardised residuals z are bent to exp(κz) towards their long tail, with κ = smoothness × 2/√n.
 * Rough curves need less of that, since they show their large values somewhere.
 */
record Pool(Residuals residuals, SkewTest skew, double smoothness) {
  /** The least that held the level for one sample of smooth lognormal curves. */
  private static final double BEND = 2;

  /** A value for every row, with mean 0 in each slot and a root mean square near 1. */
  double[] column(int column) {
    double[][] slots = residuals.bySlot(column);
    double[] sizes = Arrays.stream(slots).mapToDouble(Residuals::size).toArray();
    double[] rows = new double[residuals.responses.model().rows()];
    for (int slot = 0; slot < slots.length; slot++) {
      if (sizes[slot] > 0) {
        double[] z = centred(filled(residuals.alike(fromMedians(slots[slot]))));
        double skewness =
            Residuals.moment(z, z, z)
                + 2 * skew.mean(slot, column % residuals.responses.channels());
        double kappa = Math.copySign(BEND * smoothness / Math.sqrt(z.length), skewness);
        double[] bent =
            kappa == 0
                ? z
                : centred(
                    Arrays.stream(z)
                        .map(value -> StrictMath.expm1(kappa * value) / kappa)
                        .toArray());
        for (int unit = 0; unit < z.length; unit++) {
          rows[unit * slots.length + slot] = bent[unit] * sizes[slot] / Vectors.largest(sizes);
        }
      }
    }
    return rows;
  }

  private double[] fromMedians(double[] values) {
    for (int[] units : residuals.groups) {
      double[] sorted =
          Residuals.known(Arrays.stream(units).mapToDouble(unit -> values[unit]).toArray());
      Arrays.sort(sorted);
      for (int i = 0; i < units.length && sorted.length > 0; i++) {
        values[units[i]] -= (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
      }
    }
    return values;
  }

  /** A unit without a value borrows one, from the same other unit for as long as that has one. */
  private static double[] filled(double[] values) {
    if (Residuals.known(values).length == 0) {
      return new double[values.length];
    }
    double[] filled = values.clone();
    for (int unit = 0; unit < values.length; unit++) {
      var lenders = new SplitMix64(unit);
      while (Double.isNaN(filled[unit])) {
        filled[unit] = values[lenders.nextInt(values.length)];
      }
    }
    return filled;
  }

  /** With mean 0 and variance 1, or all 0. */
  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).sum() / values.length;
    Arrays.setAll(values, i -> values[i] - mean);
    double size = Residuals.size(values);
    return Vectors.times(size > 1e-9 ? 1 / size : 0, values);
  }
}
