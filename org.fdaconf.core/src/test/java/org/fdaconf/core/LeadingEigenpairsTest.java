package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Estimates that are large enough for their leading eigenpairs to be found by themselves. */
class LeadingEigenpairsTest {
  private static final int POINTS = 400;

  /** Wide, nearly square and tall tables are each held in their own way. */
  @ParameterizedTest
  @CsvSource({"380, 1", "500, 1e-50", "900, 1e50"})
  void brownianCurvesGetTheTestOfTheDenseMethodFromAFewPairs(int curves, double unit) {
    double[][] rows = walks(curves, 1, unit);
    Estimate estimate = estimate(rows);
    Estimate dense = estimate(rows);
    dense.rank();
    var region = (Ellipsoid) Region.of(estimate, RegionType.EC);
    var expected = (Ellipsoid) Region.of(dense, RegionType.EC);
    double[] far = Arrays.stream(dense.standardError()).map(error -> 9 * error).toArray();

    assertThat(region.components()).isEqualTo(expected.components());
    assertThat(region.test(far).p()).isCloseTo(expected.test(far).p(), withinPercentage(1e-6));
    int last = region.components() - 1;
    assertThat(estimate.eigenfunction(last))
        .containsExactly(dense.eigenfunction(last), within(1e-8));
    assertThat(hasAllPairs(estimate)).isFalse();
    assertThat(region.hausdorffBounds().ghostToTrue())
        .isCloseTo(expected.hausdorffBounds().ghostToTrue(), withinPercentage(1e-4));
    assertThat(estimate.eigenvalues()).isEqualTo(dense.eigenvalues());
  }

  /** The curves ±aⱼ sin(jπt) have the eigenvalues aⱼ², times a constant. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aRepeatedEigenvalueIsFoundAsOftenAsItOccurs(int copies) {
    double[] sizes =
        IntStream.rangeClosed(1, 200).mapToDouble(j -> 1.0 / Math.max(j, copies)).toArray();
    double[] found = estimate(sines(sizes)).eigenvalues(10);
    for (int j = 0; j < 10; j++) {
      assertThat(found[j]).isCloseTo(sizes[j] * sizes[j] / 400 / 399, withinPercentage(1e-8));
    }
  }

  @Test
  void aLowRankEndsTheSearch() {
    double[] sizes = Arrays.copyOf(new double[] {3, 2, 1}, 200);
    double unit = 1.0 / 400 / 399;
    assertThat(estimate(sines(sizes)).eigenvalues(10))
        .containsExactly(new double[] {9 * unit, 4 * unit, unit}, within(1e-12 * unit));
  }

  @Test
  void aFlatSpectrumFallsBackOnTheDenseMethod() {
    Estimate estimate = estimate(walks(500, 0, 1));
    assertThat(Region.of(estimate, RegionType.EC).components()).isGreaterThan(300);
    assertThat(hasAllPairs(estimate)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"BT", "POINTWISE"})
  void aBandFromTheCurvesNeedsNoEigenpairs(BandType type) {
    Estimate estimate = estimate(walks(30, 1, 1));
    Band.of(estimate, type, BandOptions.DEFAULTS.withDraws(99)).test(new double[POINTS]);
    assertThat(estimate.leading(0).values()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"40, 0.5", "380, 0.3", "380, 0.6", "500, 0.9", "900, 0.9"})
  void aCancelledEstimateGivesTheSameWhenAskedAgain(int curves, double at) {
    double[][] rows = walks(curves, 1, 1);
    Estimate estimate = estimate(rows);
    Progress cancelling =
        fraction -> {
          if (fraction > at) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Components.all().resolve(estimate, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(estimate.eigenvalues()).isEqualTo(estimate(rows).eigenvalues());
  }

  @ParameterizedTest
  @ValueSource(ints = {380, 900})
  void storingNeedsNoEigenpairsAndLosesNone(int curves) throws IOException {
    Estimate estimate = estimate(walks(curves, 1, 1));
    var bytes = new ByteArrayOutputStream();
    estimate.writeTo(bytes);
    Estimate reopened = Estimate.readFrom(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(estimate.leading(0).values()).isEmpty();
    assertThat(reopened.eigenfunction(3)).isEqualTo(estimate.eigenfunction(3));
    assertThat(reopened.eigenvalues()).isEqualTo(estimate.eigenvalues());
  }

  private static boolean hasAllPairs(Estimate estimate) {
    return estimate.leading(0).complete();
  }

  private static Estimate estimate(double[][] rows) {
    Grid grid = Grid.of(IntStream.range(0, POINTS).mapToDouble(t -> (t + 0.5) / POINTS).toArray());
    return Estimate.of(Design.oneSample(Curves.of(grid, rows)));
  }

  private static double[][] walks(int curves, double memory, double unit) {
    var random = new Random(curves);
    double[][] rows = new double[curves][POINTS];
    for (double[] row : rows) {
      Arrays.setAll(row, t -> (t > 0 ? memory * row[t - 1] : 0) + unit * random.nextGaussian());
    }
    return rows;
  }

  private static double[][] sines(double[] sizes) {
    double[][] rows = new double[2 * sizes.length][POINTS];
    for (int i = 0; i < rows.length; i++) {
      int j = i / 2;
      double size = i % 2 == 0 ? sizes[j] : -sizes[j];
      Arrays.setAll(rows[i], t -> size * Math.sin((j + 1) * Math.PI * (t + 0.5) / POINTS));
    }
    return rows;
  }
}
