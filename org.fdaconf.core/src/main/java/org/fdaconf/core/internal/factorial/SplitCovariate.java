package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.factorial.Arrangement.Unit;
import org.fdaconf.core.linalg.Vectors;

/**
 * A covariate's column as the subjects' means, centred, and each repeated cell's deviation from
 * them.
 *
 * @param rounding a smaller part is no variation
 */
record SplitCovariate(
    CodedCovariate given, int column, double[] means, double[][] deviations, double rounding) {
  /** One for each of the covariate's columns. */
  static List<SplitCovariate> of(CodedCovariate covariate, Arrangement design, List<Unit> units) {
    return IntStream.range(0, covariate.columns().size())
        .mapToObj(column -> of(covariate, column, design, units))
        .toList();
  }

  private static SplitCovariate of(
      CodedCovariate covariate, int column, Arrangement design, List<Unit> units) {
    double[] values = covariate.columns().get(column);
    double[] means = new double[units.size()];
    double[][] deviations = new double[units.size()][];
    for (int i = 0; i < means.length; i++) {
      List<List<double[]>> trials = new ArrayList<>();
      IntStream.range(0, design.repeated.cells()).forEach(cell -> trials.add(new ArrayList<>()));
      for (int curve : units.get(i).curves()) {
        trials.get(design.repeated.cellOf(curve)).add(new double[] {values[curve]});
      }
      List<double[]> cells = trials.stream().map(Subjects::mean).toList();
      double mean = Subjects.mean(cells.stream().filter(cell -> cell.length > 0).toList())[0];
      means[i] = mean;
      deviations[i] =
          cells.stream().mapToDouble(cell -> cell.length > 0 ? cell[0] - mean : 0).toArray();
    }
    double centre = Arrays.stream(means).average().orElseThrow();
    Arrays.setAll(means, i -> means[i] - centre);
    return new SplitCovariate(
        covariate, column, means, deviations, 64 * Math.ulp(Vectors.largest(values)));
  }

  /** Its part that tells subjects apart, if any. */
  Optional<double[]> between() {
    return Optional.of(means).filter(this::exceedsRounding);
  }

  /** Its part in some weighted sums over each subject's repeated cells, if any. */
  Optional<double[]> within(List<double[]> sums) {
    double[] values = new double[means.length * sums.size()];
    Arrays.setAll(
        values, row -> Vectors.dot(sums.get(row % sums.size()), deviations[row / sums.size()]));
    return Optional.of(values).filter(this::exceedsRounding);
  }

  /** One of its two parts in these rows; all 0 if it has none. */
  double[] at(List<RowDesign.Entry> rows, Regressor.Kind kind) {
    double[] values =
        rows.stream()
            .mapToDouble(
                r ->
                    kind == Regressor.Kind.SUBJECTS
                        ? means[r.subject()]
                        : deviations[r.subject()][r.visit()])
            .toArray();
    return exceedsRounding(values) ? values : new double[values.length];
  }

  boolean varies() {
    return between().isPresent() || Arrays.stream(deviations).anyMatch(this::exceedsRounding);
  }

  private boolean exceedsRounding(double[] values) {
    return Vectors.largest(values) > rounding;
  }
}
