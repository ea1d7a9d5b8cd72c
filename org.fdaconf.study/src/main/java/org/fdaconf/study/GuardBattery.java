package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.simulation.Noise;

/** Error rates and power of the guarded comparison, where sign flips alone fail and where not. */
final class GuardBattery {
  static final List<Skewing> SHAPES =
      List.of(Skewing.LOGNORMAL, Skewing.STRONGLY_LOGNORMAL, Skewing.SQUARED, Skewing.HEAVY);
  static final List<GuardDesign> DESIGNS =
      Stream.concat(GuardDesign.LIKE.stream(), GuardDesign.UNEQUAL.stream()).toList();
  static final List<GuardDesign> FOR_POWER =
      List.of(GuardDesign.groups("12 + 12", 1, 12, 12), GuardDesign.LIKE.get(2));

  /** Not dropout, whose rule would select on the skewed values themselves. */
  static final List<MixedDesign> MIXED =
      Stream.concat(MixedDesign.INCOMPLETE.stream(), MixedDesign.NESTED.stream())
          .filter(design -> !design.name().matches(".*(dropout|changing).*"))
          .toList();

  private static final double ALPHA = 0.05;

  /** The figures of one sample. */
  interface Trial {
    double[] of(GuardDesign design, CurveKind kind, Noise noise, long seed);
  }

  private GuardBattery() {}

  static String report(List<CurveKind> kinds, Simulation whole) {
    Simulation simulation = whole.fifth();
    List<Skewing> gaussian = List.of(Skewing.NONE);
    return table(
            "Guarded comparisons",
            "False findings of the test / the intervals / the contrasts' bands, and / samples with the warning of unequal spreads.",
            SHAPES,
            DESIGNS,
            kinds,
            GuardBattery::ofNull,
            simulation.stage(0, 5))
        + table(
            "What the guard costs Gaussian curves",
            "False findings of the guarded test / of the flips, and / samples that were guarded against skew.",
            gaussian,
            DESIGNS,
            kinds,
            GuardBattery::besideFlips,
            simulation.stage(1, 5))
        + table(
            "Slopes of 20 curves",
            "Guarded bands that miss / the flips' bands that miss; the guarded test's power / the flips'. The slope is half a standard deviation for one of the covariate.",
            gaussian,
            GuardDesign.SLOPES,
            kinds,
            GuardBattery::ofSlope,
            simulation.stage(2, 5))
        + table(
            "Power on skewed curves",
            "Against a shift of half the Gaussian curves' standard deviation: the guarded test / permuting the mean of F.",
            SHAPES,
            FOR_POWER,
            kinds,
            GuardBattery::power,
            simulation.stage(3, 5))
        + KindTable.report(
            new Markdown(
                "Guarded comparisons of incomplete or nested curves",
                "For each effect in turn, false findings of the test / the intervals / the two families of bands.",
                List.of("Curves", "Kind"),
                MIXED.stream().map(MixedDesign::name).toList()),
            List.of(Skewing.STRONGLY_LOGNORMAL),
            kinds,
            MIXED,
            (kind, shape, design, stage) ->
                MixedBattery.ofNull(
                    design, new CurveKind(kind.name(), shape.of(kind).noise()), stage),
            simulation.stage(4, 5));
  }

  static double[] ofNull(GuardDesign design, CurveKind kind, Noise noise, long seed) {
    Comparison result =
        design.sample(noise, new double[kind.grid().size()], seed).compare(Resampling.GUARDED);
    Effect effect = last(result);
    return KindTable.flags(
        effect.p() <= ALPHA,
        !effect.intervals().isEmpty(),
        effect.contrasts().stream().anyMatch(contrast -> !contrast.exclusions().isEmpty()),
        ApiNotes.COMPARISON.of(result).stream()
            .anyMatch(note -> note.kind().id().equals("skew-unequal-spreads")));
  }

