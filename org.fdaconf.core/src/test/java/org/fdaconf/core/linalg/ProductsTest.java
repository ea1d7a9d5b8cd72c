package org.fdaconf.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.core.linalg.Matrices.distance;
import static org.fdaconf.core.linalg.Matrices.product;
import static org.fdaconf.core.linalg.Matrices.random;
import static org.fdaconf.core.linalg.Matrices.transposed;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EJML gives the expected products. */
class ProductsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "131, 197, 1031",
    "523, 200, 3",
    "2, 2500, 5",
    "120, 1152, 2",
    "9, 576, 9"
  })
  void productsAgreeAcrossBlockBoundaries(int rows, int terms, int columns) {
    double[][] a = random(rows, terms, 1);
    double[][] b = random(terms, columns, 2);
    double tolerance = 1e-14 * terms;
    assertThat(distance(Products.multiply(a, b, Progress.NONE), product(a, b)))
        .isBetween(0.0, tolerance);
    double[][] gram = Products.gramOfRows(a, Progress.NONE);
    assertThat(distance(gram, product(a, transposed(a)))).isBetween(0.0, tolerance);
    assertThat(distance(gram, transposed(gram))).isZero();
    assertThat(distance(a, random(rows, terms, 1))).isZero();
    assertThat(distance(b, random(terms, columns, 2))).isZero();
  }

  @Property(seed = "1", tries = 200)
  void productsAgreeAtEverySmallShape(
      @ForAll @IntRange(min = 1, max = 20) int rows,
      @ForAll @IntRange(min = 1, max = 20) int terms,
      @ForAll @IntRange(min = 1, max = 20) int columns) {
    productsAgreeAcrossBlockBoundaries(rows, terms, columns);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 2, 255", "3, 3, 256", "65, 97, 511", "131, 197, 1031", "2, 5, 70001"})
  void aProductMayTakeThePlaceOfItsSecondFactor(int rows, int terms, int columns) {
    double[][] a = random(rows, terms, 1);
    double[][] b = random(terms, columns, 2);
    double[][] expected = product(a, b);
    double[][] found = Products.multiplyInPlace(a, b, Progress.NONE);
    assertThat(found.length).isEqualTo(rows);
    assertThat(found[0]).isSameAs(b[0]);
    assertThat(distance(found, expected)).isBetween(0.0, 1e-14 * terms);
  }

  @Test
  void nothingGivesAnEmptyOrZeroResult() {
    assertThat(Products.multiply(new double[0][], random(2, 3, 1), Progress.NONE).length).isZero();
    assertThat(Products.gramOfRows(new double[0][], Progress.NONE).length).isZero();
    assertThat(new ColumnGram(2, () -> {}).finish()).isDeepEqualTo(new double[2][2]);
  }

  /** Σ k² = n (n + 1) (2n + 1) / 6. */
  @Test
  void aStreamedRowMayBeReused() {
    var gram = new ColumnGram(150, () -> {});
    double[] row = new double[150];
    for (int k = 1; k <= 3_000; k++) {
      Arrays.fill(row, k);
      gram.add(row);
    }
    assertThat(distance(gram.finish(), Matrices.of(150, 150, (i, j) -> 3000.0 * 3001 * 6001 / 6)))
        .isZero();
  }

  @Test
  void everyProductCanBeCancelledMidway() {
    double[][] a = random(300, 300, 1);
    Progress cancel =
        share -> {
          if (share > 0.2 && share < 0.8) {
            throw new CancellationException();
          }
        };
    var gram = new ColumnGram(300, () -> cancel.report(0.5));
    assertThatThrownBy(() -> Products.multiply(a, a, cancel))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Products.multiplyInPlace(a, random(300, 300, 2), cancel))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Products.gramOfRows(a, cancel))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Arrays.stream(a).forEach(gram::add))
        .isInstanceOf(CancellationException.class);
  }
}
