package org.fdaconf.core;

/**
 * The choices for a {@link Band}. Each type of band reads those that concern it. Immutable.
 *
 * @since 1.0.0
 */
public final class BandOptions {
  /** Level 0.95, all components, the exact quantile, 10,000 draws, seed 1 and 4 sub-intervals. */
  public static final BandOptions DEFAULTS =
      new BandOptions(
          RegionOptions.DEFAULT_LEVEL,
          Components.all(),
          Quantile.EXACT,
          Draws.defaults(),
          4,
          Side.BOTH,
          Resampling.FLIPS);

  /** Where the ξ of BEc, BEc1 and BEpc comes from. Their small-sample versions are always exact. */
  public enum Quantile {
    EXACT,
    /** The paper's gamma distribution with the same two moments. */
    GAMMA
  }

  private final double level;
  private final Components components;
  private final Quantile quantile;
  private final Draws draws;
  private final int subIntervals;
  private final Side side;
  private final Resampling resampling;

  private BandOptions(
      double level,
      Components components,
      Quantile quantile,
      Draws draws,
      int subIntervals,
      Side side,
      Resampling resampling) {
    this.level = level;
    this.components = components;
    this.quantile = quantile;
    this.draws = draws;
    this.subIntervals = subIntervals;
    this.side = side;
    this.resampling = resampling;
  }

  /**
   * The confidence level 1 − α.
   *
   * @throws InvalidInputException unless the level lies strictly between 0 and 1
   */
  public BandOptions withLevel(double newLevel) {
    return new BandOptions(
        RegionOptions.requireLevel(newLevel),
        components,
        quantile,
        draws,
        subIntervals,
        side,
        resampling);
  }

  /** The components of an ellipsoid's band. */
  public BandOptions withComponents(Components newComponents) {
    return new BandOptions(level, newComponents, quantile, draws, subIntervals, side, resampling);
  }

  public BandOptions withQuantile(Quantile newQuantile) {
    return new BandOptions(level, components, newQuantile, draws, subIntervals, side, resampling);
  }

  /**
   * How many times Bs and Bt simulate.
   *
   * @throws InvalidInputException unless the count is from 99 to 10,000,000
   */
  public BandOptions withDraws(int newDraws) {
    return withDraws(draws.withCount(newDraws));
  }

  /**
   * The count, the seed and the threads at once.
   *
   * @since 1.1.0
   */
  public BandOptions withDraws(Draws newDraws) {
    return new BandOptions(level, components, quantile, newDraws, subIntervals, side, resampling);
  }

  public BandOptions withSeed(long newSeed) {
    return withDraws(draws.withSeed(newSeed));
  }

  /**
   * Into how many equal parts Bff divides the domain and the error rate.
   *
   * @throws InvalidInputException unless the number is from 1 to 100
   */
  public BandOptions withSubIntervals(int newSubIntervals) {
    if (newSubIntervals < 1 || newSubIntervals > 100) {
      throw new InvalidInputException(
          "The number of sub-intervals is " + newSubIntervals + ". Give one from 1 to 100.");
    }
    return new BandOptions(level, components, quantile, draws, newSubIntervals, side, resampling);
  }

  /**
   * Both limits, which is the default, or one. {@link Band#of} refuses one side for an ellipsoid's
   * band.
   *
   * @since 1.1.0
   */
  public BandOptions withSide(Side newSide) {
    return new BandOptions(level, components, quantile, draws, subIntervals, newSide, resampling);
  }

  /**
   * Which limits the band has.
   *
   * @since 1.1.0
   */
  public Side side() {
    return side;
  }

  /**
   * Whether Bt and {@link Equivalence} are guarded against skew; by default not: {@link
   * Resampling#FLIPS}.
   *
   * @since 1.2.0
   */
  public BandOptions withResampling(Resampling newResampling) {
    return new BandOptions(level, components, quantile, draws, subIntervals, side, newResampling);
  }

  /**
   * Whether Bt and {@link Equivalence} are guarded against skew.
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

  public Quantile quantile() {
    return quantile;
  }

  public int draws() {
    return draws.count();
  }

  public long seed() {
    return draws.seed();
  }

  /**
   * The count, the seed and the threads at once.
   *
   * @since 1.1.0
   */
  public Draws randomDraws() {
    return draws;
  }

  public int subIntervals() {
    return subIntervals;
  }
}
