package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.internal.band.BandMethod.Limit;
import org.fdaconf.core.internal.band.BandMethod.Limits;
import org.fdaconf.core.internal.band.ComputedBand;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.internal.guard.PointwiseTails;
import org.fdaconf.core.support.Margins;
import org.fdaconf.core.support.Text;

/**
 * The test that a curve lies within two margins everywhere. Equivalence is shown at α = 1 − level
 * if the pointwise 1 − 2α interval lies within them at every point. Each point must pass, so no
 * correction for their number is needed. Immutable.
 *
 * @since 1.1.0
 */
public final class Equivalence {
  /** A stretch of a curve, or a connected area of a surface, with one extent for each axis. */
  public record Part(List<Extent> extents) {
    public Part {
      extents = List.copyOf(extents);
    }
  }

  private final Band interval;
  private final Margins margins;
  private final double level;

  /** The bootstrap's, or 0. */
  private final double leastP;

  private Equivalence(Band interval, Margins margins, double level, double leastP) {
    this.interval = interval;
    this.margins = margins;
    this.level = level;
    this.leastP = leastP;
  }

  /**
   * Tests −margin ≤ θ(t) ≤ margin for all t.
   *
   * @throws InvalidInputException unless the margin is positive and finite, and the level between
   *     0.5 and 1
   */
  public static Equivalence of(Estimate estimate, double margin, double level) {
    double[] upper = new double[estimate.grid().size()];
    Arrays.fill(upper, Margins.requirePositive(margin));
    return of(estimate, Arrays.stream(upper).map(value -> -value).toArray(), upper, level);
  }

  /**
   * Tests lowerMargin(t) ≤ θ(t) ≤ upperMargin(t) for all t.
   *
   * @throws InvalidInputException if a margin is not a finite curve on the estimate's grid, if the
   *     two cross, or unless the level is between 0.5 and 1
   */
  public static Equivalence of(
      Estimate estimate, double[] lowerMargin, double[] upperMargin, double level) {
    if (!(level > 0.5 && level < 1)) {
      throw new InvalidInputException(
          "The level is %s, but equivalence needs one between 0.5 and 1, such as 0.95."
              .formatted(Text.number(level)));
    }
    Margins margins = new Margins(estimate.grid(), lowerMargin.clone(), upperMargin.clone());
    // In decimals, so that 0.95 gives 0.9 and not 0.8999999999999999.
    double pointwise = Double.parseDouble(Text.number(2 * level - 1, 15));
    return new Equivalence(
        Band.of(estimate, BandType.POINTWISE, BandOptions.DEFAULTS.withLevel(pointwise)),
        margins,
        level,
        0);
  }

  /**
   * At the options' level. With {@link Resampling#GUARDED} and skewed curves, each limit is the
   * farther of the t interval's and a bootstrap-t's, from the options' draws.
   *
   * @throws InvalidInputException as {@link #of(Estimate, double[], double[], double)} does
   * @since 1.2.0
   */
  public static Equivalence of(
      Estimate estimate,
      double[] lowerMargin,
      double[] upperMargin,
      BandOptions options,
      Progress progress) {
    Equivalence plain = of(estimate, lowerMargin, upperMargin, options.level());
    return KeptModel.guardOfBand(estimate, options.resampling(), options.randomDraws())
        .map(guard -> plain.with(guard, progress))
        .orElse(plain);
  }

  private Equivalence with(Guard guard, Progress progress) {
    Estimate estimate = interval.estimate();
    double[] centre = estimate.centre();
    double[] errors = estimate.standardError();
    double[] overLower = new double[centre.length];
    double[] underUpper = new double[centre.length];
    Arrays.setAll(
        overLower, t -> errors[t] > 0 ? (centre[t] - margins.lower()[t]) / errors[t] : Double.NaN);
    Arrays.setAll(
        underUpper, t -> errors[t] > 0 ? (margins.upper()[t] - centre[t]) / errors[t] : Double.NaN);
    var tails = PointwiseTails.of(guard, overLower, underUpper, 1 - level, progress);
    var limits =
        new Limits(
            farther(tails.below(), errors), farther(tails.above(), errors), Calibration.SKEW);
    return new Equivalence(
        new ComputedBand(estimate, BandType.POINTWISE, interval.level(), Side.BOTH, limits),
        margins,
        level,
        tails.p());
  }

  private Limit farther(double[] multiples, double[] errors) {
    double[] distance = interval.halfWidth();
    Arrays.setAll(
        distance, t -> errors[t] > 0 ? Math.max(distance[t], multiples[t] * errors[t]) : 0);
    return new Limit(distance, new double[0]);
  }

  /** 1 − α. */
  public double level() {
    return level;
  }

  public double[] lowerMargin() {
    return margins.lower().clone();
  }

  public double[] upperMargin() {
    return margins.upper().clone();
  }

  /** The pointwise 1 − 2α intervals. */
  public Band interval() {
    return interval;
  }

  /** Whether equivalence is shown. If it is not, the curve may still lie within the margins. */
  public boolean isShown() {
    return breaches().isEmpty();
  }

  /**
   * The largest p of the one-sided t tests against either margin, at any point. The statistic is
   * that test's: how many standard errors θ̂ lies inside the margin, and negative outside it.
   */
  public TestResult test() {
    double[] centre = interval.estimate().centre();
    double[] standardError = interval.estimate().standardError();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centre.length; i++) {
      double room = margins.room(i, centre[i], centre[i]);
      if (standardError[i] > 0) {
        least = Math.min(least, room / standardError[i]);
      } else if (room < 0) {
        least = Double.NEGATIVE_INFINITY;
      }
    }
    double logHalf =
        TwoSided.of(interval.estimate().degreesOfFreedom()).logTail(least) - Math.log(2);
    double logP = least > 0 ? logHalf : Math.log1p(-Math.exp(logHalf));
    return new TestResult(least, Math.max(logP / Math.log(10), Math.log10(leastP)), 0);
  }

  /**
   * Where the interval reaches beyond a margin, in the order of the grid. The largest difference is
   * that of the interval's edge from the margin.
   */
  public List<Exclusion> breaches() {
    return margins.breaches(interval.lower(), interval.upper());
  }

  /**
   * The parts on which a simultaneous band lies within the margins. Equivalence may be claimed on
   * these, at the band's level, though they were chosen after seeing the data.
   *
   * @throws InvalidInputException if the band is pointwise, or on another grid
   */
  public List<Part> partsWithin(Band simultaneous) {
    if (simultaneous.type() == BandType.POINTWISE
        || !simultaneous.estimate().grid().matches(margins.grid())) {
      throw new InvalidInputException(
          "Equivalence on a part needs a simultaneous band of the same estimate. Choose one, such as Bt.");
    }
    return margins.within(simultaneous.lower(), simultaneous.upper()).stream()
        .map(found -> new Part(found.extents()))
        .toList();
  }
}
