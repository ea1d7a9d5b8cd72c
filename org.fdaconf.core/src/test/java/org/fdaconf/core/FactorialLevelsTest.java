package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.column;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.effect;
import static org.fdaconf.core.Studies.labels;
import static org.fdaconf.core.Studies.letters;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.fdaconf.core.simulation.EffectTests;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** Text covariates, and the order of levels. Expected values are Commons Math's least squares. */
class FactorialLevelsTest {
  private static final double[][] ROWS = Samples.walks(3, 20, 6);
  private static final Factorial GROUPS = Factorial.of(20).withFactor("g", labels(20, i -> i < 7));

  private static Factorial atSites(String names) {
    return GROUPS.withTextCovariate("site", labels(20, i -> names.charAt(i % 3)));
  }

  private static OLSMultipleLinearRegression regress(IntFunction<double[]> row) {
    var fit = new OLSMultipleLinearRegression();
    fit.newSampleData(
        column(ROWS, 2), IntStream.range(0, 20).mapToObj(row).toArray(double[][]::new));
    return fit;
  }

  @Test
  void aTextCovariateIsOneEffect() {
    var full = regress(i -> new double[] {i < 7 ? 1 : 0, i % 3 == 1 ? 1 : 0, i % 3 == 2 ? 1 : 0});
    double left = full.calculateResidualSumOfSquares();
    double gain = regress(i -> new double[] {i < 7 ? 1 : 0}).calculateResidualSumOfSquares() - left;
    Effect site = effect(compare(atSites("abc").withVariances(Variances.POOLED), ROWS), "site");
    assertThat(site.effectDegreesOfFreedom()).isEqualTo(2);
    assertThat(site.statistic()[2]).isCloseTo(gain / 2 / (left / 16), within(1e-10));
    assertThat(site.contrasts())
        .extracting(Contrast::name)
        .containsExactly("a − b", "a − c", "b − c");
    assertThat(site.contrasts().get(1).estimate()[2])
        .isCloseTo(-full.estimateRegressionParameters()[3], within(1e-10));
  }

  @Test
  void theNamesOfItsLevelsChangeNoTest() {
    assertThat(compare(atSites("zbc"), ROWS).effects())
        .extracting(Effect::p)
        .isEqualTo(compare(atSites("abc"), ROWS).effects().stream().map(Effect::p).toList());
  }

  @Test
  void inABalancedDesignItLeavesTheGroupsDifference() {
    var groups = Factorial.of(18).withFactor("g", labels(18, i -> i < 9));
    double[][] rows = Samples.walks(4, 18, 3);
    Effect adjusted =
        effect(compare(groups.withTextCovariate("site", labels(18, i -> i % 3)), rows), "g");
    assertThat(adjusted.contrasts().get(0).estimate())
        .containsExactly(
            effect(compare(groups, rows), "g").contrasts().get(0).estimate(), within(1e-12));
  }

  @Test
  void theTestsAloneGiveTheComparisonsPValues() {
    assertThat(
            EffectTests.of(atSites("abc"))
                .pValues(Studies.curves(ROWS), Studies.FEW, Progress.NONE))
        .containsExactly(
            compare(atSites("abc"), ROWS).effects().stream().mapToDouble(Effect::p).toArray());
  }

  @Test
  void manyLevelsAreEachSetAgainstTheirMean() {
    Comparison result = compare(GROUPS.withTextCovariate("site", labels(20, i -> i % 9)), ROWS);
    assertThat(effect(result, "site").contrasts()).hasSize(9);
    assertThat(effect(result, "site").contrasts().stream().mapToDouble(c -> c.estimate()[0]).sum())
        .isCloseTo(0, within(1e-10));
  }

  @Test
  void aTextCovariateThatRepeatsAFactorIsRefused() {
    assertThatThrownBy(GROUPS.withTextCovariate("site", labels(20, i -> i < 7))::layout)
        .hasMessageContaining("\"site\" repeats the factor \"g\"");
    assertThatThrownBy(GROUPS.withTextCovariate("site", labels(20, i -> "x"))::layout)
        .hasMessageContaining("\"site\" has the same value");
  }

  @Test
  void aChosenOrderArrangesTheContrastsAndChangesNoTest() {
    var design = Factorial.of(20).withFactor("dose", letters("hhhhhhlllllllmmmmmmm"));
    Effect ordered =
        compare(design.withLevelOrder("dose", List.of("l", "m")), ROWS).effects().get(0);
    assertThat(ordered.contrasts())
        .extracting(Contrast::name)
        .containsExactly("l − m", "l − h", "m − h");
    assertThat(ordered.p()).isEqualTo(compare(design, ROWS).effects().get(0).p());
    assertThatThrownBy(() -> design.withLevelOrder("dose", List.of("L")))
        .hasMessageContaining("\"L\", which no curve has");
    assertThatThrownBy(() -> design.withLevelOrder("dose", List.of("l", "l")))
        .hasMessageContaining("\"l\" twice");
  }
}
