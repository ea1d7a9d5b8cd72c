package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.column;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.effect;
import static org.fdaconf.core.Studies.labels;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.assertj.core.data.Offset;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** Expected values are Commons Math's least squares, and closed forms. */
class PlannedContrastsTest {
  private static final Offset<Double> CLOSE = within(1e-10);
  private static final int POINT = 3;
  private static final double[][] ROWS = Samples.walks(11, 32, 6);
  private static final double[] Y = column(ROWS, POINT);
  private static final int[] DOSES = {0, 5, 20, 100};
  private static final Factorial DOSED =
      Factorial.of(32)
          .withFactor("dose", labels(32, i -> DOSES[i % 4] + " mg"))
          .withLevelOrder("dose", List.of("0 mg", "5 mg", "20 mg"));

  private static OLSMultipleLinearRegression regress(IntFunction<double[]> row) {
    var fit = new OLSMultipleLinearRegression();
    fit.newSampleData(Y, IntStream.range(0, 32).mapToObj(row).toArray(double[][]::new));
    return fit;
  }

  private static double[] values(IntPredicate chosen) {
    return IntStream.range(0, 32).filter(chosen).mapToDouble(i -> Y[i]).toArray();
  }

  private static List<Contrast> planned(Factorial design, PlannedContrasts plan) {
    return effect(compare(design.withContrasts("dose", plan), ROWS), "dose").contrasts();
  }

  @Test
  void aDifferenceOfDifferencesIsTheInteractionsCoefficient() {
    var fit = regress(i -> new double[] {i < 11 ? 0 : 1, i % 2, i < 11 ? 0 : i % 2});
    var design =
        Factorial.of(32)
            .withFactor("a", labels(32, i -> i < 11 ? "x" : "y"))
            .withFactor("b", labels(32, i -> i % 2));
    Comparison result = compare(design.withVariances(Variances.POOLED), ROWS);
    assertThat(effect(result, "a").interactionContrasts()).isEmpty();
    Contrast only = effect(result, "a:b").interactionContrasts().get(0);
    assertThat(only.name()).isEqualTo("(x − y) × (0 − 1)");
    assertThat(only.estimate()[POINT]).isCloseTo(fit.estimateRegressionParameters()[3], CLOSE);
    assertThat(only.standardError()[POINT])
        .isCloseTo(fit.estimateRegressionParametersStandardErrors()[3], CLOSE);
  }

  @Test
  void aControlIsTheReferenceLevelAndNarrowsTheBands() {
    var fit =
        regress(i -> new double[] {i % 4 == 0 ? 1 : 0, i % 4 == 2 ? 1 : 0, i % 4 == 3 ? 1 : 0});
    Factorial pooled = DOSED.withVariances(Variances.POOLED);
    List<Contrast> contrasts = planned(pooled, PlannedContrasts.control("5 mg"));
    assertThat(contrasts)
        .extracting(Contrast::name)
        .containsExactly("0 mg − 5 mg", "20 mg − 5 mg", "100 mg − 5 mg");
    for (int k = 0; k < 3; k++) {
      assertThat(contrasts.get(k).estimate()[POINT])
          .isCloseTo(fit.estimateRegressionParameters()[k + 1], CLOSE);
      assertThat(contrasts.get(k).standardError()[POINT])
          .isCloseTo(fit.estimateRegressionParametersStandardErrors()[k + 1], CLOSE);
    }
    assertThat(contrasts.get(0).upper()[POINT])
        .isLessThan(planned(pooled, PlannedContrasts.pairs()).get(0).upper()[POINT]);
  }

  @Test
  void aTrendIsTheSlopeOnTheLevelsNumbersBetweenAndWithinSubjects() {
    double slope = regress(i -> new double[] {DOSES[i % 4]}).estimateRegressionParameters()[1];
    for (Factorial design : List.of(DOSED, DOSED.withSubjects(labels(32, i -> i / 4)))) {
      Contrast trend = planned(design, PlannedContrasts.trend()).get(0);
      assertThat(trend.name()).isEqualTo("trend over dose");
      assertThat(trend.estimate()[POINT]).isCloseTo(slope, CLOSE);
      assertThat(trend.scale()).isEqualTo(Contrast.Scale.CORRELATION);
    }
  }

  @Test
  void levelsWithoutLikeNumbersCountByTheirOrder() {
    double slope = regress(i -> new double[] {i % 4}).estimateRegressionParameters()[1];
    for (List<String> levels :
        List.of(
            List.of("none", "low", "mid", "high"),
            List.of("6 h", "12 h", "1 d", "2 d"),
            List.of("week-1", "week-2", "week-3", "week-4"),
            List.of("day -1", "day 0", "day 1", "day 2"))) {
      var design =
          Factorial.of(32)
              .withFactor("dose", labels(32, i -> levels.get(i % 4)))
              .withLevelOrder("dose", levels);
      assertThat(planned(design, PlannedContrasts.trend()).get(0).estimate()[POINT])
          .isCloseTo(slope, CLOSE);
    }
  }

  @Test
  void givenWeightsSumTheMeans() {
    double expected =
        2 * StatUtils.mean(values(i -> i % 4 < 2)) - 2 * StatUtils.mean(values(i -> i % 4 == 3));
    assertThat(planned(DOSED, PlannedContrasts.weights(1, 1, 0, -2)).get(0).estimate()[POINT])
        .isCloseTo(expected, CLOSE);
  }

  @Test
  void aPlanThatDoesNotSuitItsFactorIsRefused() {
    assertThatThrownBy(() -> PlannedContrasts.weights(1, 1, -1))
        .hasMessageContaining("add up to 0");
    assertThatThrownBy(() -> PlannedContrasts.weights(Double.NaN, 1))
        .hasMessageContaining("add up to 0");
    assertThatThrownBy(() -> planned(DOSED, PlannedContrasts.weights(1, -1)))
        .hasMessageContainingAll("2 weights", "4 levels");
    assertThatThrownBy(() -> planned(DOSED, PlannedContrasts.control("placebo")))
        .hasMessageContainingAll("\"placebo\" is no level", "\"0 mg\"");
    assertThatThrownBy(() -> DOSED.withContrasts("arm", PlannedContrasts.trend()))
        .hasMessageContaining("no factor \"arm\"");
  }

  @Test
  void twoGroupsHaveHedgesG() {
    double[] first = values(i -> i % 4 == 0);
    double[] second = values(i -> i % 4 == 1);
    double d =
        (StatUtils.mean(first) - StatUtils.mean(second))
            / Math.sqrt((StatUtils.variance(first) + StatUtils.variance(second)) / 2);
    // Γ(7) / (√7 Γ(6.5)), with Γ(6.5) = 10395 √π / 64.
    double unbiasing = 720 / (Math.sqrt(7) * 10395 * Math.sqrt(Math.PI) / 64);
    Contrast pair = planned(DOSED, PlannedContrasts.pairs()).get(0);
    assertThat(pair.scale()).isEqualTo(Contrast.Scale.HEDGES_G);
    assertThat(pair.effectSize()[POINT]).isCloseTo(unbiasing * d, CLOSE);
  }

  @Test
  void aSlopeHasPearsonsR() {
    double[] age = column(Samples.walks(12, 32, 1), 0);
    Contrast slope =
        effect(compare(Factorial.of(32).withCovariate("age", age), ROWS), "age").contrasts().get(0);
    assertThat(slope.effectSize()[POINT])
        .isCloseTo(new PearsonsCorrelation().correlation(age, Y), CLOSE);
  }
}
