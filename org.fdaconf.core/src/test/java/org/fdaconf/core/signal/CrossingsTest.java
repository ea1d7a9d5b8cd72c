package org.fdaconf.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.signal.Crossings.Crossing;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossingsTest {
  private static double[] rises(double[] signal, double threshold) {
    double[] times = IntStream.range(0, signal.length).asDoubleStream().toArray();
    return Crossings.of(times, signal, threshold).real().stream()
        .filter(Crossing::rising)
        .mapToDouble(Crossing::time)
        .toArray();
  }

  /** Ten steps of 60 samples at 800, each after 40 at 0, so that 400 is passed at 39.5, 139.5, … */
  private static double[] steps() {
    return IntStream.range(0, 1000).mapToDouble(i -> i % 100 < 40 ? 0 : 800).toArray();
  }

  @Property(seed = "1", tries = 100)
  void noiseMakesNoFalseCycleInAnyUnitOrAtAnyRate(@ForAll Random random) {
    int period = 100 + random.nextInt(900);
    double unit = Math.pow(10, random.nextInt(25) - 12);
    double noise = 0.2 * random.nextDouble();
    double threshold = random.nextDouble() - 0.5;
    double[] signal =
        IntStream.range(0, 12 * period)
            .mapToDouble(
                i -> unit * (noise * random.nextGaussian() - Math.cos(2 * Math.PI * i / period)))
            .toArray();
    double phase = Math.acos(-threshold) / (2 * Math.PI);
    assertThat(rises(signal, unit * threshold))
        .containsExactly(
            IntStream.range(0, 12).mapToDouble(k -> period * (k + phase)).toArray(),
            within(0.15 * period));
  }

  @Test
  void aSpikeADropoutAndALongSlightBumpAreIgnored() {
    double[] signal = steps();
    signal[210] = 3000;
    signal[370] = 0;
    Arrays.fill(signal, 510, 530, 410);
    assertThat(rises(signal, 400))
        .containsExactly(rises(steps(), 400))
        .hasSize(10)
        .startsWith(39.5);
  }

  @Test
  void aLongStandDoesNotMakeTheStepsNoise() {
    double[] signal = Arrays.copyOf(steps(), 4000);
    Arrays.fill(signal, 1000, 4000, 400);
    assertThat(rises(signal, 50)).hasSize(10);
  }

  @Test
  void aRiseWithinAGapIsNotInvented() {
    double[] signal = steps();
    Arrays.fill(signal, 135, 145, Double.NaN);
    assertThat(rises(signal, 400)).hasSize(9).startsWith(39.5, 239.5);
  }

  /** The steps are the plain rises through 80 N, where NumPy finds no chatter in any column. */
  @ParameterizedTest
  @CsvSource({"GaCo01, left, 47", "GaCo01, right, 47", "GaPt03, left, 40", "GaPt03, right, 40"})
  void aRealWalkGivesItsStepsAtEveryThreshold(String walker, String foot, int count) {
    List<CSVRecord> rows = TestFiles.records(TestFiles.data("walking-force.csv"));
    double[] force =
        rows.stream()
            .filter(row -> row.get("walker").equals(walker))
            .mapToDouble(row -> Double.parseDouble(row.get(foot)))
            .toArray();
    double[] steps =
        IntStream.range(1, force.length)
            .filter(i -> force[i - 1] < 80 && force[i] >= 80)
            .asDoubleStream()
            .toArray();
    assertThat(steps).hasSize(count);
    for (int threshold = 20; threshold <= 100; threshold++) {
      // A quarter of a stride tells one step from any other.
      assertThat(rises(force, threshold))
          .as("%s N", threshold)
          .containsExactly(steps, within(30.0));
    }
  }
}
