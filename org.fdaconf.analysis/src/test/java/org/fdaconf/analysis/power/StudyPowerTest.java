package org.fdaconf.analysis.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.Studies;
import org.fdaconf.core.Draws;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;

/** Expected powers come from studies that are simulated outright. */
class StudyPowerTest {
  private static final int POINTS = 8;
  private static final Roles MIXED = new Roles(List.of("arm", "visit"), "id", List.of(), "", "");

  /** Two arms at three visits. The drug's curves rise by 0.7 a visit at the first three points. */
  private static List<String> trial(int size, Random random) {
    List<String> lines = new ArrayList<>(List.of("id,arm,visit," + header()));
    for (int id = 0; id < 2 * size; id++) {
      double own = random.nextGaussian();
      for (int visit = 0; visit < 3; visit++) {
        double rise = id < size ? 0.7 * visit : 0;
        lines.add(
            "s%s,%s,v%s,".formatted(id, id < size ? "drug" : "placebo", visit)
                + values(t -> own + random.nextGaussian() + (t < 3 ? rise : 0)));
      }
    }
    return lines;
  }

  @Test
  void aMixedDesignHasThePowerOfStudiesSimulatedOutright() {
    var random = new Random(1);
    var analysis = analysis(MIXED);
    int studies = 1_000;
    double[] outright = new double[3];
    for (int study = 0; study < studies; study++) {
      List<Finding> found =
          CompareCurves.run(Studies.table(trial(10, random)), analysis, Progress.NONE).strongest();
      Arrays.setAll(
          outright, i -> outright[i] + (found.get(i).isSignificant() ? 1.0 / studies : 0));
    }

    assertThat(outright[2]).isBetween(0.3, 0.8);
    assertThat(powers(trial(3_000, random), MIXED, 0, 1, 10, studies))
        .containsExactly(outright, within(0.05));
  }

  @Test
  void withoutAnEffectThePowerIsTheLevel() {
    // 0.03 is three Monte Carlo errors.
    assertThat(powers(trial(12, new Random(2)), MIXED, 0, 0, 12, 500))
        .containsExactly(new double[] {0.05, 0.05, 0.05}, within(0.03));
  }

  @Test
  void dropoutIsAsCostlyAsStartingWithFewer() {
    List<String> pilot = trial(40, new Random(3));
    // Subjects who lack a visit are dropped here, so half of 24 are left.
    assertThat(powers(pilot, MIXED, 0.5, 1, 24, 500)[2])
        .isCloseTo(powers(pilot, MIXED, 0, 1, 12, 500)[2], within(0.1))
        .isLessThan(powers(pilot, MIXED, 0, 1, 24, 500)[2] - 0.1);
  }

  @Test
  void aCovariatesSlopeIsPartOfTheTruthAndNotOfTheNoise() {
    var random = new Random(4);
    List<String> pilot = new ArrayList<>(List.of("age," + header()));
    for (int row = 0; row < 30; row++) {
      int age = 20 + row;
      pilot.add(age + "," + values(t -> age + random.nextGaussian()));
    }
    var roles = new Roles(List.of(), "", List.of("age"), "", "");

    assertThat(powers(pilot, roles, 0, 1, 12, 200)[1]).isGreaterThan(0.95);
    assertThat(powers(pilot, roles, 0, 0, 12, 200)[1]).isLessThan(0.1);
  }

  @Test
  void studiesThatCannotBeAnalysedFindNothingAndAreWarnedOf() {
    var result =
        StudyPower.run(
            Studies.table(trial(8, new Random(5))),
            analysis(MIXED),
            0.6,
            settings(1, 3, 100),
            Progress.NONE);

    assertThat(Wording.warnings(result.notes()))
        .anyMatch(text -> text.contains("could not be analysed"));
  }

  @Test
  void aDropoutInPercentIsRefused() {
    assertThatThrownBy(() -> powers(trial(8, new Random(6)), MIXED, 20, 1, 10, 100))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("drops out");
  }

  private static double[] powers(
      List<String> pilot, Roles roles, double dropout, double multiple, int size, int studies) {
    Table power =
        StudyPower.run(
                Studies.table(pilot),
                analysis(roles),
                dropout,
                settings(multiple, size, studies),
                Progress.NONE)
            .power();
    assertThat(power.columns()).isEqualTo(StudyPower.columns(PowerAnalysis.powerColumns()));
    DoubleStream.Builder powers = DoubleStream.builder();
    power.forEachRow(row -> powers.add(row.number(Table.find(power.columns(), "Power"))));
    return powers.build().toArray();
  }

  private static CompareCurves.Settings analysis(Roles roles) {
    return CompareCurves.Settings.DEFAULTS
        .withStudy(roles)
        .withDraws(Draws.defaults().withCount(299));
  }

  private static PowerAnalysis.Settings settings(double multiple, int size, int studies) {
    var usual = PowerAnalysis.Settings.DEFAULTS;
    return new PowerAnalysis.Settings(
        usual.process(),
        new Effect(Effect.Source.PILOT, multiple, 0),
        new PowerAnalysis.Plan(PowerAnalysis.Layout.AUTOMATIC, List.of(size), 0.999, size),
        usual.methods(),
        usual.scores(),
        studies,
        1);
  }

  private static String header() {
    return IntStream.range(0, POINTS).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }

  private static String values(IntToDoubleFunction value) {
    return IntStream.range(0, POINTS)
        .mapToDouble(value)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(","));
  }
}
