package org.fdaconf.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.linalg.Matrices.distance;
import static org.fdaconf.core.linalg.Matrices.product;
import static org.fdaconf.core.linalg.Matrices.symmetric;
import static org.fdaconf.core.linalg.Matrices.transposed;
import static org.fdaconf.core.linalg.Matrices.tridiagonal;
import static org.fdaconf.core.linalg.Matrices.withSpectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricEigenTest {
  enum Hard {
    ZERO(n -> new double[n][n]),
    IDENTITY(n -> tridiagonal(n, i -> 1, i -> 0)),
    DIAGONAL(n -> tridiagonal(n, i -> i % 3 - 1, i -> 0)),
    ALL_ONES(n -> symmetric(n, (i, j) -> 1)),
    EXCHANGE(n -> symmetric(n, (i, j) -> i + j == n - 1 ? 1 : 0)),
    ARROW(n -> symmetric(n, (i, j) -> j == 0 ? 1 : 0)),
    ZERO_ROWS(n -> symmetric(n, (i, j) -> i % 3 == 0 || j % 3 == 0 ? 0 : j)),
    HILBERT(n -> symmetric(n, (i, j) -> 1.0 / (i + j + 1))),
    GAUSSIAN_KERNEL(n -> symmetric(n, (i, j) -> Math.exp(-(i - j) * (i - j) / 9.0))),
    RANK_THREE(n -> withSpectrum(n, j -> j < 3 ? j + 1 : 0)),
    REPEATED(n -> withSpectrum(n, j -> j % 2 == 0 ? 1 : -1)),
    CLUSTERED(n -> withSpectrum(n, j -> 1 + j * 1e-14)),
    GEOMETRIC(n -> withSpectrum(n, j -> Math.pow(0.5, j))),
    GRADED_DOWN(n -> symmetric(n, (i, j) -> Math.pow(0.1, i + j) * Math.cos(i * j))),
    GRADED_UP(n -> symmetric(n, (i, j) -> Math.pow(0.1, 2 * n - i - j) * Math.cos(i * j))),
    WILKINSON(n -> tridiagonal(n, i -> Math.abs(i - n / 2), i -> 1)),
    GLUED_WILKINSON(n -> tridiagonal(n, i -> Math.abs(i % 21 - 10), i -> i % 21 == 20 ? 1e-13 : 1)),
    CLEMENT(n -> tridiagonal(n, i -> 0, i -> Math.sqrt((i + 1.0) * (n - i - 1)))),
    BARELY_COUPLED(n -> tridiagonal(n, i -> i == n - 1 ? 1 : 0, i -> 1e-15));

    private final IntFunction<double[][]> ofSide;

    Hard(IntFunction<double[][]> ofSide) {
      this.ofSide = ofSide;
    }
  }

  @ParameterizedTest
  @EnumSource
  void decomposesHardMatricesAtAnyScale(Hard kind) {
    for (int side : new int[] {1, 2, 3, 4, 7, 25, 100}) {
      double[][] matrix = kind.ofSide.apply(side);
      for (double scale : new double[] {1, 1e60, 1e-60, -1e290, 1e-280}) {
        assertDecomposes(symmetric(side, (i, j) -> scale * matrix[i][j]));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithEjml(Hard kind) {
    double[][] matrix = kind.ofSide.apply(64);
    var ejml = DecompositionFactory_DDRM.eig(64, false, true);
    assertThat(ejml.decompose(new DMatrixRMaj(matrix))).isTrue();
    double[] expected =
        IntStream.range(0, 64)
            .mapToDouble(j -> -ejml.getEigenvalue(j).real)
            .sorted()
            .map(x -> -x)
            .toArray();
    double norm = Math.max(expected[0], -expected[63]);
    assertThat(SymmetricEigen.of(matrix, Progress.NONE).values())
        .containsExactly(expected, within(1e-13 * norm));
  }

  /** min(i, j) has the eigenvalues 1 / (4 sin²((2k + 1) π / (4n + 2))). */
  @ParameterizedTest
  @ValueSource(ints = {100, 257, 530})
  void findsTheSpectrumOfBrownianMotion(int side) {
    double[] values = assertDecomposes(symmetric(side, (i, j) -> j + 1)).values();
    for (int k = 0; k < side; k++) {
      double sine = Math.sin((2 * k + 1) * Math.PI / (4 * side + 2));
      assertThat(values[k] * 4 * sine * sine).isCloseTo(1, within(1e-9));
    }
  }

  @Property(seed = "1", tries = 300)
  void decomposesSparseMatricesOfMixedMagnitudes(
      @ForAll @IntRange(min = 1, max = 30) int side,
      @ForAll @IntRange(max = 200) int decades,
      @ForAll long seed) {
    var random = new Random(seed);
    double density = random.nextDouble();
    double[][] entries =
        Matrices.of(
            side,
            side,
            (i, j) ->
                random.nextDouble() > density
                    ? 0
                    : (random.nextInt(5) - 2) * Math.pow(10, -random.nextInt(decades + 1)));
    assertDecomposes(symmetric(side, (i, j) -> entries[i][j]));
  }

  @Test
  void reportsProgressInSmallSteps() {
    List<Double> reports = new ArrayList<>();
    SymmetricEigen.of(symmetric(400, (i, j) -> j + 1), reports::add);
    assertThat(reports).isSorted().allMatch(share -> share >= 0 && share <= 1).endsWith(1.0);
    for (int i = 1; i < reports.size(); i++) {
      assertThat(reports.get(i) - reports.get(i - 1)).isLessThan(0.03);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void refusesEntriesThatAreNotFinite(double entry) {
    double[][] matrix = symmetric(4, (i, j) -> i == 2 && j == 1 ? entry : i);
    assertThatThrownBy(() -> SymmetricEigen.of(matrix, Progress.NONE))
        .isInstanceOf(ArithmeticException.class);
  }

  /** V Vᵀ = I and Vᵀ Λ V = A, within a few roundings for each row. */
  private static SymmetricEigen assertDecomposes(double[][] matrix) {
    int n = matrix.length;
    var eigen = SymmetricEigen.of(Matrices.copy(matrix), Progress.NONE);
    double[][] v = eigen.vectors();
    double[] values = eigen.values();
    double tolerance = (10 + 2 * n) * Math.ulp(1.0);
    double norm = Math.max(values[0], -values[n - 1]);
    double[][] scaled = Matrices.of(n, n, (j, t) -> values[j] * v[j][t]);
    assertThat(Arrays.stream(values).map(x -> 0 - x).toArray()).isSorted();
    assertThat(distance(product(v, transposed(v)), tridiagonal(n, i -> 1, i -> 0)))
        .isBetween(0.0, tolerance);
    assertThat(distance(product(transposed(v), scaled), matrix))
        .isBetween(0.0, tolerance * Math.abs(norm));
    return eigen;
  }

  @Test
  void equalEigenvaluesThatRoundingCouplesConverge() {
    double a = 0.16666666666666669;
    double e = -1.3877787807814457E-17;
    double[][] matrix = {{a, e, a, e}, {e, a, e, a}, {a, e, a, e}, {e, a, e, a}};
    assertThat(SymmetricEigen.of(matrix, Progress.NONE).values())
        .containsExactly(new double[] {2 * a, 2 * a, 0, 0}, within(1e-15));
  }
}
