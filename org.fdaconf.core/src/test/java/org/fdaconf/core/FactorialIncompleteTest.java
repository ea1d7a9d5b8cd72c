package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Factorial.Incomplete.KEEP;
import static org.fdaconf.core.Studies.column;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.effect;
import static org.fdaconf.core.Studies.labels;
import static org.fdaconf.core.Studies.letters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.assertj.core.data.Offset;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** Designs beyond the complete factorial. Expected values are Commons Math's tests and fits. */
class FactorialIncompleteTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final int POINT = 3;

  private static double[] values(double[][] rows, IntPredicate chosen) {
    return IntStream.range(0, rows.length)
        .filter(chosen)
        .mapToDouble(i -> rows[i][POINT])
        .filter(Double::isFinite)
        .toArray();
  }

  private static OLSMultipleLinearRegression regress(double[][] rows, IntFunction<double[]> row) {
    var fit = new OLSMultipleLinearRegression();
    fit.newSampleData(
        column(rows, POINT),
        IntStream.range(0, rows.length).mapToObj(row).toArray(double[][]::new));
    return fit;
  }

  private static double squaredT(OLSMultipleLinearRegression fit, int k) {
    return Math.pow(
        fit.estimateRegressionParameters()[k] / fit.estimateRegressionParametersStandardErrors()[k],
        2);
  }

  private static List<String> kinds(Comparison result) {
    return ApiNotes.COMPARISON.of(result).stream().map(note -> note.kind().id()).toList();
  }

  /** The first of 8 and 12 curves end after 2, 3, 4 and 5 of 6 points. */
  private static double[][] endingEarly() {
    double[][] rows = Samples.walks(1, 20, 6);
    IntStream.range(0, 6).forEach(i -> Arrays.fill(rows[i], Math.min(2 + i, 5), 6, Double.NaN));
    rows[11][POINT] = Double.NaN;
    return rows;
  }

  @Test
  void eachPointHasWelchsTestOfTheCurvesThatReachIt() {
    double[][] rows = endingEarly();
    Comparison result = compare(Factorial.of(20).withFactor("g", labels(20, i -> i >= 8)), rows);
    Effect group = result.effects().get(0);
    double t = TestUtils.t(values(rows, i -> i < 8), values(rows, i -> i >= 8));
    Contrast difference = group.contrasts().get(0);
    assertThat(group.statistic()[POINT]).isCloseTo(t * t, CLOSE);
    assertThat(difference.estimate()[POINT] / difference.standardError()[POINT])
        .isCloseTo(t, CLOSE);
    assertThat(result.observed()).containsExactly(20, 20, 19, 17, 17, 14);
    assertThat(result.cellMeans().get(0).observed()).containsExactly(8, 8, 7, 6, 5, 2);
    assertThat(result.cellMeans().get(1).mean()[POINT])
        .isCloseTo(StatUtils.mean(values(rows, i -> i >= 8)), CLOSE);
  }

  @Test
  void aPointWithTwoCurvesInAGroupIsNotTested() {
    Comparison result =
        compare(Factorial.of(20).withFactor("g", labels(20, i -> i >= 8)), endingEarly());
    Effect group = result.effects().get(0);
    Contrast difference = group.contrasts().get(0);
    assertThat(result.tested()).containsExactly(true, true, true, true, true, false);
    assertThat(
            List.of(
                group.statistic(),
                group.adjustedP(),
                group.effectSize(),
                difference.estimate(),
                difference.upper()))
        .allMatch(curve -> Double.isNaN(curve[5]) && Double.isFinite(curve[4]));
    assertThat(kinds(result)).contains("points-not-tested");
    Estimate alone = difference.toEstimate(Progress.NONE);
    assertThat(alone.centre()).containsExactly(Arrays.copyOf(difference.estimate(), 5), CLOSE);
    assertThat(alone.standardError())
        .containsExactly(Arrays.copyOf(difference.standardError(), 5), CLOSE);
  }

  @Test
  void curvesThatShareNoPointAreRefused() {
    double[][] rows = Samples.walks(1, 12, 2);
    IntStream.range(0, 12).forEach(i -> rows[i][i / 6] = Double.NaN);
    assertThatThrownBy(
            () -> compare(Factorial.of(12).withFactor("g", labels(12, i -> i / 6)), rows))
        .hasMessageContainingAll("\"g\" can be tested at no point", "resample");
  }

  @Test
  void endsThatDependOnTheValuesOrOnTheGroupAreWarnedOf() {
    Factorial groups = Factorial.of(60).withFactor("g", labels(60, i -> i % 2));
    double[][] high = Samples.walks(2, 60, 20);
    double[][] first = Samples.walks(2, 60, 20);
    double[][] chance = Samples.walks(2, 60, 20);
    for (int i = 0; i < 60; i++) {
      double[] curve = high[i];
      int end = IntStream.range(1, 20).filter(t -> curve[t - 1] > 1.5).findFirst().orElse(20);
      Arrays.fill(high[i], end, 20, Double.NaN);
      Arrays.fill(first[i], i % 2 == 0 ? Math.min(20, 3 + i / 3) : 20, 20, Double.NaN);
      Arrays.fill(chance[i], Math.min(20, 3 + i / 3), 20, Double.NaN);
    }
    assertThat(compare(groups, high).warnings())
        .anyMatch(text -> text.contains("high ones end earlier") && text.contains("too low"));
    assertThat(kinds(compare(groups, first)))
        .contains("ends-depend-on-group")
        .doesNotContain("ends-depend-on-values");
    assertThat(kinds(compare(groups, chance))).noneMatch(kind -> kind.startsWith("ends-"));
  }

  @Test
  void dropoutOfHighSubjectsIsWarnedOfAndAllowedFor() {
    double[][] before = Samples.walks(3, 60, 5);
    double[][] noise = Samples.walks(4, 60, 5);
    int[] kept =
        IntStream.range(0, 120)
            .filter(i -> i % 2 == 0 || before[i / 2][POINT] < 0 || i % 8 == 1)
            .toArray();
    double[][] rows = new double[kept.length][5];
    for (int r = 0; r < rows.length; r++) {
      int i = kept[r];
      Arrays.setAll(rows[r], t -> before[i / 2][t] + i % 2 * 0.1 * noise[i / 2][t]);
    }
    Factorial design =
        Factorial.of(rows.length)
            .withSubjects(labels(rows.length, r -> kept[r] / 2))
            .withFactor("week", labels(rows.length, r -> kept[r] % 2));
    Comparison result = compare(design.withIncomplete(KEEP), rows);
    assertThat(kinds(result)).contains("dropout-depends-on-values", "incomplete-subjects-kept");
    assertThat(result.layout().subjects()).isEqualTo(60);
    assertThat(result.layout().incompleteSubjects()).isEqualTo(120 - rows.length);
    assertThat(result.layout().seen().stream().filter(s -> s.curves().equals(List.of(1, 0))))
        .hasSize(120 - rows.length);
    // Those that stayed are far lower than all would have been.
    double all = StatUtils.mean(column(before, POINT));
    assertThat(StatUtils.mean(values(rows, r -> kept[r] % 2 == 1))).isLessThan(all - 0.5);
    assertThat(result.cellMeans().get(1).mean()[POINT]).isCloseTo(all, within(0.1));
    assertThat(compare(design, rows).warnings())
        .anyMatch(text -> text.contains("left out") && text.contains("--incomplete keep"));
  }

  /** With one covariance for all points, the means at both ends are off by about 0.4. */
  @Test
  void dropoutIsAllowedForWhereTheVisitsCovarianceChangesAlongTheCurve() {
    var random = new Random(1);
    List<double[]> rows = new ArrayList<>();
    List<Integer> ids = new ArrayList<>();
    for (int subject = 0; subject < 600; subject++) {
      double level = random.nextGaussian();
      rows.add(IntStream.range(0, 16).mapToDouble(t -> level).toArray());
      ids.add(2 * subject);
      if (level < 0 || subject % 4 == 0) {
        rows.add(
            IntStream.range(0, 16)
                .mapToDouble(t -> (t < 8 ? 0.8 : -0.8) * level + 0.6 * random.nextGaussian())
                .toArray());
        ids.add(2 * subject + 1);
      }
    }
    Factorial design =
        Factorial.of(ids.size())
            .withSubjects(labels(ids.size(), i -> ids.get(i) / 2))
            .withFactor("week", labels(ids.size(), i -> ids.get(i) % 2));
    double[] later =
        compare(design.withIncomplete(KEEP), rows.toArray(double[][]::new))
            .cellMeans()
            .get(1)
            .mean();
    assertThat(new double[] {later[0], later[15]}).containsExactly(new double[2], within(0.15));
  }

  @Test
  void oneGapHardlyChangesTheBandsAndTestsOfALargeStudy() {
    double[][] rows = Samples.walks(12, 360, 8);
    Factorial design =
        Factorial.of(360)
            .withSubjects(labels(360, i -> i / 3))
            .withFactor("arm", labels(360, i -> i < 180))
            .withFactor("week", labels(360, i -> i % 3));
    Effect complete = effect(design.compare(Studies.curves(rows)), "arm:week");
    rows[5][0] = Double.NaN;
    Effect gapped = effect(design.compare(Studies.curves(rows)), "arm:week");
    Contrast before = complete.interactionContrasts().get(0);
    Contrast after = gapped.interactionContrasts().get(0);
    assertThat(after.estimate()[POINT]).isCloseTo(before.estimate()[POINT], CLOSE);
    assertThat(after.standardError()[POINT]).isCloseTo(before.standardError()[POINT], CLOSE);
    assertThat(after.upper()[POINT])
        .isCloseTo(before.upper()[POINT], within(0.05 * before.standardError()[POINT]));
    assertThat(gapped.threshold())
        .isCloseTo(complete.threshold(), within(0.05 * complete.threshold()));
  }

  @Test
  void bandsTakeMoreStandardErrorsWhereFewRemain() {
    double[][] rows = Samples.walks(13, 30, 6);
    IntStream.range(3, 30).forEach(i -> rows[i][5] = Double.NaN);
    Contrast mean =
        compare(Factorial.of(30).withResampling(Resampling.FLIPS), rows)
            .effects()
            .get(0)
            .contrasts()
            .get(0);
    double[] critical = new double[6];
    Arrays.setAll(critical, t -> (mean.upper()[t] - mean.estimate()[t]) / mean.standardError()[t]);
    // Student's t for one point at 5%, on 2 degrees of freedom.
    assertThat(critical[5]).isGreaterThan(4.303);
    assertThat(critical[0]).isLessThan(3.2);
  }

  @Test
  void visitsThatAgreeExactlyShowNoEffect() {
    double[][] subjects = Samples.walks(14, 9, 4);
    double[][] rows =
        IntStream.range(0, 26).mapToObj(i -> subjects[i / 3]).toArray(double[][]::new);
    Factorial design =
        Factorial.of(26)
            .withSubjects(labels(26, i -> i / 3))
            .withFactor("arm", labels(26, i -> i / 3 % 2))
            .withFactor("week", labels(26, i -> i % 3))
            .withIncomplete(KEEP);
    for (Variances variances : List.of(Variances.WELCH, Variances.POOLED)) {
      Effect week = effect(compare(design.withVariances(variances), rows), "week");
      assertThat(Arrays.stream(week.statistic()).boxed()).allMatch(f -> f >= 0);
      assertThat(week.intervals()).isEmpty();
      assertThat(week.contrasts()).allMatch(contrast -> contrast.exclusions().isEmpty());
    }
  }

  @Test
  void emptyAndSingleCellsAreListed() {
    Factorial weeks = Factorial.of(13).withSubjects(letters("1112223334567")).withIncomplete(KEEP);
    assertThatThrownBy(
            weeks
                    .withFactor("arm", letters("aaaaaaaaabbbb"))
                    .withFactor("week", letters("0120120120000"))
                ::layout)
        .hasMessageContainingAll(
            "2 cells", "arm \"b\" and week \"1\"; arm \"b\" and week \"2\"", "--interactions");
    assertThatThrownBy(weeks.withFactor("week", letters("0120120130000"))::layout)
        .hasMessageContaining("Only one subject has week \"3\"");
  }

  @Test
  void aCrossoverIsTestedWithinSubjectsWithoutItsInteraction() {
    double[][] rows = Samples.walks(5, 22, 5);
    IntPredicate treated = i -> i % 2 == (i < 14 ? 0 : 1);
    Factorial design =
        Factorial.of(22)
            .withSubjects(labels(22, i -> i / 2))
            .withFactor("drug", labels(22, treated::test))
            .withFactor("period", labels(22, i -> i % 2));
    assertThatThrownBy(design::layout).hasMessageContainingAll("crossover", "--interactions none");
    assertThatThrownBy(design.withIncomplete(KEEP)::layout).hasMessageContaining("crossover");
    var fit =
        regress(
            rows,
            i ->
                IntStream.range(0, 12)
                    .mapToDouble(
                        k ->
                            (k == 0 ? treated.test(i) : k == 1 ? i % 2 == 1 : i / 2 == k - 1)
                                ? 1
                                : 0)
                    .toArray());
    Comparison result =
        compare(design.withInteractions(List.of()).withVariances(Variances.POOLED), rows);
    assertThat(result.layout().effects()).containsExactly("drug", "period");
    assertThat(effect(result, "drug").contrasts().get(0).estimate()[POINT])
        .isCloseTo(-fit.estimateRegressionParameters()[1], CLOSE);
    assertThat(effect(result, "period").statistic()[POINT]).isCloseTo(squaredT(fit, 2), CLOSE);
    assertThat(effect(result, "period").errorDegreesOfFreedom()).isEqualTo(9);
  }

  @Test
  void groupsMayDifferInSlope() {
    double[][] rows = Samples.walks(6, 19, 5);
    double[] age = Samples.map(column(Samples.walks(7, 19, 1), 0), x -> 40 + 10 * x);
    double centre = StatUtils.mean(age);
    var fit =
        regress(
            rows,
            i ->
                new double[] {
                  i < 8 ? .5 : -.5, age[i] - centre, (i < 8 ? .5 : -.5) * (age[i] - centre)
                });
    Factorial design =
        Factorial.of(19)
            .withFactor("arm", labels(19, i -> i < 8 ? "a" : "b"))
            .withCovariate("age", age);
    Comparison result =
        compare(
            design.withInteractions(List.of(List.of("age", "arm"))).withVariances(Variances.POOLED),
            rows);
    assertThat(result.layout().effects()).containsExactly("arm", "age", "arm:age");
    for (int k = 0; k < 3; k++) {
      assertThat(result.effects().get(k).statistic()[POINT]).isCloseTo(squaredT(fit, k + 1), CLOSE);
    }
    double[] beta = fit.estimateRegressionParameters();
    Effect slopes = effect(result, "arm:age");
    assertThat(slopes.interactionContrasts().get(0).estimate()[POINT]).isCloseTo(beta[3], CLOSE);
    assertThat(slopes.contrasts().get(1).name()).isEqualTo("slope of age at arm = b");
    assertThat(slopes.contrasts().get(1).estimate()[POINT]).isCloseTo(beta[2] - beta[3] / 2, CLOSE);
    assertThatThrownBy(() -> design.withInteractions(List.of(List.of("arm", "sex"))))
        .hasMessageContaining("\"sex\", which is no factor");
    assertThatThrownBy(() -> design.withInteractions(List.of(List.of("arm"))))
        .hasMessageContaining("is no interaction");
  }

  @Test
  void aSlopeAmongTrialsIsTheMeanOfTheSubjectsOwn() {
    double[][] rows = Samples.walks(8, 41, 5);
    double[] speed = IntStream.range(0, 41).mapToDouble(i -> i % 4 + 0.02 * i * (i % 2)).toArray();
    double[] own = new double[10];
    for (int subject = 0; subject < own.length; subject++) {
      var line = new SimpleRegression();
      IntStream.range(4 * subject, 4 * subject + 4)
          .forEach(i -> line.addData(speed[i], rows[i][POINT]));
      own[subject] = line.getSlope();
    }
    Comparison result =
        compare(
            Factorial.of(41).withSubjects(labels(41, i -> i / 4)).withCovariate("speed", speed),
            rows);
    assertThat(result.layout().effects()).containsExactly("mean", "speed", "speed within subjects");
    Effect slope = effect(result, "speed within subjects");
    assertThat(slope.contrasts().get(0).estimate()[POINT]).isCloseTo(StatUtils.mean(own), CLOSE);
    assertThat(slope.statistic()[POINT]).isCloseTo(Math.pow(TestUtils.t(0, own), 2), CLOSE);
    assertThat(kinds(result)).contains("own-slopes", "subjects-without-slope");
  }

  @Test
  void theSameSpeedsForAllGiveOnlyTheSlopeWithin() {
    double[] speed = IntStream.range(0, 24).mapToDouble(i -> i % 3).toArray();
    assertThat(
            Factorial.of(24)
                .withSubjects(labels(24, i -> i / 3))
                .withCovariate("speed", speed)
                .layout()
                .effects())
        .containsExactly("mean", "speed within subjects");
  }

  @Test
  void equalClustersGiveWelchsTestOfTheirMeans() {
    double[][] rows = Samples.walks(9, 27, 5);
    double[] means =
        IntStream.range(0, 9)
            .mapToDouble(c -> StatUtils.mean(values(rows, i -> i / 3 == c)))
            .toArray();
    Factorial design =
        Factorial.of(27)
            .withFactor("g", labels(27, i -> i < 12))
            .withClusters(labels(27, i -> i / 3));
    Comparison result = design.compare(Studies.curves(rows));
    double t = TestUtils.t(Arrays.copyOf(means, 4), Arrays.copyOfRange(means, 4, 9));
    assertThat(result.effects().get(0).statistic()[POINT]).isCloseTo(t * t, CLOSE);
    assertThat(result.effects().get(0).errorDegreesOfFreedom()).isEqualTo(7);
    assertThat(result.drawCount()).isEqualTo(255);
    assertThat(result.layout().clusters()).isEqualTo(9);
    assertThatThrownBy(design.withSubjects(labels(27, i -> i % 12 + (i < 12 ? "a" : "b")))::layout)
        .hasMessageContaining("more than one cluster");
  }

  @Test
  void twoLegsOfEachPersonGiveThePairedTest() {
    double[][] rows = Samples.walks(10, 20, 5);
    Factorial design =
        Factorial.of(20)
            .withFactor("leg", labels(20, i -> i % 2))
            .withClusters(labels(20, i -> i / 2));
    double t = TestUtils.pairedT(values(rows, i -> i % 2 == 0), values(rows, i -> i % 2 == 1));
    assertThat(compare(design, rows).effects().get(0).statistic()[POINT]).isCloseTo(t * t, CLOSE);
  }

  @Test
  void aCellThatLacksAChannelIsNamedAndItsSubjectStays() {
    Factorial design =
        Factorial.of(47)
            .withSubjects(labels(47, i -> i / 4))
            .withFactor("week", labels(47, i -> i / 2 % 2))
            .withChannels(labels(47, i -> i % 2));
    Comparison result = compare(design.withIncomplete(KEEP), Samples.walks(11, 47, 5));
    assertThat(result.layout().subjects()).isEqualTo(12);
    assertThat(result.layout().curves()).isEqualTo(46);
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("Channels are tested together") && text.contains("\"11\""));
  }
}
