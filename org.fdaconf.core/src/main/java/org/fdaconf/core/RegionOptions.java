package org.fdaconf.core;

import org.fdaconf.core.support.Text;

/**
 * The choices for a {@link Region}. Immutable.
 *
 * @since 1.0.0
 */
public final class RegionOptions {
  /**
   * The confidence level of everything that is given none.
   *
   * @since 1.2.0
   */
  public static final double DEFAULT_LEVEL = 0.95;

  /** Level 0.95, the components for 99% of the variance, and ρ = 1. */
  public static final RegionOptions DEFAULTS =
      new RegionOptions(
          DEFAULT_LEVEL, Components.share(0.99), 1, Draws.defaults(), Resampling.FLIPS);

  private final double level;
  private final Components components;
  private final double rho;
  private final Draws draws;
  private final Resampling resampling;

  private RegionOptions(
      double level, Components components, double rho, Draws draws, Resampling resampling) {
    this.level = level;
    this.components = components;
    this.rho = rho;
    this.draws = draws;
    this.resampling = resampling;
  }

  /**
   * The confidence level 1 − α. It changes no p-value.
   *
   * @throws InvalidInputException unless the level lies strictly between 0 and 1
   */
  public RegionOptions withLevel(double newLevel) {
    return new RegionOptions(requireLevel(newLevel), components, rho, draws, resampling);
  }

  public RegionOptions withComponents(Components newComponents) {
    return new RegionOptions(level, newComponents, rho, draws, resampling);
  }

  /**
   * The exponent ρ of {@link RegionType#RZ}; a larger one favours the first components.
   *
   * @throws InvalidInputException unless ρ is above 0 and at most 100
   */
  public RegionOptions withRho(double newRho) {
    if (!(newRho > 0 && newRho <= 100)) {
      throw new InvalidInputException(
          "The exponent rho is %s. Give a number above 0 and up to 100; 1 is usual."
              .formatted(Text.number(newRho)));
    }
    return new RegionOptions(level, components, newRho, draws, resampling);
  }

  /**
   * The draws of a region that resamples.
   *
   * @since 1.1.0
   */
  public RegionOptions withDraws(Draws newDraws) {
    return new RegionOptions(level, components, rho, newDraws, resampling);
  }

  /**
   * The draws of a region that resamples.
   *
   * @since 1.1.0
   */
  public Draws randomDraws() {
    return draws;
  }

  /**
   * Whether Eflip is guarded against skew; by default not: {@link Resampling#FLIPS}.
   *
   * @since 1.2.0
   */
  public RegionOptions withResampling(Resampling newResampling) {
    return new RegionOptions(level, components, rho, draws, newResampling);
  }

  /**
   * Whether Eflip is guarded against skew.
   *
   * @since 1.2.0
   */
  public Resampling resampling() {
    return resampling;
  }

  public double level() {
    return level;
  }

  public Components components() {
    return components;
  }

  public double rho() {
    return rho;
  }

  static double requireLevel(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "The confidence level is %s. Give a number between 0 and 1, such as 0.95."
              .formatted(Text.number(level)));
    }
    return level;
  }
}
