package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** What must hold for a comparison in any design. */
class FactorialPropertiesTest {
  private record Row(int subject, int group, int level, int channel, double x, double[] curve) {}

  /** Unequal groups, perhaps with a repeated factor, trials, channels and a covariate. */
  private record Study(List<Row> rows, boolean covariate, Variances variances) {
    static Study of(long seed) {
      var random = new Random(seed);
      int levels = 1 + random.nextInt(3);
      int channels = 1 + random.nextInt(2);
      int points = 2 + random.nextInt(40);
      int subjects = 10 + random.nextInt(12);
      List<Row> rows = new ArrayList<>();
      for (int subject = 0; subject < subjects; subject++) {
        int group = subject < 4 ? 0 : 1 + subject % 2;
        for (int slot = 0; slot < levels * channels; slot++) {
          for (int trial = random.nextInt(2); trial < 2; trial++) {
            double[] curve = Samples.walks(random.nextLong(), 1, points)[0];
            double shift = 2 * group + slot / channels;
            rows.add(
                new Row(
                    subject,
                    group,
                    slot / channels,
                    slot % channels,
                    random.nextGaussian(),
                    Samples.map(curve, v -> v + shift)));
          }
        }
      }
      return new Study(
          rows, random.nextBoolean(), random.nextBoolean() ? Variances.WELCH : Variances.POOLED);
    }

    Study map(UnaryOperator<Row> change) {
      return new Study(rows.stream().map(change).toList(), covariate, variances);
    }

    Comparison run(Draws draws) {
      int n = rows.size();
      Factorial design =
          Factorial.of(n)
              .withSubjects(labels(n, i -> rows.get(i).subject()))
              .withFactor("group", labels(n, i -> rows.get(i).group()))
              .withChannels(labels(n, i -> rows.get(i).channel()))
              .withVariances(variances);
      if (rows.stream().map(Row::level).distinct().count() > 1) {
        design = design.withFactor("level", labels(n, i -> rows.get(i).level()));
      }
      if (covariate) {
        design = design.withCovariate("x", rows.stream().mapToDouble(Row::x).toArray());
      }
      return design.compare(
          Studies.curves(rows.stream().map(Row::curve).toArray(double[][]::new)),
          0.95,
          draws,
          Progress.NONE);
    }

    Comparison run() {
      return run(Studies.FEW);
    }
  }

  private static double[] statistics(Comparison result) {
    return result.effects().stream()
        .flatMapToDouble(e -> Arrays.stream(e.statistic()).map(Math::log1p))
        .toArray();
  }

  private static double[] pValues(Comparison result) {
    return result.effects().stream()
        .flatMapToDouble(
            e -> DoubleStream.concat(DoubleStream.of(e.p()), Arrays.stream(e.adjustedP())))
        .toArray();
  }

  private static double[] bands(Comparison result) {
    return result.effects().stream()
        .flatMap(e -> e.contrasts().stream())
        .flatMapToDouble(c -> Arrays.stream(c.upper()))
        .toArray();
  }

  @Property(tries = 25, seed = "1")
  void theOrderOfRowsAndTheThreadsChangeNothing(@ForAll long seed) {
    Study study = Study.of(seed);
    List<Row> shuffled = new ArrayList<>(study.rows());
    Collections.shuffle(shuffled, new Random(seed));
    Draws draws = Draws.defaults().withCount(1200);
    Comparison one = study.run(draws.withThreads(1));
    Comparison other =
        new Study(shuffled, study.covariate(), study.variances()).run(draws.withThreads(4));
    assertThat(statistics(other)).containsExactly(statistics(one));
    assertThat(pValues(other)).containsExactly(pValues(one));
    assertThat(bands(other)).containsExactly(bands(one));
  }

  @Property(tries = 25, seed = "2")
  void unitsChangeNoStatisticAndNoPValue(@ForAll long seed) {
    Study study = Study.of(seed);
    Comparison scaled =
        study
            .map(
                r ->
                    new Row(
                        r.subject(),
                        r.group(),
                        r.level(),
                        r.channel(),
                        1e9 * (r.x() + 3),
                        Samples.map(
                            r.curve(), v -> (v + 1000) * (r.channel() == 0 ? 1e-12 : 1e12))))
            .run();
    assertThat(statistics(scaled)).containsExactly(statistics(study.run()), within(1e-8));
    assertThat(pValues(scaled)).containsExactly(pValues(study.run()));
  }

