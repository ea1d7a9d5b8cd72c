package org.fdaconf.core.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.core.internal.band.CircleProcess.evenly;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.junit.jupiter.api.Test;

/**
 * Error rates of Bgkf and Bff on samples from smooth processes with mean 0, at the level 0.9. Each
 * range is the nominal rate give or take three standard errors of 2,000 samples.
 */
class FormulaBandCoverageTest {
  private static final int SAMPLES = 2000;
  private static final double LEVEL = 0.9;

  private final Random random = new Random(1);

  /** The curves are four times as rough at the right end as at the left. */
  @Test
  void curves() {
    Grid grid = Grid.of(evenly(41));
    double[][] basis = waves(Arrays.stream(evenly(41)).map(t -> 2 * t + 2 * t * t * t).toArray());
    double kinematic = 0;
    double fair = 0;
    double[] parts = new double[4];
    for (int sample = 0; sample < SAMPLES; sample++) {
      Estimate estimate = draw(grid, basis, 25);
      double[] t = absoluteT(estimate);
      kinematic += max(t, 0, 40) > KinematicBand.criticalValue(estimate, LEVEL) ? 1 : 0;
      double[] critical = FastAndFairBand.criticalValues(estimate, LEVEL, 4);
      Arrays.setAll(t, i -> t[i] / critical[i]);
      fair += max(t, 0, 40) > 1 ? 1 : 0;
      for (int part = 0; part < 4; part++) {
        parts[part] += max(t, 10 * part, 10 * part + 10) > 1 ? 1 : 0;
      }
    }
    assertThat(kinematic / SAMPLES).isBetween(0.08, 0.12);
    assertThat(fair / SAMPLES).isLessThan(0.12);
    assertThat(Arrays.stream(parts).map(errors -> errors / SAMPLES).boxed())
        .allSatisfy(rate -> assertThat(rate).isBetween(0.0145, 0.0355));
  }

  @Test
  void surfaces() {
    Grid grid = Grid.surface(Axis.of(evenly(12)), Axis.of(evenly(12)));
    double[][] waves = waves(Arrays.stream(evenly(12)).map(t -> 1.5 * t).toArray());
    double[][] basis = new double[waves.length * waves.length][grid.size()];
    for (int k = 0; k < basis.length; k++) {
      for (int i = 0; i < grid.size(); i++) {
        basis[k][i] = waves[k / waves.length][i / 12] * waves[k % waves.length][i % 12];
      }
    }
    double errors = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Estimate estimate = draw(grid, basis, 15);
      double largest = max(absoluteT(estimate), 0, grid.size() - 1);
      errors += largest > KinematicBand.criticalValue(estimate, LEVEL) ? 1 : 0;
    }
    assertThat(errors / SAMPLES).isBetween(0.08, 0.12);
  }

  /** Sines and cosines of four frequencies with falling amplitudes. */
  private static double[][] waves(double[] angles) {
    double[][] waves = new double[8][angles.length];
    for (int k = 0; k < waves.length; k++) {
      double frequency = 0.4 + 0.8 * (k >> 1);
      for (int i = 0; i < angles.length; i++) {
        waves[k][i] =
            Math.exp(-frequency * frequency / 4)
                * Math.cos(frequency * angles[i] + k % 2 * Math.PI / 2);
      }
    }
    return waves;
  }

  private Estimate draw(Grid grid, double[][] basis, int count) {
    double[][] curves = new double[count][grid.size()];
    for (double[] curve : curves) {
      for (double[] function : basis) {
        double score = random.nextGaussian();
        for (int i = 0; i < curve.length; i++) {
          curve[i] += score * function[i];
        }
      }
    }
    return Estimate.of(Design.oneSample(Curves.of(grid, curves)));
  }

  private static double[] absoluteT(Estimate estimate) {
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    return IntStream.range(0, centre.length)
        .mapToDouble(i -> Math.abs(centre[i]) / standardError[i])
        .toArray();
  }

  private static double max(double[] values, int first, int last) {
    return Arrays.stream(values, first, last + 1).max().orElseThrow();
  }
}
