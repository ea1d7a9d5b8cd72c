package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.internal.model.LinearModel;

/**
 * What an estimate keeps of its curves, for the methods that resample.
 *
 * @param samples the residuals, in one sample for each covariance that was estimated
 * @param layout empty only for a regression that release 1.0.0 stored
 */
public record KeptCurves(List<double[][]> samples, Optional<Layout> layout) {
  /**
   * The design, with an entry for each residual, the samples one after another.
   *
   * @param cells each curve's group, from 0
   * @param covariates with the groups' indicators, they span the design
   * @param weights θ̂ is the sum of the curves times these
   * @param order the entries in the order in which a comparison of the same curves gives out signs
   */
  public record Layout(int[] cells, double[][] covariates, double[] weights, int[] order) {
    public LinearModel model() {
      return new LinearModel(cells, covariates);
    }
  }

  /** Release 1.0.0 stored no layout, but that of one or two means follows from their groups. */
  public static KeptCurves ofRelease1(List<double[][]> samples, List<GroupMean> groups, double df) {
    int count = samples.stream().mapToInt(sample -> sample.length).sum();
    if (groups.isEmpty()) {
      return new KeptCurves(samples, Optional.empty());
    }
    int first = samples.size() == 1 && df == count - 1 ? count : groups.get(0).count();
    int[] order = IntStream.range(0, count).toArray();
    int[] cells = Arrays.stream(order).map(i -> i < first ? 0 : 1).toArray();
    double[] weights =
        Arrays.stream(cells)
            .mapToDouble(c -> c == 0 ? 1.0 / first : -1.0 / (count - first))
            .toArray();
    return new KeptCurves(samples, Optional.of(new Layout(cells, new double[0][], weights, order)));
  }

  public double[][] residuals() {
    return samples.stream().flatMap(Arrays::stream).toArray(double[][]::new);
  }

  /** How many residuals each point has. One that was not seen is NaN. */
  public int[] counts() {
    return counts(residuals());
  }

  public static int[] counts(double[][] curves) {
    int[] counts = new int[curves[0].length];
    for (double[] curve : curves) {
      for (int t = 0; t < counts.length; t++) {
        counts[t] += Double.isNaN(curve[t]) ? 0 : 1;
      }
    }
    return counts;
  }

  /** Residuals with one covariance, and each one's weight in θ̂. */
  public record Stratum(double[][] residuals, double[] weights) {}

  /** One for each sample. */
  public List<Stratum> strata(Layout known) {
    Stratum[] strata = new Stratum[samples.size()];
    int start = 0;
    for (int k = 0; k < strata.length; k++) {
      int end = start + samples.get(k).length;
      strata[k] = new Stratum(samples.get(k), Arrays.copyOfRange(known.weights(), start, end));
      start = end;
    }
    return List.of(strata);
  }
}
