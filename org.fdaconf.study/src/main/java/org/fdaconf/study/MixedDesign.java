package org.fdaconf.study;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.PlannedContrasts;
import org.fdaconf.core.Progress;
import org.fdaconf.study.MixedSample.Curve;

/**
 * A design of the battery whose curves are incomplete or not independent.
 *
 * @param effects those that are judged, none of which is true
 * @param sampler adds the curves of one study
 * @param choices what the analysis is told beyond the subjects, arms and visits
 */
record MixedDesign(
    String name, List<String> effects, Consumer<MixedSample> sampler, Choices choices) {
  private static final int VISITS = 4;
  private static final List<String> ALL = List.of("arm", "visit", "arm:visit");

  interface Choices {
    Factorial of(Factorial design, MixedSample sample);
  }

  static final List<MixedDesign> INCOMPLETE =
      List.of(
          visits("12 + 12, missed", 12, 12, 1, false, MixedSample::miss),
          visits("10* + 20, missed", 10, 20, 2, false, MixedSample::miss),
          visits("12 + 12, missed, changing", 12, 12, 1, true, MixedSample::miss),
          visits("40 + 40, dropout", 40, 40, 1, false, MixedSample::dropOut),
          visits("40 + 40, dropout, changing", 40, 40, 1, true, MixedSample::dropOut),
          ends("20 + 20, early ends", 20, 20, 1),
          ends("12* + 30, early ends", 12, 30, 2));

  static final List<MixedDesign> NESTED =
      List.of(
          clusters("16 clusters", false),
          clusters("16 clusters, arms within", true),
          new MixedDesign(
              "8 + 8, own slopes",
              List.of("speed within subjects", "arm:speed within subjects"),
              MixedSample::ownSlopes,
              (design, sample) ->
                  design
                      .withCovariate(
                          "speed", sample.curves.stream().mapToDouble(Curve::speed).toArray())
                      .withInteractions(List.of(List.of("arm", "speed")))));

  static final List<MixedDesign> PLANNED =
      List.of(
          planned("8* + 12, all pairs", PlannedContrasts.pairs()),
          planned("8* + 12, control", PlannedContrasts.control("0")),
          planned("8* + 12, trend", PlannedContrasts.trend()));

  private static MixedDesign visits(
      String name,
      int first,
      int second,
      double spread,
      boolean changing,
      Consumer<MixedSample> loss) {
    Consumer<MixedSample> complete =
        sample -> sample.subjects(first, second, spread, VISITS, changing);
    return new MixedDesign(name, ALL, complete.andThen(loss), (design, sample) -> design);
  }

  private static MixedDesign ends(String name, int first, int second, double spread) {
    Consumer<MixedSample> complete = sample -> sample.subjects(first, second, spread, 1, false);
    return new MixedDesign(
        name, List.of("arm"), complete.andThen(MixedSample::endEarly), (design, sample) -> design);
  }

  private static MixedDesign clusters(String name, boolean within) {
    return new MixedDesign(
        name,
        List.of("arm"),
        sample -> sample.clusters(within),
        (design, sample) -> design.withClusters(sample.labels(Curve::cluster)));
  }

  private static MixedDesign planned(String name, PlannedContrasts plan) {
    return new MixedDesign(
        name,
        ALL.subList(1, 3),
        sample -> sample.subjects(8, 12, 2, VISITS, false),
        (design, sample) -> design.withContrasts("visit", plan));
  }

  MixedSample draw(CurveKind kind, long seed) {
    var sample = new MixedSample(kind, seed);
    sampler.accept(sample);
    return sample;
  }

  Factorial factorial(MixedSample sample) {
    Factorial design =
        Factorial.of(sample.curves.size())
            .withSubjects(sample.labels(Curve::subject))
            .withFactor("arm", sample.labels(Curve::arm))
            .withIncomplete(Factorial.Incomplete.KEEP);
    boolean visits = sample.curves.stream().anyMatch(curve -> curve.visit() > 0);
    return choices.of(
        visits ? design.withFactor("visit", sample.labels(Curve::visit)) : design, sample);
  }

  Comparison compare(MixedSample sample) {
    return factorial(sample).compare(sample.values(), 0.95, sample.draws(), Progress.NONE);
  }
}
