package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fdaconf.core.internal.flip.Ranks;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.Vectors;

/**
 * Tests the residuals for skew, over all groups and points at once. Each unit gets scores whose sum
 * is a third moment, and flipping their signs calibrates three statistics:
 *
 * <ul>
 *   <li>the mean skewness over the points;
 *   <li>that plus the tie between a curve's height and its roughness. Ten smooth curves are little
 *       more than ten numbers, but if they are skewed, the high ones also wiggle more;
 *   <li>the mean square of the skewness, for a skew that changes its direction.
 * </ul>
 */
final class SkewTest {
  private static final int DRAWS = 199;

  /** Further units share these signs, which is as valid and takes no memory. */
  private static final int MOST_SIGNS = 2_000;

  private final Residuals residuals;
  private final double[][] signs;

  /** Each statistic's draws, and last the sample's. */
  private final double[][] statistics = new double[3][DRAWS + 1];

  private final double[] meanSkewness;
  private final double size;
  private final double p;

  SkewTest(Residuals residuals) {
    this.residuals = residuals;
    // Always the same signs: whether curves count as skewed depends on them alone.
    var random = new SplitMix64(1L);
    signs = new double[residuals.responses.subjects()][];
    for (int unit = 0; unit < signs.length; unit++) {
      signs[unit] =
          unit < MOST_SIGNS
              ? IntStream.rangeClosed(0, DRAWS)
                  .mapToDouble(draw -> draw == DRAWS || random.nextBoolean() ? 1 : -1)
                  .toArray()
              : signs[unit - MOST_SIGNS];
    }
    meanSkewness = new double[residuals.sampled.size()];
    double largest = 0;
    for (int series = 0; series < meanSkewness.length; series++) {
      double[] skewness = add(residuals.sampled.get(series), residuals.neighbours.get(series));
      meanSkewness[series] = Arrays.stream(skewness).average().orElse(0);
      largest = Math.max(largest, Residuals.size(skewness));
    }
    size = largest;
    p = (Ranks.reachingJointly(statistics) + 1.0) / (DRAWS + 1);
  }

  double p() {
    return p;
  }

  /** The root mean square of the points' skewness, in the most skewed slot and channel. */
  double size() {
    return size;
  }

  /** Over the points of one slot and channel. */
  double mean(int slot, int channel) {
    return meanSkewness[channel * residuals.responses.rowsPerSubject() + slot];
  }

  /** One slot and channel. Returns its points' skewness. */
  private double[] add(double[][] columns, double[][] neighbours) {
    int units = signs.length;
    double[] skewness = new double[columns.length];
    double[][] cubes = new double[columns.length][units];
    double[] level = new double[units];
    double[] tie = new double[units];
    for (int t = 0; t < columns.length; t++) {
      double[] z = residuals.alike(columns[t]);
      skewness[t] = Residuals.moment(z, z, z);
      for (int i = 0; i < units; i++) {
        cubes[t][i] = Double.isNaN(z[i]) ? 0 : z[i] * (z[i] * z[i] - 3);
      }
      Vectors.add(level, 1, cubes[t]);
      addTie(tie, z, residuals.alike(neighbours[t]));
    }
    addSquares(statistics[0], level);
    double[] both = unit(level);
    Vectors.add(both, 1, unit(tie));
    addSquares(statistics[1], both);
    addSquares(statistics[2], cubes);
    return skewness;
  }

  /** Two standardised neighbours' sum and difference are uncorrelated: a height and a step. */
  private static void addTie(double[] tie, double[] here, double[] next) {
    double[] heights = here.clone();
    double[] steps = here.clone();
    Vectors.add(heights, 1, next);
    Vectors.add(steps, -1, next);
    double height = Residuals.size(heights);
    double step = Residuals.size(steps);
    for (int i = 0; i < tie.length && Math.min(height, step) > 1e-7; i++) {
      double score = heights[i] / height * (steps[i] * steps[i] / (step * step) - 1);
      tie[i] += Double.isNaN(score) ? 0 : score;
    }
  }

  private void addSquares(double[] statistic, double[]... scores) {
    double[][] sums = new double[scores.length][DRAWS + 1];
    Kernels.addProduct(
        sums,
        Arrays.stream(scores).map(SkewTest::unit).toArray(double[][]::new),
        signs,
        0,
        DRAWS + 1);
    for (double[] sum : sums) {
      Kernels.addSquares(statistic, 1, sum, sum.length);
    }
  }

  private static double[] unit(double[] scores) {
    double length = Vectors.length(scores);
    return Vectors.times(length > 1e-9 ? 1 / length : 0, scores);
  }
}
