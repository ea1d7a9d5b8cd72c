package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.simulation.Method;
import org.fdaconf.core.simulation.Scores;

/** How often the methods reject a true null, on the nodes' default settings. */
final class Calibration {
  /** The level of Bs and Bt does not depend on the draws B, as long as 0.05 (B + 1) is whole. */
  private static final BandOptions BANDS = BandOptions.DEFAULTS.withDraws(499);

  /** The first two are to reject from 3.5% to 6.5%. */
  static final List<Method> METHODS =
      List.of(
          method(RegionType.ECS),
          method(BandType.BT),
          method(BandType.BECS),
          method(BandType.BGKF),
          method(RegionType.RZS),
          method(RegionType.EC));

  private static final int BOUNDED = 2;
  private static final List<Roughness> PROCESSES = List.of(Roughness.ROUGH, Roughness.SMOOTH);

  private record Cell(NullDesign design, Roughness roughness) {}

  private Calibration() {}

  static String ofMeans(Simulation simulation) {
    return tables(
        "One sample and two",
        List.of(
            NullDesign.oneSample(10),
            NullDesign.oneSample(25),
            NullDesign.oneSample(100),
            NullDesign.twoSamples(10, 1, 10, 1),
            NullDesign.twoSamples(25, 1, 25, 1),
            NullDesign.twoSamples(100, 1, 100, 1),
            NullDesign.twoSamples(10, 2, 30, 1),
            NullDesign.twoSamples(10, 1, 30, 2)),
        simulation);
  }

  static String ofDesigns(Simulation simulation) {
    return tables(
        "Regression, pairs and surfaces",
        List.of(NullDesign.regression(25), NullDesign.paired(25), NullDesign.surfaces(25)),
        simulation);
  }

  static String survey(Simulation whole) {
    var simulation = new Simulation(whole.samples() / 5, whole.seed(), whole.progress());
    List<Method> methods =
        Stream.concat(
                Arrays.stream(RegionType.values()).map(Calibration::method),
                Arrays.stream(BandType.values()).map(Calibration::method))
            .toList();
    List<NullDesign> designs =
        Stream.concat(
                IntStream.of(5, 10, 25, 50, 100).mapToObj(NullDesign::oneSample),
                Stream.of(NullDesign.twoSamples(5, 1, 5, 1)))
            .toList();
    List<Cell> cells = cells(designs);
    List<double[]> rates =
        cells.stream()
            .map(
                cell ->
                    rates(
                        cell.design(),
                        cell.roughness(),
                        Scores.GAUSSIAN,
                        methods,
                        simulation.stage(cell, cells)))
            .toList();
    var table =
        new Markdown(
            "Type I error of every method",
            "By the number of Gaussian curves, rough / smooth, on %s samples. %s"
                .formatted(simulation.samples(), simulation.errorNear(0.05)),
            List.of("Method"),
            designs.stream().map(NullDesign::name).toList());
    for (Method method : methods) {
      int at = methods.indexOf(method);
      List<String> figures = rates.stream().map(rate -> Markdown.rate(rate[at])).toList();
      table.row(
          List.of(method.name()),
          IntStream.range(0, designs.size())
              .mapToObj(d -> figures.get(2 * d) + " / " + figures.get(2 * d + 1))
              .toList());
    }
    return table.toString();
  }

  /** The rejection rate of each method. */
  static double[] rates(
      NullDesign design,
      Roughness roughness,
      Scores scores,
      List<Method> methods,
      Simulation simulation) {
    LongFunction<Design> samples = design.samples().apply(roughness, scores);
    return simulation.mean(
        String.join(", ", design.name(), roughness.name(), scores.name()),
        seed -> {
          Estimate estimate = Estimate.of(samples.apply(seed));
          List<double[]> zero = List.of(new double[estimate.grid().size()]);
          return Method.rejections(methods, estimate, zero, seed, Progress.NONE);
        });
  }

  private static String tables(String title, List<NullDesign> designs, Simulation simulation) {
    return table(title + ": Gaussian curves", designs, Scores.GAUSSIAN, simulation.stage(0, 2))
        + table(title + ": skewed curves", designs, Scores.SKEWED, simulation.stage(1, 2));
  }

  private static String table(
      String title, List<NullDesign> designs, Scores scores, Simulation simulation) {
    var table =
        new Markdown(
            title,
            "Rejections of a true null; bold where Ecs or Bt is outside 0.035 to 0.065. "
                + simulation.errorNear(0.05),
            List.of("Curves", "Process"),
            METHODS.stream().map(Method::name).toList());
    List<Cell> cells = cells(designs);
    for (Cell cell : cells) {
      double[] rates =
          rates(cell.design(), cell.roughness(), scores, METHODS, simulation.stage(cell, cells));
      table.row(
          List.of(cell.design().name(), cell.roughness().label()),
          IntStream.range(0, rates.length)
              .mapToObj(
                  m ->
                      Markdown.boldIf(
                          m < BOUNDED && (rates[m] < 0.035 || rates[m] > 0.065),
                          Markdown.rate(rates[m])))
              .toList());
    }
    return table.toString();
  }

  private static List<Cell> cells(List<NullDesign> designs) {
    return designs.stream()
        .flatMap(design -> PROCESSES.stream().map(roughness -> new Cell(design, roughness)))
        .toList();
  }

  private static Method method(RegionType type) {
    return Method.of(type, RegionOptions.DEFAULTS.withDraws(BANDS.randomDraws()));
  }

  private static Method method(BandType type) {
    return Method.of(type, BANDS);
  }
}
