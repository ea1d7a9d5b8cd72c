package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Equivalence;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.core.Variances;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.study.KindTable.Plan;

/** Error rates of equivalence, of the bands for one side or for skew, and of the warnings. */
final class RegionRates {
  /** A level does not depend on the draws B, as long as 0.025 (B + 1) is whole. */
  private static final Draws DRAWS = Draws.defaults().withCount(199);

  private static final List<Plan> USUAL =
      List.of(Plan.oneSample(10), Plan.oneSample(25), Plan.unequalGroups(10, 30));

  static final List<Plan> PARTIAL =
      List.of(
          Plan.partial(true, 1, 20),
          Plan.partial(true, 1, 20, 20),
          Plan.partial(true, 2, 12, 30),
          Plan.partial(false, 1, 20),
          Plan.partial(false, 2, 12, 30));

  private RegionRates() {}

  static String equivalence(List<CurveKind> kinds, Simulation simulation) {
    return new KindTable(
            "False claims of equivalence",
            "With the true curve on the upper margin at the middle point / on the lower margin there / on the upper margin everywhere. The other margins are too far to matter, which is the worst case. One sample stands for pairs. The last two are the first two when guarded.",
            List.of(Skewing.NONE, Skewing.LOGNORMAL, Skewing.STRONGLY_LOGNORMAL),
            USUAL)
        .report(kinds, RegionRates::claims, simulation);
  }

  static double[] claims(Estimate estimate, long seed) {
    BandOptions guarded =
        BandOptions.DEFAULTS.withDraws(DRAWS.withSeed(seed)).withResampling(Resampling.GUARDED);
    double[] upper = Arrays.stream(estimate.standardError()).map(se -> 1e6 * se).toArray();
    double[] lower = Arrays.stream(upper).map(margin -> -margin).toArray();
    return KindTable.flags(
        Equivalence.of(estimate, lower, pinched(upper), 0.95).isShown(),
        Equivalence.of(estimate, pinched(lower), upper, 0.95).isShown(),
        Equivalence.of(estimate, lower, new double[upper.length], 0.95).isShown(),
        Equivalence.of(estimate, lower, pinched(upper), guarded, Progress.NONE).isShown(),
        Equivalence.of(estimate, pinched(lower), upper, guarded, Progress.NONE).isShown());
  }

  private static double[] pinched(double[] margin) {
    double[] pinched = margin.clone();
    pinched[margin.length / 2] = 0;
    return pinched;
  }

  static String oneSided(List<CurveKind> kinds, Simulation simulation) {
    return new KindTable(
            "One-sided bands",
            "Upper limits that miss the true curve: Bt / Bskew / Bgkf / Bff.",
            List.of(Skewing.NONE),
            USUAL)
        .report(kinds, RegionRates::upperMisses, simulation);
  }

  static double[] upperMisses(Estimate estimate, long seed) {
    return Stream.of(BandType.BT, BandType.BSKEW, BandType.BGKF, BandType.BFF)
        .mapToDouble(type -> misses(estimate, type, Side.UPPER, seed) ? 1 : 0)
        .toArray();
  }

  static String skewed(List<CurveKind> kinds, Simulation simulation) {
    String note =
        "Bands that miss the true curve, Bskew / Bt / guarded Bt, and / samples with the warning of skew.";
    var means =
        new KindTable(
            "Skewed curves: one sample",
            note,
            List.of(Skewing.values()),
            List.of(Plan.oneSample(10), Plan.oneSample(25)));
    var others =
        new KindTable(
            "Skewed curves: other designs",
            note + " On a quarter of the samples.",
            List.of(Skewing.SCORES, Skewing.LOGNORMAL),
            List.of(
                Plan.unequalGroups(10, 30),
                Plan.equalGroups(10, 30, Variances.POOLED),
                Plan.regression(25)));
    var fewer = new Simulation(simulation.samples() / 4, simulation.seed(), simulation.progress());
    return means.report(kinds, RegionRates::skewMisses, simulation.stage(0, 2))
        + others.report(kinds, RegionRates::skewMisses, fewer.stage(1, 2));
  }

  static double[] skewMisses(Estimate estimate, long seed) {
    return KindTable.flags(
        misses(estimate, BandType.BSKEW, Side.BOTH, seed),
        misses(estimate, BandType.BT, Side.BOTH, seed),
        !Band.of(
                estimate,
                BandType.BT,
                BandOptions.DEFAULTS
                    .withDraws(DRAWS.withSeed(seed))
                    .withResampling(Resampling.GUARDED))
            .contains(new double[estimate.grid().size()]),
        warns(estimate, RegionType.EFLIP, "skewed-curves"));
  }

  static String partial(List<CurveKind> kinds, Simulation simulation) {
    return new KindTable(
            "Estimates from partial curves",
            "False findings of Eflip / Bt / Bgkf / Ecs / BEcs, on a fifth of the samples.",
            List.of(Skewing.NONE),
            PARTIAL)
        .report(kinds, RegionRates::partialMisses, simulation.fifth());
  }

  static double[] partialMisses(Estimate estimate, long seed) {
    double[] regions = regionRejections(estimate, seed);
    return KindTable.flags(
        regions[0] > 0,
        misses(estimate, BandType.BT, Side.BOTH, seed),
        misses(estimate, BandType.BGKF, Side.BOTH, seed),
        regions[1] > 0,
        misses(estimate, BandType.BECS, Side.BOTH, seed));
  }

  static String flatSpectra(List<CurveKind> kinds, Simulation simulation) {
    return new KindTable(
            "Curves that vary in many ways",
            "True nulls rejected by Eflip / Ecs, and / samples with the warning that Ecs is unreliable.",
            List.of(Skewing.NONE),
            List.of(
                Plan.oneSample(10),
                Plan.oneSample(25),
                Plan.equalGroups(10, 10, Variances.WELCH),
                Plan.equalGroups(30, 30, Variances.WELCH)))
        .report(kinds, RegionRates::regionRejections, simulation);
  }

  static double[] regionRejections(Estimate estimate, long seed) {
    double[] zero = new double[estimate.grid().size()];
    RegionOptions options = RegionOptions.DEFAULTS.withDraws(DRAWS.withSeed(seed));
    Region ecs = Region.of(estimate, RegionType.ECS);
    return KindTable.flags(
        !Region.of(estimate, RegionType.EFLIP, options).contains(zero),
        ecs.test(zero).p() <= 0.05,
        warns(estimate, RegionType.ECS, "many-components"));
  }

  private static boolean warns(Estimate estimate, RegionType type, String kind) {
    int components = RegionOptions.DEFAULTS.components().resolve(estimate, Progress.NONE);
    return RegionSet.cautions(estimate, List.of(type), components, Resampling.FLIPS, List.of())
        .stream()
        .anyMatch(note -> note.kind().id().equals(kind));
  }

  private static boolean misses(Estimate estimate, BandType type, Side side, long seed) {
    BandOptions options = BandOptions.DEFAULTS.withSide(side).withDraws(DRAWS.withSeed(seed));
    return !Band.of(estimate, type, options).contains(new double[estimate.grid().size()]);
  }
}
