package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fdaconf.core.testing.Samples;

/** Studies with any mixture of missed visits, gaps, trials, channels, clusters and interactions. */
class MessyStudyPropertiesTest {
  private record Curve(
      int subject, int visit, int channel, double age, double pace, double[] values) {}

  private record Study(long seed, List<Curve> curves) {
    static Study of(long seed) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      int visits = 1 + random.nextInt(3);
      int channels = 1 + random.nextInt(2);
      int trials = 1 + 2 * random.nextInt(2);
      double gaps = 0.15 * random.nextInt(3);
      List<Curve> curves = new ArrayList<>();
      for (int subject = 0, count = 8 + random.nextInt(16); subject < count; subject++) {
        double age = random.nextGaussian();
        double level = 2 * random.nextGaussian();
        for (int visit = 0; visit < visits; visit++) {
          for (int trial = random.nextInt(6) == 0 ? trials : 0; trial < trials; trial++) {
            double pace = random.nextGaussian();
            for (int channel = 0; channel < channels; channel++) {
              double[] values = Samples.walks(random.nextLong(), 1, 7)[0];
              int end = random.nextDouble() < 2 * gaps ? 2 + random.nextInt(5) : 7;
              double shift = level + subject % 2 * (1 + visit);
              Arrays.setAll(
                  values,
                  t -> t >= end || random.nextDouble() < gaps / 3 ? Double.NaN : values[t] + shift);
              curves.add(new Curve(subject, visit, channel, age, pace, values));
            }
          }
        }
      }
      return new Study(seed, curves);
    }

    private List<String> labels(Function<Curve, Object> label) {
      return curves.stream().map(label).map(Object::toString).toList();
    }

    Factorial design() {
      var random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
      Factorial design =
          Factorial.of(curves.size())
              .withSubjects(labels(Curve::subject))
              .withFactor("arm", labels(c -> c.subject % 2))
              .withIncomplete(Factorial.Incomplete.KEEP)
              .withVariances(random.nextInt(4) == 0 ? Variances.POOLED : Variances.WELCH);
      List<List<String>> terms = new ArrayList<>();
      boolean visits = curves.stream().anyMatch(c -> c.visit > 0);
      if (visits) {
        design = design.withFactor("visit", labels(Curve::visit));
        terms.add(List.of("arm", "visit"));
      }
      if (curves.stream().anyMatch(c -> c.channel > 0)) {
        design = design.withChannels(labels(Curve::channel));
      }
      if (random.nextBoolean()) {
        boolean pace = random.nextBoolean();
        design =
            design.withCovariate(
                "x", curves.stream().mapToDouble(c -> pace ? c.pace : c.age).toArray());
        terms.add(List.of(visits && random.nextBoolean() ? "visit" : "arm", "x"));
      }
      if (random.nextInt(4) == 0) {
        design = design.withTextCovariate("site", labels(c -> c.subject % 3));
      }
      int clusters = random.nextInt(5);
      if (clusters < 2) {
        design =
            design.withClusters(
                labels(c -> clusters == 0 ? c.subject / 2 : c.subject / 4 + "-" + c.subject % 2));
      }
      terms.removeIf(term -> random.nextBoolean());
      return random.nextBoolean() ? design.withInteractions(terms) : design;
    }

    /** Empty if it is refused. */
    Optional<Comparison> analyse(double unit) {
      double[][] rows = curves.stream().map(Curve::values).toArray(double[][]::new);
      try {
        return Optional.of(compare(design(), Samples.map(rows, value -> value * unit)));
      } catch (InvalidInputException refusal) {
        return Optional.empty();
      }
    }
  }

  private static Stream<Contrast> contrasts(Effect effect) {
    return Stream.concat(effect.contrasts().stream(), effect.interactionContrasts().stream());
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theResultsTellOneStory(@ForAll long seed) {
    Optional<Comparison> analysed = Study.of(seed).analyse(1);
    Assume.that(analysed.isPresent());
    Comparison result = analysed.orElseThrow();
    assertThat(result.layout().leftOut()).isEmpty();
    for (Effect effect : result.effects()) {
      assertThat(effect.p()).isBetween(1.0 / (result.drawCount() + 1), 1.0);
      for (int t = 0; t < result.grid().size(); t++) {
        assertThat(effect.statistic()[t] > effect.threshold())
            .isEqualTo(effect.adjustedP()[t] <= 0.05);
        assertThat(Double.isNaN(effect.effectSize()[t]))
            .isEqualTo(Double.isNaN(effect.statistic()[t]));
      }
      assertThat(effect.intervals())
          .allMatch(i -> Double.isFinite(i.extents().get(0).to() - i.extents().get(0).from()));
      assertThat(contrasts(effect))
          .allSatisfy(
              contrast -> {
                assertThat(contrast.exclusions().isEmpty()).isEqualTo(contrast.p() > 0.05);
                double[] tested =
                    Arrays.stream(contrast.estimate()).filter(Double::isFinite).toArray();
                if (tested.length > 1) {
                  assertThat(contrast.toEstimate(Progress.NONE).centre())
                      .containsExactly(tested, within(1e-8));
                }
              });
    }
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOrderOfTheRowsAndTheUnitChangeNoPValue(@ForAll long seed) {
    Study study = Study.of(seed);
    Function<Comparison, List<Double>> pValues =
        result ->
            result.effects().stream()
                .flatMap(e -> Stream.concat(Stream.of(e.p()), contrasts(e).map(Contrast::p)))
                .toList();
    Optional<List<Double>> expected = study.analyse(1).map(pValues);
    Collections.shuffle(study.curves, new Random(seed));
    assertThat(study.analyse(seed % 2 == 0 ? 1e12 : 1e-12).map(pValues)).isEqualTo(expected);
  }
}
