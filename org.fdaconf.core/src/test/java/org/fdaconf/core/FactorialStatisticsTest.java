package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fdaconf.core.Studies.column;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.effect;
import static org.fdaconf.core.Studies.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.assertj.core.data.Percentage;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** The expected values are Commons Math's tests and regressions, or textbook formulas. */
class FactorialStatisticsTest {
  private static final Percentage CLOSE = withinPercentage(1e-7);
  private static final int POINT = 2;

  private static OLSMultipleLinearRegression regress(double[] y, IntFunction<double[]> row) {
    var regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        y, IntStream.range(0, y.length).mapToObj(row).toArray(double[][]::new));
    return regression;
  }

  private static double squaredT(OLSMultipleLinearRegression fit, int coefficient) {
    double t =
        fit.estimateRegressionParameters()[coefficient]
            / fit.estimateRegressionParametersStandardErrors()[coefficient];
    return t * t;
  }

  @Test
  void twoGroupsGiveWelchsTAndTheSameEstimateAsTwoSamples() {
    double[][] rows = Samples.walks(1, 19, 5);
    double[] y = column(rows, POINT);
    Effect group =
        effect(
            compare(Factorial.of(19).withFactor("g", labels(19, i -> i < 7 ? "a" : "b")), rows),
            "g");
    double t = new TTest().t(Arrays.copyOf(y, 7), Arrays.copyOfRange(y, 7, 19));
    assertThat(group.statistic()[POINT]).isCloseTo(t * t, CLOSE);

    Contrast contrast = group.contrasts().get(0);
    assertThat(contrast.name()).isEqualTo("a − b");
    assertThat(contrast.estimate()[POINT] / contrast.standardError()[POINT]).isCloseTo(t, CLOSE);
    Estimate alone = contrast.toEstimate(Progress.NONE);
    Estimate direct =
        Estimate.of(
            Design.twoSample(
                Studies.curves(Arrays.copyOf(rows, 7)),
                Studies.curves(Arrays.copyOfRange(rows, 7, 19))));
    assertThat(alone.centre()).containsExactly(direct.centre(), within(1e-12));
    assertThat(alone.eigenvalues()).containsExactly(direct.eigenvalues(), within(1e-12));
    assertThat(alone.degreesOfFreedom().orElseThrow())
        .isCloseTo(direct.degreesOfFreedom().orElseThrow(), CLOSE);
  }

  @Test
  void equalVariancesGiveTheAnalysisOfVarianceAndItsEtaSquared() {
    double[][] rows = Samples.walks(2, 20, 5);
    double[] y = column(rows, POINT);
    // A group of one is allowed here.
    var design = Factorial.of(20).withFactor("g", labels(20, i -> i < 1 ? 10 : i < 8 ? 9 : 2));
    Effect group = effect(compare(design.withVariances(Variances.POOLED), rows), "g");
    var full = regress(y, i -> new double[] {i < 1 ? 1 : 0, i < 8 ? 1 : 0});
    double explained = full.calculateRSquared();
    assertThat(group.statistic()[POINT]).isCloseTo(explained / 2 / ((1 - explained) / 17), CLOSE);
    assertThat(group.effectSize()[POINT]).isCloseTo(explained, CLOSE);
    assertThat(group.contrasts())
        .extracting(Contrast::name)
        .containsExactly("2 − 9", "2 − 10", "9 − 10");
  }

  @Test
  void inBalancedGroupsTheRobustStatisticIsTheClassicalOne() {
    double[][] rows = Samples.walks(3, 18, 5);
    double[] y = column(rows, POINT);
    List<double[]> groups =
        IntStream.range(0, 3).mapToObj(g -> Arrays.copyOfRange(y, 6 * g, 6 * g + 6)).toList();
    Effect group =
        effect(compare(Factorial.of(18).withFactor("g", labels(18, i -> i / 6)), rows), "g");
    assertThat(group.statistic()[POINT]).isCloseTo(new OneWayAnova().anovaFValue(groups), CLOSE);
  }

  @Test
  void aCovariateGivesTheAnalysisOfCovarianceOrTheSandwich() {
    double[][] rows = Samples.walks(4, 17, 5);
    double[] y = column(rows, POINT);
    double[] age = column(Samples.walks(5, 17, 1), 0);
    var design = Factorial.of(17).withFactor("g", labels(17, i -> i < 6)).withCovariate("age", age);
    var fit = regress(y, i -> new double[] {i < 6 ? 0 : 1, age[i]});
    Comparison classical = compare(design.withVariances(Variances.POOLED), rows);
    assertThat(effect(classical, "g").statistic()[POINT]).isCloseTo(squaredT(fit, 1), CLOSE);
    assertThat(effect(classical, "age").statistic()[POINT]).isCloseTo(squaredT(fit, 2), CLOSE);
    Estimate slope = effect(classical, "age").contrasts().get(0).toEstimate(Progress.NONE);
    assertThat(slope.centre()[POINT]).isCloseTo(fit.estimateRegressionParameters()[2], CLOSE);
    assertThat(slope.standardError()[POINT])
        .isCloseTo(fit.estimateRegressionParametersStandardErrors()[2], CLOSE);

    RealMatrix x =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, 17)
                .mapToObj(i -> new double[] {1, i < 6 ? 0 : 1, age[i]})
                .toArray(double[][]::new));
    double[] weights =
        MatrixUtils.inverse(x.transpose().multiply(x)).multiply(x.transpose()).getRow(1);
    double[] residuals = fit.estimateResiduals();
    RealMatrix hat = fit.calculateHat();
    double variance =
        IntStream.range(0, 17)
            .mapToDouble(i -> Math.pow(weights[i] * residuals[i], 2) / (1 - hat.getEntry(i, i)))
            .sum();
    double difference = fit.estimateRegressionParameters()[1];
    Effect robust = effect(compare(design, rows), "g");
    assertThat(robust.statistic()[POINT]).isCloseTo(difference * difference / variance, CLOSE);
    assertThat(robust.contrasts().get(0).estimate()[POINT]).isCloseTo(difference, CLOSE);
    assertThat(robust.contrasts().get(0).standardError()[POINT])
        .isCloseTo(Math.sqrt(variance), CLOSE);
  }

  @Test
  void aCovariateThatVariesWithinSubjectsHasASlopeInEachStratum() {
    double[][] rows = Samples.walks(6, 24, 5);
    double[] y = column(rows, POINT);
    double[] pace = column(Samples.walks(7, 24, 1), 0);
    Comparison result =
        compare(
            Factorial.of(24)
                .withSubjects(labels(24, i -> i / 3))
                .withFactor("shoe", labels(24, i -> i % 3))
                .withCovariate("pace", pace)
                .withVariances(Variances.POOLED),
            rows);
    assertThat(result.effects())
        .extracting(Effect::name)
        .containsExactly("shoe", "pace", "pace within shoe");

    IntFunction<double[]> withShoes =
        i -> {
          double[] row = new double[10];
          Arrays.setAll(
              row, k -> k == 0 ? pace[i] : k < 8 ? (i / 3 == k ? 1 : 0) : (i % 3 == k - 7 ? 1 : 0));
          return row;
        };
    var full = regress(y, withShoes);
    double error = full.calculateResidualSumOfSquares();
    double gain =
        regress(y, i -> Arrays.copyOf(withShoes.apply(i), 8)).calculateResidualSumOfSquares()
            - error;
    assertThat(effect(result, "shoe").statistic()[POINT]).isCloseTo(gain / 2 / (error / 13), CLOSE);
    Effect inside = effect(result, "pace within shoe");
    assertThat(inside.errorDegreesOfFreedom()).isEqualTo(13);
    assertThat(inside.statistic()[POINT]).isCloseTo(squaredT(full, 1), CLOSE);
    assertThat(inside.contrasts().get(0).toEstimate(Progress.NONE).centre()[POINT])
        .isCloseTo(full.estimateRegressionParameters()[1], CLOSE);

    double[] means = IntStream.range(0, 8).mapToDouble(s -> StatUtils.mean(y, 3 * s, 3)).toArray();
    var between = regress(means, s -> new double[] {StatUtils.mean(pace, 3 * s, 3)});
    assertThat(effect(result, "pace").statistic()[POINT]).isCloseTo(squaredT(between, 1), CLOSE);
  }

  @Test
  void trialsAreAveragedAndAnIncompleteSubjectIsNamed() {
    double[][] rows = Samples.walks(8, 25, 5);
    double[] y = column(rows, POINT);
    // Eight subjects with one trial before and two after, and a ninth that never came back.
    Comparison result =
        compare(
            Factorial.of(25)
                .withSubjects(labels(25, i -> "s" + i / 3))
                .withFactor("when", labels(25, i -> i % 3 == 0 ? "pre" : "post")),
            rows);
    double[] differences =
        IntStream.range(0, 8)
            .mapToDouble(s -> (y[3 * s + 1] + y[3 * s + 2]) / 2 - y[3 * s])
            .toArray();
    Contrast change = effect(result, "when").contrasts().get(0);
    assertThat(change.name()).isEqualTo("post − pre");
    assertThat(change.estimate()[POINT] / change.standardError()[POINT])
        .isCloseTo(new TTest().t(0, differences), CLOSE);
    assertThat(result.layout().hasTrials()).isTrue();
    assertThat(result.layout().subjects()).isEqualTo(8);
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("\"s8\" has no curve for when \"post\""));
    assertThat(result.cellMeans().get(0).mean()[POINT] - result.cellMeans().get(1).mean()[POINT])
        .isCloseTo(StatUtils.mean(differences), CLOSE);
  }

  @Test
  void channelsGiveHotellingsStatisticAndIgnoreOneThatAddsNothing() {
    double[][] rows = Samples.walks(9, 27, 5);
    double[][] values = new double[9][];
    Arrays.setAll(values, s -> Arrays.copyOfRange(column(rows, POINT), 3 * s, 3 * s + 2));
    var mean =
        new ArrayRealVector(
            IntStream.range(0, 2).mapToDouble(c -> StatUtils.mean(column(values, c))).toArray());
    double expected =
        9
            * mean.dotProduct(
                new LUDecomposition(new Covariance(values).getCovarianceMatrix())
                    .getSolver()
                    .solve(mean));
    for (int s = 0; s < 9; s++) {
      rows[3 * s + 2][POINT] = 1e6 * (values[s][0] - 2 * values[s][1]);
    }
    Effect effect =
        effect(
            compare(
                Factorial.of(27)
                    .withSubjects(labels(27, i -> i / 3))
                    .withChannels(labels(27, i -> i % 3)),
                rows),
            "mean");
    assertThat(effect.statistic()[POINT]).isCloseTo(expected, CLOSE);
    assertThat(effect.contrasts())
        .extracting(c -> c.channel().orElseThrow())
        .containsExactly("0", "1", "2");
  }

  @Test
  void anInteractionComparesLevelsAtEachLevelOfTheOtherFactor() {
    double[][] rows = Samples.walks(10, 28, 5);
    double[] y = column(rows, POINT);
    Effect both =
        effect(
            compare(
                Factorial.of(28)
                    .withSubjects(labels(28, i -> i / 2))
                    .withFactor("arm", labels(28, i -> i < 12 ? "a" : "b"))
                    .withFactor("week", labels(28, i -> "w" + 4 * (i % 2))),
                rows),
            "arm:week");
    assertThat(both.contrasts())
        .extracting(Contrast::name)
        .containsExactly(
            "a − b at week = w0", "a − b at week = w4", "w0 − w4 at arm = a", "w0 − w4 at arm = b");
    double[] late = IntStream.range(0, 14).mapToDouble(s -> y[2 * s + 1]).toArray();
    double[] change = IntStream.range(0, 14).mapToDouble(s -> y[2 * s] - y[2 * s + 1]).toArray();
    double[] t =
        both.contrasts().stream()
            .mapToDouble(c -> c.estimate()[POINT] / c.standardError()[POINT])
            .toArray();
    assertThat(t[1])
        .isCloseTo(new TTest().t(Arrays.copyOf(late, 6), Arrays.copyOfRange(late, 6, 14)), CLOSE);
    assertThat(t[3]).isCloseTo(new TTest().t(0, Arrays.copyOfRange(change, 6, 14)), CLOSE);
  }

  @Test
  void allSignPatternsGiveTheStepDownPValuesOfBruteForce() {
    double[][] rows = Samples.map(Samples.walks(11, 7, 6), value -> value + 1.5);
    Comparison result = compare(Factorial.of(7), rows);
    double[][] squares = new double[128][6];
    for (int pattern = 0; pattern < 128; pattern++) {
      for (int t = 0; t < 6; t++) {
        int signs = pattern;
        double[] y = column(rows, t);
        Arrays.setAll(y, i -> ((signs >> i) & 1) == 0 ? y[i] : -y[i]);
        squares[pattern][t] = Math.pow(new TTest().t(0, y), 2);
      }
    }
    double[] observed = squares[0];
    double[] raw = new double[6];
    Arrays.setAll(
        raw,
        t ->
            Arrays.stream(squares)
                    .filter(
                        drawn ->
                            IntStream.range(0, 6)
                                .anyMatch(
                                    u ->
                                        observed[u] <= observed[t]
                                            && drawn[u] >= observed[t] * (1 - 1e-12)))
                    .count()
                / 128.0);
    double[] expected = new double[6];
    Arrays.setAll(
        expected,
        t ->
            IntStream.range(0, 6)
                .filter(u -> observed[u] >= observed[t])
                .mapToDouble(u -> raw[u])
                .max()
                .orElseThrow());
    assertThat(effect(result, "mean").adjustedP()).containsExactly(expected);
    assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(2);
    assertThat(result.isExhaustive()).isTrue();
    assertThat(effect(result, "mean").monteCarloError()).isZero();
  }

  /** Sign flips reject most true nulls on such curves, though no single point shows much skew. */
  @Test
  void warnsOfSkewThatOnlyManyPointsShowUnlessItCancels() {
    var random = new Random(13);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, i -> random.doubles(100).map(u -> -Math.log(u) - 1).toArray());
    assertThat(
            compare(Factorial.of(10).withResampling(Resampling.FLIPS), Arrays.copyOf(rows, 10))
                .warnings())
        .singleElement()
        .asString()
        .contains("skewed", "\"mean\"", "--resampling guarded");
    assertThat(compare(Factorial.of(60).withFactor("g", labels(60, i -> i < 30)), rows).isSkewed())
        .isFalse();
  }

  @Test
  void namesAnOutlierAndSeesSkew() {
    double[][] rows = Samples.walks(12, 40, 10);
    var design = Factorial.of(40).withCurveNames(labels(40, i -> "c" + i));
    assertThat(compare(design, rows).outliers()).isEmpty();
    assertThat(compare(design, rows).isSkewed()).isFalse();
    assertThat(
            compare(design.withResampling(Resampling.FLIPS), Samples.map(rows, Math::exp))
                .warnings())
        .anyMatch(text -> text.contains("skewed"));

    rows[17][3] -= 30;
    assertThat(compare(design, rows).outliers())
        .singleElement()
        .satisfies(
            outlier -> {
              assertThat(outlier.subject()).isEqualTo("c17");
              assertThat(outlier.point()).isEqualTo(3);
              assertThat(outlier.distance()).isLessThan(-10);
            });
  }
}
