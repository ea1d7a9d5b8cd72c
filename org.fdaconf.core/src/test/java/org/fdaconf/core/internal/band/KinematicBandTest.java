package org.fdaconf.core.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.internal.band.CircleProcess.KNOWN;
import static org.fdaconf.core.internal.band.CircleProcess.evenly;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the kinematic formula with curvatures that are known in closed form. */
class KinematicBandTest {
  private static double normalTail(double u) {
    return Erfc.value(u / Math.sqrt(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 4, 30})
  void gaussianCurve(double u) {
    Estimate estimate = CircleProcess.steady(2).estimate(evenly(101), KNOWN);
    double expected = normalTail(u) + 2 / Math.PI * Math.exp(-u * u / 2);
    assertThat(KinematicBand.logP(estimate, u)).isCloseTo(Math.log(expected), within(1e-9));
  }

  @Test
  void studentCurveOnAnUnevenGrid() {
    double[] positions = evenly(60);
    Arrays.setAll(positions, i -> positions[i] * positions[i]);
    Estimate estimate = CircleProcess.steady(5).estimate(positions, 9);
    double p = 2 * TDistribution.of(9).survivalProbability(4) + 5 / Math.PI / Math.pow(25 / 9.0, 4);
    assertThat(KinematicBand.logP(estimate, 4)).isCloseTo(Math.log(p), within(1e-9));
    assertThat(KinematicBand.criticalValue(estimate, 1 - p)).isCloseTo(4, within(1e-9));
  }

  @Test
  void pointsWithoutVarianceSplitTheCurve() {
    CircleProcess process = new CircleProcess(t -> 5 * t, t -> t * Math.abs(t - 0.5));
    // Three of the hundred steps touch such a point.
    double expected = 2 * normalTail(3) + 5 * 0.97 / Math.PI * Math.exp(-4.5);
    assertThat(KinematicBand.logP(process.estimate(evenly(101), KNOWN), 3))
        .isCloseTo(Math.log(expected), within(1e-9));
  }

  @Test
  void perfectCorrelationGivesThePointwiseInterval() {
    assertThat(KinematicBand.criticalValue(CircleProcess.steady(0).estimate(evenly(30), 9), 0.95))
        .isCloseTo(TDistribution.of(9).inverseSurvivalProbability(0.025), within(1e-9));
  }

  @Test
  void bonferroniTakesOverOnACoarseGrid() {
    Estimate estimate = CircleProcess.steady(6).estimate(evenly(5), KNOWN);
    assertThat(KinematicBand.criticalValue(estimate, 0.95))
        .isCloseTo(NormalDistribution.of(0, 1).inverseSurvivalProbability(0.005), within(1e-9));
  }

  @Test
  void bonferroniTakesOverWhereTheFormulaDoesNotFall() {
    assertThat(KinematicBand.criticalValue(CircleProcess.steady(1).estimate(evenly(5), 1), 0.95))
        .isCloseTo(1 / Math.tan(Math.PI * 0.005), within(1e-9));
    assertThat(KinematicBand.criticalValue(surface(2, point -> false), 0.95))
        .isCloseTo(TDistribution.of(2).inverseSurvivalProbability(0.025 / 176), within(1e-9));
  }

  /** The product of two circle processes is flat: a rectangle with sides 0.5 and 1.2. */
  private static Estimate surface(double df, IntPredicate constant) {
    Grid grid = Grid.surface(Axis.of(evenly(11)), Axis.of(evenly(16)));
    double[][] covariance = new double[grid.size()][grid.size()];
    for (int i = 0; i < grid.size(); i++) {
      for (int k = 0; k < grid.size(); k++) {
        if (!constant.test(i) && !constant.test(k)) {
          covariance[i][k] =
              CircleProcess.steady(0.5).covariance(grid.position(i, 0), grid.position(k, 0))
                  * CircleProcess.steady(1.2).covariance(grid.position(i, 1), grid.position(k, 1));
        }
      }
    }
    return CircleProcess.supplied(grid, covariance, df);
  }

  @Test
  void surfaces() {
    double areaTerm = 2 * 0.6 * 3 / Math.pow(2 * Math.PI, 1.5);
    double gaussian = normalTail(3) + (1.7 / Math.PI + areaTerm) * Math.exp(-4.5);
    assertThat(KinematicBand.logP(surface(KNOWN, point -> false), 3))
        .isCloseTo(Math.log(gaussian), within(1e-6));
    // Γ(5) / (Γ(4.5) √4.5)
    double gamma = 24 / (105 / 16.0 * Math.sqrt(Math.PI) * Math.sqrt(4.5));
    double student =
        2 * TDistribution.of(9).survivalProbability(3) + (1.7 / Math.PI + gamma * areaTerm) / 16;
    assertThat(KinematicBand.logP(surface(9, point -> false), 3))
        .isCloseTo(Math.log(student), within(1e-6));
  }

  /** Cells measure 0.05 by 0.08, and an inner point without variance takes four of them away. */
  @Test
  void holeInASurface() {
    Curvatures curvatures = Curvatures.of(surface(KNOWN, point -> point == 5 * 16 + 7));
    assertThat(curvatures.points()).isEqualTo(175);
    assertThat(curvatures.euler()).isZero();
    assertThat(curvatures.length()).isCloseTo(1.7 + 0.1 + 0.16, within(1e-9));
    assertThat(curvatures.area()).isCloseTo(0.6 - 0.016, within(1e-6));
  }

  @Test
  void pValueFallsAndMatchesTheBand() {
    for (double df : new double[] {1, 2, 2.5, 9, 1e7, KNOWN}) {
      for (Estimate estimate :
          new Estimate[] {
            surface(df, point -> point % 5 == 0), CircleProcess.steady(9).estimate(evenly(50), df)
          }) {
        double previous = 0;
        for (double u = 0; u < 1e140; u = u < 6 ? u + 0.25 : u * 1e10) {
          double logP = KinematicBand.logP(estimate, u);
          assertThat(logP).isFinite().isLessThanOrEqualTo(previous);
          previous = logP;
        }
        for (double level : new double[] {0.01, 0.5, 0.95, 0.999999}) {
          assertThat(KinematicBand.logP(estimate, KinematicBand.criticalValue(estimate, level)))
              .isCloseTo(Math.log1p(-level), within(1e-10));
        }
      }
    }
  }
}
