package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.Curves;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.simulation.Scores;

/** How many new curves a reference band holds, and which departures it finds. */
final class ReferenceStudy {
  /** Each reference meets this many new curves. */
  private static final int NEW_CURVES = 200;

  private static final List<Effect> EFFECTS =
      List.of(new Effect("shift", 3), new Effect("bump", 3), new Effect("wave", 1.5));

  private static final List<String> RATES =
      List.of("Held", "Held, with gaps", "Shape p ≤ α", "Residual p ≤ α", "Held by mean ± 2 SD");

  /**
   * A reference's size and level, and how many samples of the study one such reference is worth.
   */
  record Size(int curves, double level, int samplesEach) {
    static final Size SMALL = new Size(30, 0.9, 25);
    static final Size LARGE = new Size(100, 0.95, 100);
  }

  private record Effect(String shape, double size) {}

  /** The distribution of the curves, whose covariance is that of their kind but for LOG_NORMAL. */
  enum Law {
    GAUSSIAN("Gaussian"),
    SKEWED("skewed"),
    LOG_NORMAL("log-normal");

    private final String label;

    Law(String label) {
      this.label = label;
    }
  }

  private ReferenceStudy() {}

  static String report(List<CurveKind> kinds, Simulation simulation) {
    List<String> keys = List.of("Kind", "Curves");
    String note =
        "%s references, each against %s new curves; α = %s. With gaps, a curve lacks its first half. Skewed curves have exponential scores; log-normal ones are exp(z / 2) of standardised Gaussian curves z.";
    int few = references(Size.SMALL, simulation);
    int many = references(Size.LARGE, simulation);
    var small =
        new Markdown(
            "A 90% reference band from 30 curves",
            note.formatted(few, NEW_CURVES, ".10"), keys, RATES);
    var large =
        new Markdown(
            "A 95% reference band from 100 curves",
            note.formatted(many, NEW_CURVES, ".05"), keys, RATES);
    var power =
        new Markdown(
            "Departures found by a 95% reference band from 100 Gaussian curves",
            "By the band / the shape p / the residual p. Sizes are in pointwise standard deviations.",
            List.of("Kind"),
            EFFECTS.stream().map(effect -> effect.shape() + " of " + effect.size()).toList());
    for (CurveKind kind : kinds) {
      for (Law law : Law.values()) {
        Simulation stage = simulation.stage(kind, kinds).stage(law, List.of(Law.values()));
        List<String> names = List.of(kind.name(), law.label);
        small.row(
            names, rates(figures(kind, law, Size.SMALL, stage.stage(0, 2)).next(RATES.size())));
        Figures figures = figures(kind, law, Size.LARGE, stage.stage(1, 2));
        large.row(names, rates(figures.next(RATES.size())));
        if (law == Law.GAUSSIAN) {
          power.row(
              List.of(kind.name()),
              EFFECTS.stream().map(effect -> found(figures.next(3))).toList());
        }
      }
    }
    return small.toString() + large + power;
  }

  /** The {@link #RATES}; then, for a large Gaussian reference, three powers for each effect. */
  static Figures figures(CurveKind kind, Law law, Size size, Simulation simulation) {
    double[] deviation = kind.deviation();
    List<double[]> effects =
        law == Law.GAUSSIAN && size.equals(Size.LARGE)
            ? EFFECTS.stream().map(e -> BatteryPower.effect(kind, e.shape(), e.size())).toList()
            : List.of();
    return new Figures(
        new Simulation(references(size, simulation), simulation.seed(), simulation.progress())
            .mean(
                kind.name() + ", " + law + ", " + size.curves(),
                seed -> trial(kind, curves(kind, law, deviation, seed), size, effects)));
  }

  private static double[] trial(
      CurveKind kind, Supplier<double[]> curves, Size size, List<double[]> effects) {
    double[][] reference = Stream.generate(curves).limit(size.curves()).toArray(double[][]::new);
    ReferenceBand band = ReferenceBand.of(Curves.of(kind.grid(), reference), size.level());
    double[] shares = new double[RATES.size() + 3 * effects.size()];
    for (int draw = 0; draw < NEW_CURVES; draw++) {
      double[] curve = curves.get();
      double[] half = curve.clone();
      Arrays.fill(half, 0, half.length / 2, Double.NaN);
      CurveScore score = band.score(curve);
      List<Boolean> events =
          new ArrayList<>(List.of(!score.isOutside(), !band.score(half).isOutside()));
      events.addAll(alarms(score, band).subList(1, 3));
      events.add(score.distance() <= 2);
      for (double[] effect : effects) {
        double[] changed = curve.clone();
        Arrays.setAll(changed, point -> curve[point] + effect[point]);
        events.addAll(alarms(band.score(changed), band));
      }
      Arrays.setAll(shares, i -> shares[i] + (events.get(i) ? 1.0 / NEW_CURVES : 0));
    }
    return shares;
  }

  private static List<Boolean> alarms(CurveScore score, ReferenceBand band) {
    double alpha = 1 - band.level();
    return List.of(
        score.isOutside(),
        score.shapeP().orElseThrow() <= alpha,
        score.residualP().orElseThrow() <= alpha);
  }

  private static Supplier<double[]> curves(CurveKind kind, Law law, double[] deviation, long seed) {
    DoubleSupplier scores = (law == Law.SKEWED ? Scores.SKEWED : Scores.GAUSSIAN).stream(seed);
    return () -> {
      double[] curve = kind.noise().draw(scores);
      if (law == Law.LOG_NORMAL) {
        Arrays.setAll(curve, i -> deviation[i] * Math.exp(curve[i] / deviation[i] / 2));
      }
      return curve;
    };
  }

  private static int references(Size size, Simulation simulation) {
    return Math.max(1, simulation.samples() / size.samplesEach());
  }

  private static List<String> rates(double[] rates) {
    return Arrays.stream(rates).mapToObj(Markdown::rate).toList();
  }

  private static String found(double[] powers) {
    return String.join(
        " / ", Arrays.stream(powers).mapToObj(p -> Markdown.shortened(p, 2)).toList());
  }
}
