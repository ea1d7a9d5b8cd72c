package org.fdaconf.core.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoSidedTest {
  /** Expected values: mpmath's erfc, and its quadrature of Student's density at 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "Infinity, 1e-30, -7.978845608028654e-31",
    "Infinity, 1e-5, -7.978877439053607e-6",
    "Infinity, 0.7, -0.7258205809715863",
    "Infinity, 5, -14.37185121342878",
    "Infinity, 40, -803.9152948331938",
    "Infinity, 1e6, -500000000014.0413",
    "1, 1e-12, -6.36619772367784e-13",
    "1, 0.5, -0.3497947175020864",
    "1, 11.9, -2.930467816165853",
    "1, 1e200, -460.9686013040986",
    "2.5, 1e-5, -7.236200661659313e-6",
    "2.5, 3, -2.623119673780185",
    "2.5, 12.1, -5.88575840603678",
    "2.5, 1e160, -920.6703115616132",
    "139, 0.99, -1.127337929342672",
    "139, 1.01, -1.157565731702766",
    "139, 11.9, -51.18291360305264",
    "139, 12.1, -52.36966447632997",
    "139, 1e4, -939.9862961367452",
    "3e6, 1e-3, -0.0007982028404763648",
    "3e6, 2, -3.090035175444118",
    "3e6, 11.9, -73.51257628503106",
    "3e6, 12.1, -75.92890347400381",
    "3e6, 50, -1253.61725338657",
    "3e6, 1e5, -12168049.74017849",
    "1e15, 2, -3.090037153122081",
    "1e15, 11, -63.13178691386005",
    "1e15, 40, -803.915294832553"
  })
  void tailAndQuantileMatchMpmath(double df, double z, double logTail) {
    TwoSided distribution = TwoSided.student(df);
    assertThat(distribution.logTail(z)).isCloseTo(logTail, withinPercentage(1e-10));
    assertThat(distribution.logTail(-z)).isEqualTo(distribution.logTail(z));
    assertThat(distribution.quantile(logTail)).isCloseTo(z, withinPercentage(1e-10));
  }

  @Property(seed = "1", tries = 2000)
  void quantileInvertsTheTail(
      @ForAll @DoubleRange(min = 0, max = 9) double log10Df,
      @ForAll @DoubleRange(min = -14, max = 14) double log10Z) {
    double z = Math.pow(10, log10Z);
    for (TwoSided each :
        new TwoSided[] {TwoSided.normal(), TwoSided.student(Math.pow(10, log10Df))}) {
      assertThat(each.quantile(each.logTail(z))).isCloseTo(z, withinPercentage(1e-9));
    }
  }

  @Test
  void endsOfTheRange() {
    for (OptionalDouble df : new OptionalDouble[] {OptionalDouble.empty(), OptionalDouble.of(3)}) {
      TwoSided distribution = TwoSided.of(df);
      assertThat(distribution.logTail(0)).isZero();
      assertThat(distribution.logTail(Double.POSITIVE_INFINITY)).isInfinite().isNegative();
      assertThat(distribution.quantile(0)).isZero();
      assertThat(distribution.quantile(Double.NEGATIVE_INFINITY)).isInfinite();
      assertThatIllegalArgumentException().isThrownBy(() -> distribution.quantile(0.05));
    }
    // Cauchy's tail is about 2/πz, so this quantile would be exp(1000).
    assertThat(TwoSided.student(1).quantile(-1000)).isInfinite();
  }
}
