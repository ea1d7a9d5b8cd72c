package org.fdaconf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.simulate.SimulateCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Samples;
import org.fdaconf.core.simulation.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A seeded slice of the study. Bounds on a simulated rate are three Monte Carlo errors. */
class StudyTest {
  private static final int SAMPLES = 2_000;
  private static final Simulation SLICE = new Simulation(SAMPLES, 1, Progress.NONE);

  @Test
  void typeOneErrorIsThePapers() {
    TypeOneError.Rates rates = TypeOneError.rates(PaperCell.ALL.get(0), SLICE);
    assertNear(rates.known(), TypeOneError.PAPER_KNOWN[0]);
    assertNear(rates.estimated(), TypeOneError.PAPER_ESTIMATED[0]);
    assertThat(rates.medianComponents()).isEqualTo(21);
  }

  /** An average over the ten sizes has a Monte Carlo error below 0.007 here. */
  @Test
  void averagePowerIsThePapers() {
    PaperCell cell = PaperCell.ALL.get(1);
    double[][][] powers = Power.powers(cell, SLICE);
    for (int m = 0; m < powers.length; m++) {
      for (int a = 0; a < powers[m].length; a++) {
        String method = Power.METHODS.get(m);
        Alternative alternative = Power.ALTERNATIVES.get(a);
        assertThat(Arrays.stream(powers[m][a]).average().orElseThrow())
            .as("%s against %s", method, alternative)
            .isCloseTo(PaperPower.of(cell, alternative, method).average(), within(0.02));
      }
    }
  }

  static Stream<NullDesign> designs() {
    return Stream.of(
        NullDesign.oneSample(10),
        NullDesign.twoSamples(10, 2, 30, 1),
        NullDesign.regression(25),
        NullDesign.paired(25),
        NullDesign.surfaces(25));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void defaultTestAndBootstrapKeepTheirLevel(NullDesign design) {
    var bounded = Calibration.METHODS.subList(0, 2);
    for (double rate :
        Calibration.rates(design, Roughness.SMOOTH, Scores.GAUSSIAN, bounded, SLICE)) {
      assertThat(rate).isBetween(0.035, 0.065);
    }
  }

  @Test
  void kinematicAndFairBandsKeepTheirPromises() {
    double[] errors = BandCoverage.errors(new PaperCell(25, Roughness.SMOOTH), SLICE);
    assertNear(Arrays.copyOf(errors, 1), 0.05);
    assertThat(errors[1]).isLessThan(0.05);
    assertNear(Arrays.copyOfRange(errors, 2, 6), 0.0125, 0.0125, 0.0125, 0.0125);
  }

  /** The t interval is exact; its mean half-width is t(24) E(s/σ) = 2.0639 × 0.98964. */
  @Test
  void pointwiseIntervalsHaveTheirKnownWidth() {
    Coverage pointwise =
        BandCoverage.coverage(
                new PaperCell(25, Roughness.WARPED), new Simulation(400, 1, Progress.NONE))
            .get(2);
    assertThat(pointwise.halfWidth()).isCloseTo(2.0425, within(0.045));
    assertThat(pointwise.pointwise()[50]).isCloseTo(0.95, within(0.033));
    assertThat(pointwise.simultaneous()).isLessThan(0.9);
  }

  @Test
  void aPartIsTheSameAloneAndWithOthers() {
    var settings = new Study.Settings(Study.Settings.DEFAULTS.parts(), 10, 3);
    List<String> all = new ArrayList<>();
    List<Double> fractions = new ArrayList<>();
    Progress progress =
        fraction -> {
          synchronized (fractions) {
            fractions.add(fraction);
          }
        };
    assertThat(Study.run(settings, profiles(), progress, all::add)).isEmpty();
    assertThat(all).hasSize(1 + Part.values().length);
    assertThat(fractions).allMatch(fraction -> fraction >= 0 && fraction <= 1).endsWith(1.0);

    List<String> alone = new ArrayList<>();
    var power = new Study.Settings(Set.of(Part.ofSymbol("power"), Part.DTI), 10, 3);
    assertThat(Study.run(power, null, Progress.NONE, alone::add))
        .singleElement()
        .asString()
        .contains("no DTI file");
    assertThat(alone).containsExactly(all.get(0), all.get(2));
  }

  @Test
  void refusesAFileThatIsNotTheDtiData() {
    Table other = ComputedTable.of(List.of(Column.number("1"), Column.number("2")), List.of());
    assertThatThrownBy(() -> Study.run(Study.Settings.DEFAULTS, other, Progress.NONE, text -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no column \"group\"");
  }

  @Test
  void marksFiguresOutsideTheTolerance() {
    assertThat(Markdown.beside(0.0604, 0.05, 3, 0.01)).isEqualTo("**.060 (.050)**");
    assertThat(Markdown.beside(0.6, 0.62, 2, 0.02)).isEqualTo(".600 (.62)");
  }

  private static void assertNear(double[] ours, double... expected) {
    for (int i = 0; i < ours.length; i++) {
      double rate = Math.max(expected[i], 0.001);
      assertThat(ours[i])
          .as("column %s", i)
          .isCloseTo(expected[i], within(3 * Math.sqrt(rate * (1 - rate) / SAMPLES)));
    }
  }

  /** Simulated curves in the layout of the DTI file. */
  private static Table profiles() {
    var settings =
        new SimulateCurves.Settings(
            new MaternProcess(0.5, 1, 1, 1, 93),
            MeanCurve.POLYNOMIAL,
            Alternative.SHIFT,
            0,
            new SimulateCurves.Groups(Samples.TWO, 20, 10, 1),
            Scores.GAUSSIAN,
            0,
            1);
    var curves = (CurveTable) SimulateCurves.run(null, settings, Progress.NONE).curves();
    List<Column> columns = new ArrayList<>(curves.columns());
    columns.set(0, Column.text("group"));
    return new CurveTable(
        columns,
        curves.rowCount(),
        row -> {
          CurveTable.Curve curve = curves.curves().apply(row);
          Object[] labels = curve.labels();
          labels[0] = "A".equals(labels[0]) ? "case" : "control";
          return curve;
        });
  }
}
