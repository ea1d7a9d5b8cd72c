package org.fdaconf.core;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.factorial.EffectFit;

/**
 * One effect of a {@link Comparison}: whether it shows, where, between which levels, and how much.
 * Its curves are NaN at a point that is not tested. Immutable.
 *
 * @since 1.1.0
 */
public final class Effect {
  private final EffectFit fit;

  Effect(EffectFit fit) {
    this.fit = fit;
  }

  /** "shoe", "shoe:speed" or "mean"; for a covariate "age", or "pace within shoe". */
  public String name() {
    return fit.name();
  }

  /** None for the mean and for a covariate's common slope. */
  public List<String> factors() {
    return fit.factors();
  }

  public boolean isCovariate() {
    return fit.covariate().isPresent();
  }

  /**
   * The covariate whose slope it is about, also where that differs among the {@link #factors}.
   *
   * @since 1.2.0
   */
  public Optional<String> covariate() {
    return fit.covariate();
  }

  /** The first of the classical degrees of freedom. */
  public int effectDegreesOfFreedom() {
    return fit.effectDf();
  }

  /** The second of the classical degrees of freedom: those of the effect's error stratum. */
  public int errorDegreesOfFreedom() {
    return fit.errorDf();
  }

  /** Whether: the joined test of the statistic's mean, its maximum and Ec, for the whole curve. */
  public double p() {
    return fit.p();
  }

  /**
   * What {@link #p}, {@link #adjustedP} and {@link #intervals} came from.
   *
   * @since 1.2.0
   */
  public Calibration calibration() {
    return fit.findings().test();
  }

  /**
   * What the contrasts' bands and p-values came from.
   *
   * @since 1.2.0
   */
  public Calibration bandCalibration() {
    return fit.findings().bands();
  }

  /** The standard error that the draws give {@link #p}; 0 if all sign patterns were used. */
  public double monteCarloError() {
    return fit.monteCarloError();
  }

  /**
   * F at each point; for channels Hotelling's T², or the Lawley–Hotelling trace times the error's
   * degrees of freedom. It is 0 where all curves agree, and stops near 1e13.
   */
  public double[] statistic() {
    return fit.statistic().clone();
  }

  /** Where: the step-down p-value of each point, adjusted for all points. */
  public double[] adjustedP() {
    return fit.adjustedP().clone();
  }

  /**
   * The statistic exceeds it exactly where the adjusted p is at most 1 − level. Infinite if the
   * subjects or draws are too few for that.
   */
  public double threshold() {
    return fit.threshold();
  }

  /** Where the statistic exceeds the threshold. Each largest difference is the statistic's peak. */
  public List<Exclusion> intervals() {
    return List.copyOf(fit.intervals());
  }

  /** How much: partial η² at each point, from the classical sums of squares. */
  public double[] effectSize() {
    return fit.effectSize().clone();
  }

  /**
   * Between which: every pair of a factor's levels or its planned contrasts, for an interaction at
   * each level of its other factors; a covariate's slope; or the mean. Each comes once for every
   * channel.
   */
  public List<Contrast> contrasts() {
    return fit.contrasts().stream().map(Contrast::new).toList();
  }

  /**
   * What an interaction consists of: the differences of differences, or of a covariate's slopes.
   * Their bands hold jointly over just these. None for other effects.
   *
   * @since 1.2.0
   */
  public List<Contrast> interactionContrasts() {
    return fit.products().stream().map(Contrast::new).toList();
  }
}
