package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.Studies.FEW;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.curves;
import static org.fdaconf.core.Studies.effect;
import static org.fdaconf.core.Studies.labels;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** The true means and slopes are those that the curves were simulated with. */
class GuardTest {
  private static final int POINTS = 12;
  private static final double[] ZERO = new double[POINTS];
  private static final BandOptions GUARDED =
      BandOptions.DEFAULTS.withDraws(FEW).withResampling(Resampling.GUARDED);

  /** Of 200 samples at the level 0.05, more than 18 are rejected with a chance of 0.006. */
  @Test
  void skewedCurvesKeepTheLevelThatFlipsMiss() {
    Factorial design = Factorial.of(15);
    assertThat(rejected(design.withResampling(Resampling.FLIPS))).isGreaterThan(60);
    assertThat(rejected(design)).isLessThanOrEqualTo(18);
  }

  private static long rejected(Factorial design) {
    return IntStream.range(0, 200)
        .filter(seed -> effect(compare(design, lognormal(seed, 15)), "mean").p() <= 0.05)
        .count();
  }

  @Test
  void mostGaussianSamplesKeepTheNumbersOfTheFlips() {
    Factorial design = Factorial.of(20).withFactor("g", labels(20, i -> i < 8));
    int same = 0;
    for (int seed = 0; seed < 100; seed++) {
      double[][] rows = Samples.walks(seed, 20, POINTS);
      Effect guarded = effect(compare(design, rows), "g");
      if (guarded.calibration() == Calibration.FLIPS) {
        Effect flips = effect(compare(design.withResampling(Resampling.FLIPS), rows), "g");
        assertThat(guarded.p()).isEqualTo(flips.p());
        assertThat(guarded.contrasts().get(0).lower()).isEqualTo(flips.contrasts().get(0).lower());
        same++;
      }
    }
    assertThat(same).isGreaterThan(80);
  }

  @Property(seed = "1", tries = 20)
  void aGuardedResultIsConsistentAndNeverBolder(@ForAll long seed) {
    double[][] rows = lognormal(seed, 48);
    IntStream.range(0, 16).forEach(i -> Arrays.setAll(rows[i], t -> rows[i][t] + 0.4 * t));
    Factorial design =
        Factorial.of(48)
            .withFactor("g", labels(48, i -> i < 16))
            .withSubjects(labels(48, i -> i / 2));
    for (Factorial own :
        new Factorial[] {
          design,
          design.withChannels(labels(48, i -> i % 2)),
          design.withFactor("w", labels(48, i -> i % 2))
        }) {
      Effect guarded = effect(compare(own, rows), "g");
      Effect flips = effect(compare(own.withResampling(Resampling.FLIPS), rows), "g");
      assertThat(guarded.p()).isGreaterThanOrEqualTo(flips.p());
      for (int t = 0; t < POINTS; t++) {
        assertThat(guarded.adjustedP()[t]).isGreaterThanOrEqualTo(flips.adjustedP()[t]);
        assertThat(guarded.statistic()[t] > guarded.threshold())
            .isEqualTo(guarded.adjustedP()[t] <= 0.05);
      }
      assertThat(guarded.contrasts()).allMatch(c -> c.exclusions().isEmpty() == (c.p() > 0.05));
    }
  }

  @Property(seed = "2", tries = 10)
  void neitherUnitsNorThreadsChangeAGuardedP(@ForAll long seed) {
    double[][] rows = lognormal(seed, 25);
    Factorial design = Factorial.of(25);
    Draws draws = FEW.withCount(999);
    Effect one =
        effect(design.compare(curves(rows), 0.95, draws.withThreads(1), Progress.NONE), "mean");
    Effect scaled =
        effect(
            design.compare(
                curves(Samples.map(rows, y -> 1e12 * y)),
                0.95,
                draws.withThreads(4),
                Progress.NONE),
            "mean");

    assertThat(one.calibration()).isEqualTo(Calibration.SKEW);
    assertThat(scaled.p()).isEqualTo(one.p());
    assertThat(scaled.adjustedP()).isEqualTo(one.adjustedP());
  }

