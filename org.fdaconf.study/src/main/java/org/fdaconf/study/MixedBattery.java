package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.EffectTests;
import org.fdaconf.study.MixedSample.Curve;

/** False findings and power where curves are incomplete or not independent. */
final class MixedBattery {
  private static final double ALPHA = 0.05;
  private static final int FIGURES = 4;

  /**
   * A design whose last effect is true: the first arm is shifted, by a growing step if it has
   * visits. The sizes give the complete subjects alone a power near 0.36 and 0.27.
   */
  record Alternative(MixedDesign design, double shift) {}

  static final List<Alternative> ALTERNATIVES =
      List.of(
          new Alternative(MixedDesign.INCOMPLETE.get(0), 0.87),
          new Alternative(MixedDesign.INCOMPLETE.get(5), 0.52));

  private MixedBattery() {}

  static String report(
      String title, List<MixedDesign> designs, List<CurveKind> kinds, Simulation simulation) {
    var text = new StringBuilder();
    for (MixedDesign design : designs) {
      var table =
          new Markdown(
              title + ": " + design.name(),
              "False findings on Gaussian curves, with 199 draws: the test / the intervals / the contrasts' bands / those of an interaction's differences. Bold above 0.07, and for the first two below 0.03. "
                  + simulation.errorNear(ALPHA),
              List.of("Kind"),
              design.effects());
      for (CurveKind kind : kinds) {
        double[] rates = ofNull(design, kind, simulation.stage(design, designs).stage(kind, kinds));
        table.row(
            List.of(kind.name()),
            IntStream.range(0, design.effects().size())
                .mapToObj(e -> cell(rates, e, design.effects().get(e)))
                .toList());
      }
      text.append(table);
    }
    return text.toString();
  }

  private static String cell(double[] rates, int effect, String name) {
    return IntStream.range(0, name.contains(":") ? FIGURES : FIGURES - 1)
        .mapToObj(
            figure -> {
              double rate = rates[effect * FIGURES + figure];
              return Markdown.boldIf(
                  rate > 0.07 || (figure < 2 && rate < 0.03), Markdown.rate(rate));
            })
        .collect(Collectors.joining(" / "));
  }

  /** Four rates for each of the design's effects. */
  static double[] ofNull(MixedDesign design, CurveKind kind, Simulation simulation) {
    return simulation.mean(
        design.name() + ", " + kind.name(), seed -> findings(design, kind, seed));
  }

  static double[] findings(MixedDesign design, CurveKind kind, long seed) {
    Predicate<List<Contrast>> misses =
        family -> family.stream().anyMatch(c -> !c.exclusions().isEmpty());
    return design.compare(design.draw(kind, seed)).effects().stream()
        .filter(effect -> design.effects().contains(effect.name()))
        .flatMapToDouble(
            (Effect e) ->
                Arrays.stream(
                    KindTable.flags(
                        e.p() <= ALPHA,
                        !e.intervals().isEmpty(),
                        misses.test(e.contrasts()),
                        misses.test(e.interactionContrasts()))))
        .toArray();
  }

  static String power(List<CurveKind> kinds, Simulation simulation) {
    var table =
        new Markdown(
            "Power with incomplete curves",
            "On the kind kernel 10, with 199 draws. " + simulation.errorNear(0.5),
            List.of("Design", "Effect"),
            List.of("Complete subjects only", "All"));
    CurveKind kind =
        kinds.stream().filter(k -> k.name().equals("kernel 10")).findFirst().orElseThrow();
    for (Alternative alternative : ALTERNATIVES) {
      List<String> effects = alternative.design.effects();
      table.row(
          List.of(alternative.design.name(), effects.get(effects.size() - 1)),
          Arrays.stream(power(alternative, kind, simulation.stage(alternative, ALTERNATIVES)))
              .mapToObj(Markdown::rate)
              .toList());
    }
    return table.toString();
  }

  /** Of the complete subjects alone, and of all. */
  static double[] power(Alternative alternative, CurveKind kind, Simulation simulation) {
    MixedDesign design = alternative.design;
    return simulation.mean(
        "power, " + design.name(),
        seed -> {
          MixedSample sample = design.draw(kind, seed);
          int last = sample.curves.stream().mapToInt(Curve::visit).max().orElseThrow();
          for (Curve curve : sample.curves) {
            double shift =
                curve.arm() > 0
                    ? 0
                    : alternative.shift * (last == 0 ? 1 : (double) curve.visit() / last);
            Arrays.setAll(curve.values(), t -> curve.values()[t] + shift);
          }
          boolean all = finds(design.factorial(sample), sample);
          sample.curves.removeIf(curve -> Arrays.stream(curve.values()).anyMatch(Double::isNaN));
          return KindTable.flags(
              finds(design.factorial(sample).withIncomplete(Factorial.Incomplete.DROP), sample),
              all);
        });
  }

  /** A study that is left too few subjects finds nothing. */
  private static boolean finds(Factorial design, MixedSample sample) {
    try {
      double[] p = EffectTests.of(design).pValues(sample.values(), sample.draws(), Progress.NONE);
      return p[p.length - 1] <= ALPHA;
    } catch (InvalidInputException tooFew) {
      return false;
    }
  }
}
