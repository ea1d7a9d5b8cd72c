package org.fdaconf.core;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.band.ComputedBand;
import org.fdaconf.core.support.Sides;

/**
 * A confidence band around θ̂. It has zero width where all curves agree. Immutable. Only fdaconf
 * implements this interface, and may add methods to it.
 *
 * @since 1.0.0
 */
public interface Band {
  /**
   * With {@link BandOptions#DEFAULTS}.
   *
   * @throws InvalidInputException as {@link #atLevels} does
   */
  static Band of(Estimate estimate, BandType type) {
    return of(estimate, type, BandOptions.DEFAULTS);
  }

  /**
   * At the level of the options.
   *
   * @throws InvalidInputException as {@link #atLevels} does
   */
  static Band of(Estimate estimate, BandType type, BandOptions options) {
    return of(estimate, type, options, Progress.NONE);
  }

  /**
   * At the level of the options.
   *
   * @throws InvalidInputException as {@link #atLevels} does
   */
  static Band of(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    return atLevels(estimate, type, options, List.of(options.level()), progress).get(0);
  }

  /**
   * One band for each level, in place of the options' own. Simulated ones share their draws.
   *
   * @throws InvalidInputException if a level is not between 0 and 1, or does not suit one side; if
   *     the type has no such side, needs curves that the estimate lacks or has too few of, or is
   *     Bff on a surface; if the draws are too few for a level; or if the work does not fit into
   *     memory
   * @throws java.util.concurrent.CancellationException if the progress throws it
   */
  static List<Band> atLevels(
      Estimate estimate,
      BandType type,
      BandOptions options,
      List<Double> levels,
      Progress progress) {
    levels.forEach(RegionOptions::requireLevel);
    BandType built = type.forEstimate(estimate);
    Side side = options.side();
    Sides.require(side, type, levels);
    var widths =
        side == Side.BOTH
            ? built.method().widths(estimate, built, options, progress)
            : built.method().oneSided(estimate, built, options, progress);
    return levels.stream()
        .<Band>map(level -> new ComputedBand(estimate, built, level, side, widths.atLevel(level)))
        .toList();
  }

  Estimate estimate();

  /** The type that was built: with a known covariance, never a small-sample one. */
  BandType type();

  double level();

  /**
   * Which limits the band has.
   *
   * @since 1.1.0
   */
  Side side();

  /** Half the distance between the limits; for one side, the distance from θ̂ to the limit. */
  double[] halfWidth();

  /** −∞ for {@link Side#UPPER}. */
  double[] lower();

  /** +∞ for {@link Side#LOWER}. */
  double[] upper();

  /**
   * Whether the curve lies within the band at every point.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  default boolean contains(double[] curve) {
    return exclusions(curve).isEmpty();
  }

  /**
   * Where the band excludes the null curve, in the order of the grid.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  List<Exclusion> exclusions(double[] nullCurve);

  /**
   * The test that goes with Bs, Bt and Bskew (from the band's own draws) and with Bgkf; else empty.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  Optional<TestResult> test(double[] nullCurve);

  /**
   * Why this band cannot keep its level, as for Bt on five curves; usually none.
   *
   * @since 1.1.0
   */
  List<String> warnings();

  /**
   * What the limits came from: of Bt, and of an {@link Equivalence} that was guarded. Else empty.
   *
   * @since 1.2.0
   */
  Optional<Calibration> calibration();
}
