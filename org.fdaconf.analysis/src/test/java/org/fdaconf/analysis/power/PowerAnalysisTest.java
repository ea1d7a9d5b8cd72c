package org.fdaconf.analysis.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.fdaconf.analysis.power.PowerAnalysis.Layout;
import org.fdaconf.analysis.power.PowerAnalysis.Methods;
import org.fdaconf.analysis.power.PowerAnalysis.Plan;
import org.fdaconf.analysis.power.PowerAnalysis.Result;
import org.fdaconf.analysis.power.PowerAnalysis.Settings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerAnalysisTest {
  private static final Grid GRID = Grid.of(1, 2);

  /** Flat curves of mean ½ and variance 1. With one component, Rzs is Student's t test. */
  private static final Curves FLAT = flat(-0.5, 0.5, 1.5);

  private static final Estimate PILOT = Estimate.of(Design.oneSample(FLAT));

  /**
   * The paper's power of Enorm, Ec, Rzs and Bs, from 10,000 samples and to two decimals. The bound
   * is that rounding, and three Monte Carlo errors of the difference.
   */
  @ParameterizedTest
  @CsvSource({
    "25, 0.5, SHIFT, 0.1, 0.63, 0.64, 0.55, 0.66",
    "25, 1.5, SCALE, 0.12, 0.37, 0.62, 0.53, 0.59",
    "25, 1.5, LOCAL_SHIFT, 0.04, 0.06, 0.17, 0.62, 0.13",
    "100, 0.5, LOCAL_SHIFT, 0.03, 0.08, 0.47, 0.45, 0.17"
  })
  void givesThePapersPower(
      int size,
      double nu,
      Effect.Source source,
      double delta,
      double enorm,
      double ec,
      double rzs,
      double bs) {
    var methods =
        new Methods(
            List.of(RegionType.ENORM, RegionType.EC, RegionType.RZS),
            List.of(BandType.BS),
            RegionOptions.DEFAULTS.withComponents(Components.share(0.999)),
            Draws.defaults().withCount(499));
    int repetitions = size > 25 ? 600 : 1_500;
    // No size is sought: the search may go neither above this one nor, at this target, below.
    var plan = new Plan(Layout.ONE_SAMPLE, List.of(size), 0.999, size);
    var settings =
        new Settings(
            MaternProcess.ofPaper(nu, 1),
            new Effect(source, 1, delta),
            plan,
            methods,
            Scores.GAUSSIAN,
            repetitions,
            1);
    Table table = PowerAnalysis.run(null, null, settings, Progress.NONE).power();
    double[] paper = {enorm, ec, rzs, bs};
    for (int m = 0; m < paper.length; m++) {
      double error = Math.sqrt(paper[m] * (1 - paper[m]) * (1.0 / repetitions + 1e-4));
      assertThat(column(table, "Power")[m]).isCloseTo(paper[m], within(0.005 + 3 * error));
    }
  }

  /** SciPy's noncentral t: at d = ½, 20 curves have the power 0.5645, and 80% takes 34. */
  @Test
  void oneComponentHasThePowerOfTheTTest() {
    Result result = run(PILOT, null, Effect.DEFAULTS, List.of(20), 4_000);
    assertThat(column(result.power(), "Power")[0]).isCloseTo(0.5645, within(0.024));
    assertThat(column(result.power(), "Monte Carlo error")[0]).isCloseTo(0.0078, within(1e-4));
    assertThat(column(result.power(), "Type I error")[0]).isCloseTo(0.05, within(0.01));
    assertThat(column(result.sampleSizes(), "Curves per group")[0]).isBetween(32.0, 36.0);
    assertThat(column(result.sampleSizes(), "Curves per group, lower")[0]).isBetween(31.0, 34.0);
    assertThat(column(result.sampleSizes(), "Curves per group, upper")[0]).isBetween(34.0, 37.0);
    assertThat(Wording.warnings(result.notes())).singleElement().asString().contains("overstate");
  }

  /** On flat curves Eflip is the sign-flip t test, whose power is all but the t test's 0.5645. */
  @Test
  void plansForTheResampledTest() {
    var methods =
        new Methods(
            List.of(RegionType.EFLIP),
            List.of(),
            RegionOptions.DEFAULTS,
            Draws.defaults().withCount(399));
    var plan = new Plan(Layout.AUTOMATIC, List.of(20), 0.999, 20);
    var settings =
        new Settings(
            MaternProcess.DEFAULTS, Effect.DEFAULTS, plan, methods, Scores.GAUSSIAN, 1_000, 1);
    Table power = PowerAnalysis.run(PILOT, null, settings, Progress.NONE).power();

    assertThat(column(power, "Power")[0]).isCloseTo(0.5645, within(0.047));
    assertThat(column(power, "Type I error")[0]).isCloseTo(0.05, within(0.021));
  }

  /** The same for two groups takes 64 each; as pairs, whose differences are those curves, 34. */
  @Test
  void thePilotsDesignIsKept() {
    Estimate independent = Estimate.of(Design.twoSample(FLAT, flat(-1, 0, 1)));
    Table sizes = run(independent, null, Effect.DEFAULTS, List.of(200), 2_000).sampleSizes();
    assertThat(column(sizes, "Curves in all")[0]).isCloseTo(128, within(9.0));
    Estimate paired = Estimate.of(Design.paired(FLAT, flat(0, 0, 0)));
    sizes = run(paired, null, Effect.DEFAULTS, List.of(30), 2_000).sampleSizes();
    assertThat(column(sizes, "Curves in all")[0]).isCloseTo(34, within(3.0));
  }

  @Test
  void eachRowOfATableIsAnEffect() {
    Table effects = effects(new Object[] {"flat", 0.25, 0.25}, new Object[] {"tilt", 1.0, -1.0});
    Result result =
        run(PILOT, effects, new Effect(Effect.Source.AUTOMATIC, 2, 0), List.of(20), 500);
    assertThat(column(result.power(), "Power")[0]).isCloseTo(0.5645, within(0.067));
    assertThat(column(result.sampleSizes(), "Curves per group")[1]).isNaN();
    assertThat(Wording.warnings(result.notes()))
        .anyMatch(text -> text.contains("outside the 1 direction") && text.contains("2 × tilt"))
        .anyMatch(text -> text.contains("did not reach a power of 80% with up to 200"));
  }

  @Test
  void threadsChangeNothing() {
    LongFunction<double[]> trial = seed -> new double[] {seed < 0 ? 1 : 0, Math.sin(seed)};
    long negative = IntStream.range(0, 999).filter(i -> Scores.seedOf(7, i) < 0).count();
    double[] mean = Repetitions.mean(999, 7, trial, Progress.NONE);
    assertThat(mean[0]).isEqualTo(negative / 999.0);
    Progress stalling = fraction -> Thread.yield();
    assertThat(Repetitions.mean(999, 7, trial, stalling)).containsExactly(mean);
  }

  @Test
  void canBeCancelled() {
    Progress cancelling =
        fraction -> {
          if (fraction > 0.03) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> PowerAnalysis.run(null, null, Settings.DEFAULTS, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesWithTheRemedy() {
    assertThatThrownBy(
            () -> run(null, null, new Effect(Effect.Source.PILOT, 1, 0), List.of(9), 100))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no estimate is given");
    Table gappy = effects(new Object[] {"gappy", 1.0, null});
    assertThatThrownBy(() -> run(PILOT, gappy, Effect.DEFAULTS, List.of(9), 100))
        .hasMessageContainingAll("gappy", "no value at 2");
    assertThatThrownBy(() -> run(null, gappy, Effect.DEFAULTS, List.of(9), 100))
        .hasMessageContaining("Resample them");
    assertThatThrownBy(() -> run(PILOT, effects(), Effect.DEFAULTS, List.of(9), 100))
        .hasMessageContaining("has 0 rows");
    assertThatThrownBy(() -> run(PILOT, null, Effect.DEFAULTS, List.of(2), 100))
        .hasMessageContaining("A sample size is 2");
  }

  private static Result run(
      Estimate pilot, Table table, Effect effect, List<Integer> sizes, int repetitions) {
    var methods =
        new Methods(
            List.of(RegionType.RZS),
            List.of(),
            RegionOptions.DEFAULTS,
            Draws.defaults().withCount(999));
    var plan = new Plan(Layout.AUTOMATIC, sizes, 0.8, 200);
    var settings =
        new Settings(
            MaternProcess.DEFAULTS, effect, plan, methods, Scores.GAUSSIAN, repetitions, 1);
    return PowerAnalysis.run(pilot, table, settings, Progress.NONE);
  }

  private static Curves flat(double a, double b, double c) {
    return Curves.of(GRID, new double[][] {{a, a}, {b, b}, {c, c}});
  }

  private static Table effects(Object[]... rows) {
    return ComputedTable.of(
        List.of(Column.text("Case"), Column.number("1"), Column.number("2")), List.of(rows));
  }

  private static double[] column(Table table, String name) {
    List<Double> values = new ArrayList<>();
    table.forEachRow(row -> values.add(row.number(Table.find(table.columns(), name))));
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