  static double[] besideFlips(GuardDesign design, CurveKind kind, Noise noise, long seed) {
    return besideFlips(design.sample(noise, new double[kind.grid().size()], seed));
  }

  static double[] besideFlips(GuardDesign.Sample sample) {
    Effect guarded = last(sample.compare(Resampling.GUARDED));
    Effect flips =
        guarded.calibration() == Calibration.FLIPS
            ? guarded
            : last(sample.compare(Resampling.FLIPS));
    return KindTable.flags(
        guarded.p() <= ALPHA, flips.p() <= ALPHA, guarded.calibration() == Calibration.SKEW);
  }

  static double[] ofSlope(GuardDesign design, CurveKind kind, Noise noise, long seed) {
    double[] slope = Vectors.times(0.5, kind.deviation());
    GuardDesign.Sample sample = design.sample(noise, slope, seed);
    Effect guarded = last(sample.compare(Resampling.GUARDED));
    Effect flips = last(sample.compare(Resampling.FLIPS));
    return KindTable.flags(
        misses(guarded, slope), misses(flips, slope), guarded.p() <= ALPHA, flips.p() <= ALPHA);
  }

  static double[] power(GuardDesign design, CurveKind kind, Noise noise, long seed) {
    GuardDesign.Sample sample = design.sample(noise, Vectors.times(0.5, kind.deviation()), seed);
    return KindTable.flags(
        last(sample.compare(Resampling.GUARDED)).p() <= ALPHA,
        permutationP(sample.rows(), design.sizes()[0], seed) <= ALPHA);
  }

  /** Of the pooled F's mean over the points, which suits a shift and is exact for like groups. */
  private static double permutationP(double[][] curves, int first, long seed) {
    List<double[]> order = new ArrayList<>(List.of(curves));
    double[] mean = new double[curves[0].length];
    double[] squares = new double[mean.length];
    order.forEach(curve -> Vectors.add(mean, 1.0 / curves.length, curve));
    order.forEach(
        curve ->
            Arrays.setAll(squares, t -> squares[t] + (curve[t] - mean[t]) * (curve[t] - mean[t])));
    var random = new Random(seed);
    double[] statistics = new double[GuardDesign.DRAWS.count() + 1];
    for (int draw = 0; draw < statistics.length; draw++) {
      double[] sum = Vectors.times(-first, mean);
      order.subList(0, first).forEach(curve -> Vectors.add(sum, 1, curve));
      for (int t = 0; t < sum.length; t++) {
        double between = sum[t] * sum[t] * curves.length / (first * (curves.length - first));
        statistics[draw] += between / (squares[t] - between);
      }
      Collections.shuffle(order, random);
    }
    return Arrays.stream(statistics).filter(value -> value >= statistics[0]).count()
        / (double) statistics.length;
  }

  private static boolean misses(Effect effect, double[] truth) {
    Contrast slope = effect.contrasts().get(0);
    double[] lower = slope.lower();
    double[] upper = slope.upper();
    return IntStream.range(0, truth.length)
        .anyMatch(t -> truth[t] < lower[t] || truth[t] > upper[t]);
  }

  private static Effect last(Comparison result) {
    return result.effects().get(result.effects().size() - 1);
  }

  private static String table(
      String title,
      String note,
      List<Skewing> shapes,
      List<GuardDesign> designs,
      List<CurveKind> kinds,
      Trial trial,
      Simulation simulation) {
    return KindTable.report(
        new Markdown(
            title,
            note + " With 199 draws, on a fifth of the samples. " + simulation.errorNear(ALPHA),
            List.of("Curves", "Kind"),
            designs.stream().map(GuardDesign::name).toList()),
        shapes,
        kinds,
        designs,
        (kind, shape, design, stage) -> {
          Noise noise = shape.of(kind).noise();
          return stage.mean(
              String.join(", ", title, kind.name(), shape.label(), design.name()),
              seed -> trial.of(design, kind, noise, seed));
        },
        simulation);
  }
}