  @Test
  void eflipAndBtAreGuardedOnRequestAndElseNameTheGuard() {
    double[][] rows = lognormal(3, 20);
    Estimate estimate = Estimate.of(Design.oneSample(curves(rows)));
    Region region =
        Region.of(
            estimate,
            RegionType.EFLIP,
            RegionOptions.DEFAULTS.withDraws(FEW).withResampling(Resampling.GUARDED));
    Band plain = Band.of(estimate, BandType.BT, BandOptions.DEFAULTS.withDraws(FEW));
    Band guarded = Band.of(estimate, BandType.BT, GUARDED);

    assertThat(region.test(ZERO).p())
        .isCloseTo(effect(compare(Factorial.of(20), rows), "mean").p(), within(1e-12));
    assertThat(region.warnings()).isEmpty();
    assertThat(plain.warnings()).singleElement().asString().contains("--resampling guarded");
    assertThat(guarded.warnings()).isEmpty();
    assertThat(guarded.calibration()).hasValue(Calibration.SKEW);
    assertThat(guarded.halfWidth()[0]).isGreaterThan(1.3 * plain.halfWidth()[0]);
  }

  /** A sample of a long upper tail tends to lie too low, so only upper limits must move far. */
  @Test
  void oneSidedLimitsMoveTowardsTheLongTail() {
    Estimate estimate = Estimate.of(Design.oneSample(curves(lognormal(4, 20))));
    double[] far = new double[POINTS];
    Arrays.fill(far, 50);
    Equivalence equivalence =
        Equivalence.of(
            estimate, Arrays.stream(far).map(x -> -x).toArray(), far, GUARDED, Progress.NONE);

    assertThat(Band.of(estimate, BandType.BT, GUARDED.withSide(Side.UPPER)).halfWidth()[0])
        .isGreaterThan(
            1.3 * Band.of(estimate, BandType.BT, GUARDED.withSide(Side.LOWER)).halfWidth()[0]);
    assertThat(
            Arrays.stream(equivalence.interval().upper()).sum()
                + Arrays.stream(equivalence.interval().lower()).sum())
        .isGreaterThan(2 * Arrays.stream(estimate.centre()).sum() + 1);
    assertThat(equivalence.isShown()).isTrue();
    assertThat(equivalence.test().p()).isBetween(0.004, 0.05);
  }

  @Test
  void theBandOfASlopeThatOneSubjectDecidesHoldsAndAgreesWithItsTest() {
    double[] ages = IntStream.range(0, 20).mapToDouble(i -> i == 0 ? 68 : 21 + 0.6 * i).toArray();
    Factorial design = Factorial.of(20).withCovariate("age", ages);
    int[] misses = new int[2];
    for (int seed = 0; seed < 200; seed++) {
      double[][] rows = Samples.walks(seed, 20, POINTS);
      double slope = seed % 2 * 0.5;
      IntStream.range(0, 20)
          .forEach(i -> Arrays.setAll(rows[i], t -> rows[i][t] + slope * ages[i]));
      Effect guarded = effect(compare(design, rows), "age");
      Effect flips = effect(compare(design.withResampling(Resampling.FLIPS), rows), "age");
      misses[0] += holds(guarded.contrasts().get(0), slope) ? 0 : 1;
      misses[1] += holds(flips.contrasts().get(0), slope) ? 0 : 1;
      assertThat(guarded.contrasts().get(0).p())
          .isGreaterThanOrEqualTo(Arrays.stream(guarded.adjustedP()).min().orElseThrow());
    }
    assertThat(misses[0]).isLessThanOrEqualTo(18);
    assertThat(misses[1]).isGreaterThan(25);
  }

  @Test
  void strongSkewWithUnequalSpreadsOffersTheLogarithm() {
    double[][] rows = lognormal(5, 30);
    IntStream.range(0, 10).forEach(i -> Arrays.setAll(rows[i], t -> 3 * rows[i][t]));

    assertThat(compare(Factorial.of(30).withFactor("g", labels(30, i -> i < 10)), rows).warnings())
        .singleElement()
        .asString()
        .contains("differ in spread", "logarithm");
  }

  private static boolean holds(Contrast contrast, double truth) {
    return IntStream.range(0, POINTS)
        .allMatch(t -> contrast.lower()[t] <= truth && truth <= contrast.upper()[t]);
  }

  /** Independent points exp(Z) − √e, whose mean is 0. */
  private static double[][] lognormal(long seed, int count) {
    var random = new Random(seed * 7919 + 1);
    double[][] rows = new double[count][POINTS];
    for (double[] row : rows) {
      Arrays.setAll(row, t -> Math.exp(random.nextGaussian()) - Math.exp(0.5));
    }
    return rows;
  }
}
