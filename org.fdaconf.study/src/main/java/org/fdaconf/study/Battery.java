package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Effect;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.simulation.Scores;

/** How often a comparison finds what is not there, for each kind of curve and design. */
final class Battery {
  private static final double ALPHA = 0.05;

  /** The points from here on have no effect when the first part of the curve has one. */
  private static final int FIRST_UNAFFECTED = 30;

  /** A table's title, and the least rate that is not marked. */
  private record Figure(String title, double least) {}

  private interface Cell {
    double[] rates(BatteryDesign design, CurveKind kind, Simulation simulation);
  }

  private static final List<Figure> OF_NULL =
      List.of(
          new Figure("the test", 0.03),
          new Figure("the intervals", 0.03),
          new Figure("the contrasts' bands", 0));

  private Battery() {}

  static String report(
      String title, List<BatteryDesign> designs, List<CurveKind> kinds, Simulation simulation) {
    return tables(title, OF_NULL, designs, kinds, Battery::ofNull, simulation);
  }

  static String besideEffects(List<CurveKind> kinds, Simulation simulation) {
    List<BatteryDesign> withOthers =
        BatteryDesign.MAIN.stream()
            .filter(d -> d.covariate() || (d.repeated() && d.sizes().length > 1))
            .toList();
    return tables(
            "An absent effect while the others are large",
            OF_NULL.subList(0, 2),
            withOthers,
            kinds,
            Battery::besideOtherEffects,
            simulation.stage(0, 2))
        + tables(
            "An effect on the first 30% of the curve",
            List.of(new Figure("intervals on the rest", 0)),
            BatteryDesign.MAIN,
            kinds,
            Battery::besideAffectedPoints,
            simulation.stage(1, 2));
  }

  /** The rates of the test, the intervals and the contrasts' bands, where no effect is true. */
  static double[] ofNull(BatteryDesign design, CurveKind kind, Simulation simulation) {
    double[] zero = new double[kind.grid().size()];
    return simulation.mean(
        name("null", design, kind),
        seed -> findings(design.test(kind, Scores.GAUSSIAN, place -> zero, seed)));
  }

  /** The covariate's slope, or both main effects, are five standard deviations. */
  static double[] besideOtherEffects(BatteryDesign design, CurveKind kind, Simulation simulation) {
    double[] large = Vectors.times(5, kind.deviation());
    BatteryDesign.Truth truth =
        place ->
            Vectors.times(
                design.covariate() ? place.covariate() : place.group() + place.level(), large);
    return simulation.mean(
        name("others", design, kind),
        seed -> findings(design.test(kind, Scores.GAUSSIAN, truth, seed)));
  }

  /** The tested effect is five standard deviations at first, so that the step-down goes on. */
  static double[] besideAffectedPoints(
      BatteryDesign design, CurveKind kind, Simulation simulation) {
    double[] effect = Vectors.times(5, kind.deviation());
    Arrays.fill(effect, FIRST_UNAFFECTED, effect.length, 0);
    return simulation.mean(
        name("points", design, kind),
        seed -> {
          double[] p =
              design
                  .test(
                      kind,
                      Scores.GAUSSIAN,
                      place -> Vectors.times(design.carries(place), effect),
                      seed)
                  .adjustedP();
          return new double[] {
            Arrays.stream(p, FIRST_UNAFFECTED, p.length).anyMatch(value -> value <= ALPHA) ? 1 : 0
          };
        });
  }

  private static double[] findings(Effect effect) {
    return new double[] {
      effect.p() <= ALPHA ? 1 : 0,
      effect.intervals().isEmpty() ? 0 : 1,
      effect.contrasts().stream().allMatch(contrast -> contrast.exclusions().isEmpty()) ? 0 : 1
    };
  }

  private static String name(String truth, BatteryDesign design, CurveKind kind) {
    return String.join(
        ", ", truth, design.name(), Integer.toString(design.channels()), kind.name());
  }

  private static String tables(
      String title,
      List<Figure> figures,
      List<BatteryDesign> designs,
      List<CurveKind> kinds,
      Cell cell,
      Simulation simulation) {
    List<List<double[]>> rates = new ArrayList<>();
    for (CurveKind kind : kinds) {
      Simulation row = simulation.stage(kind, kinds);
      rates.add(
          designs.stream()
              .map(design -> cell.rates(design, kind, row.stage(design, designs)))
              .toList());
    }
    var text = new StringBuilder();
    for (Figure figure : figures) {
      var table =
          new Markdown(
              title + ": " + figure.title(),
              "False findings on Gaussian curves, with 199 draws; bold %s. A starred group has twice the standard deviation. %s"
                  .formatted(
                      figure.least() > 0 ? "outside 0.03 to 0.07" : "above 0.07",
                      simulation.errorNear(ALPHA)),
              List.of("Kind"),
              designs.stream().map(BatteryDesign::name).toList());
      for (int k = 0; k < kinds.size(); k++) {
        table.row(
            List.of(kinds.get(k).name()),
            rates.get(k).stream()
                .map(all -> all[figures.indexOf(figure)])
                .map(
                    rate ->
                        Markdown.boldIf(rate < figure.least() || rate > 0.07, Markdown.rate(rate)))
                .toList());
      }
      text.append(table);
    }
    return text.toString();
  }
}
