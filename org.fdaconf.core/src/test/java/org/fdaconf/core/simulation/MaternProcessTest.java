package org.fdaconf.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fdaconf.core.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaternProcessTest {
  /** The Bessel form, in mpmath. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.3, 0.06345461850816906",
    "0.2, 1e-06, 0.9968149505794447",
    "1, 0.5, 0.7319144764614628",
    "3.7, 0.9, 0.6085885977533557",
    "0.8, 6, 0.001176868037016501",
    "500, 1, 0.6060757316287829"
  })
  void correlationOfAnySmoothness(double nu, double distance, double expected) {
    assertThat(new MaternCorrelation(nu).at(distance)).isCloseTo(expected, within(1e-13));
  }

  @Property(seed = "1", tries = 100)
  void halfIntegersHaveClosedForms(@ForAll @DoubleRange(min = 0, max = 10) double d) {
    assertThat(new MaternCorrelation(0.5).at(d)).isCloseTo(Math.exp(-d), within(1e-13));
    assertThat(new MaternCorrelation(1.5).at(d)).isCloseTo(closedForm(1.5, d), within(1e-13));
  }

  /** A draw is linear in its scores, so unit scores give the covariance without sampling error. */
  @ParameterizedTest
  @CsvSource({"0.5, 1, GAUSSIAN", "0.5, 10, GAUSSIAN", "0.5, 10, SKEWED", "1.5, 1, GAUSSIAN"})
  void drawsHaveTheStatedCovariance(double nu, double warp, Scores scores) {
    int points = 20;
    Noise noise = new MaternProcess(nu, 3, 0.7, warp, points).noise(scores, Progress.NONE);
    double[][] responses = new double[points][];
    for (int j = 0; j < points; j++) {
      var unit = IntStream.iterate(-j, k -> k + 1).iterator();
      responses[j] = noise.draw(() -> unit.nextInt() == 0 ? 1 : 0);
    }
    for (int s = 0; s < points; s++) {
      for (int t = 0; t <= s; t++) {
        double covariance = 0;
        for (double[] response : responses) {
          covariance += response[s] * response[t];
        }
        double distance = Math.pow((s + 0.5) / points, warp) - Math.pow((t + 0.5) / points, warp);
        assertThat(covariance).isCloseTo(9 * closedForm(nu, distance / 0.7), within(1e-11));
      }
    }
  }

  private static double closedForm(double nu, double d) {
    return nu == 0.5 ? Math.exp(-d) : (1 + Math.sqrt(3) * d) * Math.exp(-Math.sqrt(3) * d);
  }
}