  @Property(tries = 25, seed = "3")
  void namesOfSubjectsAndLevelsChangeNoStatisticAndNoPValue(@ForAll long seed) {
    Study study = Study.of(seed);
    Comparison renamed =
        study
            .map(
                r ->
                    new Row(
                        -r.subject(),
                        (r.group() + 1) % 3,
                        -r.level(),
                        r.channel(),
                        r.x(),
                        r.curve()))
            .run();
    assertThat(statistics(renamed)).containsExactly(statistics(study.run()), within(1e-8));
    assertThat(pValues(renamed)).containsExactly(pValues(study.run()));
  }

  @Property(tries = 40, seed = "4")
  void thresholdsIntervalsAndBandsAgreeWithTheirPValues(@ForAll long seed) {
    for (Effect effect : Study.of(seed).run().effects()) {
      double[] statistic = effect.statistic();
      for (int t = 0; t < statistic.length; t++) {
        double position = t + 1;
        boolean significant = effect.adjustedP()[t] <= 0.05;
        assertThat(statistic[t] > effect.threshold()).isEqualTo(significant);
        assertThat(
                effect.intervals().stream()
                    .anyMatch(i -> i.from() <= position && position <= i.to()))
            .isEqualTo(significant);
      }
      for (Contrast contrast : effect.contrasts()) {
        assertThat(contrast.exclusions().isEmpty()).isEqualTo(contrast.p() > 0.05);
        if (!effect.name().contains("within")) {
          assertThat(contrast.toEstimate(Progress.NONE).centre())
              .containsExactly(contrast.estimate(), within(1e-9));
        }
      }
    }
  }

  @Test
  void pointsWhereAllAgreeCountForNothingAndThoseFixedApartAreNamed() {
    double[][] rows = Samples.walks(5, 16, 6);
    var design = Factorial.of(16).withFactor("g", labels(16, i -> i < 7));
    Arrays.stream(rows).forEach(row -> row[0] = 0.1);
    Effect effect = compare(design, rows).effects().get(0);
    assertThat(effect.statistic()[0]).isZero();
    assertThat(effect.adjustedP()[0]).isOne();
    assertThat(effect.contrasts().get(0).exclusions()).isEmpty();

    Arrays.stream(rows, 0, 7).forEach(row -> row[0] = 0.3);
    Comparison apart = compare(design, rows);
    assertThat(apart.effects().get(0).statistic()[0]).isFinite().isGreaterThan(1e10);
    assertThat(apart.warnings())
        .singleElement()
        .asString()
        .startsWith("At 1, the curves of each cell agree");
  }

  @Test
  void aQuietPointKeepsItsStatistic() {
    double[][] rows = Samples.walks(6, 16, 6);
    var design = Factorial.of(16).withFactor("g", labels(16, i -> i < 7));
    Comparison before = compare(design, rows);
    Arrays.stream(rows).forEach(row -> row[3] *= 1e-9);
    assertThat(statistics(compare(design, rows)))
        .containsExactly(statistics(before), within(1e-10));
    assertThat(pValues(compare(design, rows))).containsExactly(pValues(before));
  }

  @Test
  void progressEndsAtOneAndCanCancel() {
    Curves curves = Studies.curves(Samples.walks(7, 30, 80));
    List<Double> seen = Collections.synchronizedList(new ArrayList<>());
    Factorial.of(30).compare(curves, 0.95, Draws.defaults(), seen::add);
    assertThat(seen)
        .hasSizeGreaterThan(20)
        .allMatch(share -> share >= 0 && share <= 1)
        .endsWith(1.0);
    Progress cancelling =
        share -> {
          if (share > 0.1) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Factorial.of(30).compare(curves, 0.95, Draws.defaults(), cancelling))
        .isInstanceOf(CancellationException.class);
  }
}
