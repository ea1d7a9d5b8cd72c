package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.factorial.Arrangement.Unit;
import org.fdaconf.core.linalg.Vectors;

/**
 * A covariate as the subjects' means, centred, and each repeated cell's deviation from them.
 *
 * @param rounding a smaller part is no variation
 */
record SplitCovariate(
    Labels.Covariate given, double[] means, double[][] deviations, double rounding) {
  static SplitCovariate of(Labels.Covariate covariate, Arrangement design, List<Unit> units) {
    double[] means = new double[units.size()];
    double[][] deviations = new double[units.size()][];
    for (int i = 0; i < means.length; i++) {
      List<List<double[]>> trials = new ArrayList<>();
      IntStream.range(0, design.repeated.cells()).forEach(cell -> trials.add(new ArrayList<>()));
      for (int curve : units.get(i).curves()) {
        trials.get(design.repeated.cellOf(curve)).add(new double[] {covariate.values()[curve]});
      }
      List<double[]> cells = trials.stream().map(Subjects::mean).toList();
      double mean = Subjects.mean(cells)[0];
      means[i] = mean;
      deviations[i] = cells.stream().mapToDouble(cell -> cell[0] - mean).toArray();
    }
    double centre = Arrays.stream(means).average().orElseThrow();
    Arrays.setAll(means, i -> means[i] - centre);
    var split =
        new SplitCovariate(
            covariate, means, deviations, 64 * Math.ulp(Vectors.largest(covariate.values())));
    if (split.between().isEmpty() && Arrays.stream(deviations).noneMatch(split::varies)) {
      throw DesignFaults.constant(
          covariate.name(), Arrays.stream(covariate.values()).distinct().count() > 1);
    }
    return split;
  }

  /** Its part that tells subjects apart, if any. */
  Optional<double[]> between() {
    return Optional.of(means).filter(this::varies);
  }

  /** Its part in some weighted sums over each subject's repeated cells, if any. */
  Optional<double[]> within(List<double[]> sums) {
    double[] values = new double[means.length * sums.size()];
    Arrays.setAll(
        values, row -> Vectors.dot(sums.get(row % sums.size()), deviations[row / sums.size()]));
    return Optional.of(values).filter(this::varies);
  }

  private boolean varies(double[] values) {
    return Vectors.largest(values) > rounding;
  }
}
