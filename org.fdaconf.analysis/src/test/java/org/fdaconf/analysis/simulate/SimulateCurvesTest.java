package org.fdaconf.analysis.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.simulate.SimulateCurves.Groups;
import org.fdaconf.analysis.simulate.SimulateCurves.Settings;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Samples;
import org.fdaconf.core.simulation.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds on sample moments are four standard errors. */
class SimulateCurvesTest {
  private static final Groups MANY = new Groups(Samples.TWO, 4_000, 4_000, 2);

  /**
   * At t = 0.45 the polynomial is 0.406873125 and the peak is 0.5; at 0.35 the peak's foot is −0.5.
   */
  @ParameterizedTest
  @CsvSource({
    "POLYNOMIAL, SHIFT, 4, 1.106873125, 0.406873125",
    "POLYNOMIAL, SCALE, 4, 0.6916843125, 0.406873125",
    "PEAK, LOCAL_SHIFT, 4, 1.2, 0.5",
    "PEAK, LOCAL_SHIFT, 3, 0.2, 0",
    "ZERO, LOCAL_SHIFT, 2, 0, 0"
  })
  void meansFollowThePapersFormulas(
      MeanCurve mean, Alternative alternative, int point, double inA, double inB) {
    var quiet = new MaternProcess(1.5, 1e-30, 1, 1, 10);
    var pair = new Groups(Samples.TWO, 1, 1, 1);
    Table table =
        table(null, new Settings(quiet, mean, alternative, 0.7, pair, Scores.GAUSSIAN, 0, 1));
    assertThat(at(table, "A", point).getMean()).isCloseTo(inA, within(1e-12));
    assertThat(at(table, "B", point).getMean()).isCloseTo(inB, within(1e-12));
  }

  @Test
  void groupsHaveTheirSpreadAroundTheOffset() {
    Table table =
        table(null, settings(new MaternProcess(0.5, 1, 1, 1, 5), MANY, Scores.GAUSSIAN, 1e9, 1));
    assertThat(at(table, "A", 4).getMean()).isCloseTo(1e9, within(0.064));
    assertThat(at(table, "A", 4).getStandardDeviation()).isCloseTo(1, within(0.045));
    assertThat(at(table, "B", 4).getStandardDeviation()).isCloseTo(2, within(0.09));
  }

  /** With a huge range there is one component, and each value is one exponential score. */
  @Test
  void skewedScoresAreCentredExponentials() {
    Table table =
        table(null, settings(new MaternProcess(1.5, 1, 1e6, 1, 3), MANY, Scores.SKEWED, 0, 1));
    DescriptiveStatistics values = at(table, "A", 1);
    assertThat(values.getMean()).isCloseTo(0, within(0.064));
    assertThat(values.getMin()).isCloseTo(-1, within(0.01));
    assertThat(values.getPercentile(50)).isCloseTo(Math.log(2) - 1, within(0.064));
  }

  /** Both groups have the variances 1 and 4 at the two points. */
  @Test
  void anEstimateGivesItsGroupMeansAndOneCurvesSpread() {
    Grid grid = Grid.of(Axis.of(2, 7).withName("Age"));
    Curves a = Curves.of(grid, new double[][] {{9, 0}, {10, 4}, {11, 2}});
    Curves b = Curves.of(grid, new double[][] {{4, 9}, {5, 5}, {6, 7}});
    Table table =
        table(
            Estimate.of(Design.twoSample(a, b)),
            settings(MaternProcess.DEFAULTS, MANY, Scores.GAUSSIAN, 0, 1));
    assertThat(CurveColumns.of(table.columns(), List.of(), Set.of()).grid()).isEqualTo(grid);
    assertThat(at(table, "A", 0).getMean()).isCloseTo(10, within(0.064));
    assertThat(at(table, "B", 1).getMean()).isCloseTo(7, within(0.26));
    assertThat(at(table, "A", 0).getStandardDeviation()).isCloseTo(1, within(0.045));
    assertThat(at(table, "A", 1).getStandardDeviation()).isCloseTo(2, within(0.09));
  }

  @Test
  void theSeedAloneFixesEachCurve() {
    double[] few = values(3, 5, "B");
    assertThat(values(8, 5, "B")).startsWith(few).doesNotContain(values(3, 5, "A"));
    assertThat(values(3, 6, "B")).doesNotContain(few);
  }

  /** A step of the rough process over a gap h has the variance 2σ²(1 − e⁻ʰ). */
  @Test
  void hugeTablesAreComputedRowByRow() {
    int points = 100_000;
    var groups = new Groups(Samples.ONE, 2_000_000, 0, 0);
    var table =
        (CurveTable)
            table(
                null,
                settings(new MaternProcess(0.5, 1, 1, 1, points), groups, Scores.GAUSSIAN, 0, 1));
    double[] last = table.curves().apply(table.rowCount() - 1).values();
    double squaredSteps =
        IntStream.range(1, points).mapToDouble(i -> Math.pow(last[i] - last[i - 1], 2)).sum();
    assertThat(squaredSteps).isCloseTo(2, within(0.036));
  }

  @Test
  void refusesWithTheRemedy() {
    var wide = new MaternProcess(1.5, 1, 1, 1, 100_000);
    assertThatThrownBy(
            () -> SimulateCurves.columns(null, settings(wide, MANY, Scores.GAUSSIAN, 0, 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("smoothness 0.5");
    assertThatThrownBy(() -> new MaternProcess(Double.NaN, 1, 1, 1, 10))
        .hasMessageContaining("The smoothness is NaN");
    assertThatThrownBy(() -> new Groups(Samples.TWO, 5, 0, 1)).hasMessageContaining("group B is 0");
  }

  private static double[] values(int curves, long seed, String group) {
    var groups = new Groups(Samples.TWO, curves, curves, 1);
    var process = new MaternProcess(0.8, 1, 1, 1, 4);
    return at(table(null, settings(process, groups, Scores.GAUSSIAN, 0, seed)), group, 0)
        .getValues();
  }

  private static Settings settings(
      MaternProcess process, Groups groups, Scores scores, double offset, long seed) {
    return new Settings(
        process, MeanCurve.ZERO, Alternative.SHIFT, 0, groups, scores, offset, seed);
  }

  private static Table table(Estimate estimate, Settings settings) {
    return SimulateCurves.run(estimate, settings, Progress.NONE).curves();
  }

  private static DescriptiveStatistics at(Table table, String group, int point) {
    List<Double> values = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (group.equals(row.text(0))) {
            values.add(row.number(1 + point));
          }
        });
    return new DescriptiveStatistics(values.stream().mapToDouble(value -> value).toArray());
  }
}
