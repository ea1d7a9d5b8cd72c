package org.fdaconf.core;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.band.ComputedBand;

/**
 * A confidence band θ̂ ± r. It has zero width where all curves agree. Immutable. Only fdaconf
 * implements this interface, and may add methods to it.
 */
public interface Band {
  static Band of(Estimate estimate, BandType type) {
    return of(estimate, type, BandOptions.DEFAULTS);
  }

  static Band of(Estimate estimate, BandType type, BandOptions options) {
    return of(estimate, type, options, Progress.NONE);
  }

  static Band of(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    return atLevels(estimate, type, options, List.of(options.level()), progress).get(0);
  }

  /** One band for each level, in place of the options' own. Simulated ones share their draws. */
  static List<Band> atLevels(
      Estimate estimate,
      BandType type,
      BandOptions options,
      List<Double> levels,
      Progress progress) {
    levels.forEach(RegionOptions::requireLevel);
    BandType built = type.forEstimate(estimate);
    var widths = built.method().widths(estimate, built, options, progress);
    return levels.stream()
        .<Band>map(
            level ->
                new ComputedBand(
                    estimate, built, level, widths.atLevel().apply(level), widths.maxima()))
        .toList();
  }

  Estimate estimate();

  /** The type that was built: with a known covariance, never a small-sample one. */
  BandType type();

  double level();

  double[] halfWidth();

  double[] lower();

  double[] upper();

  /** Whether the curve lies within the band at every point. */
  default boolean contains(double[] curve) {
    return exclusions(curve).isEmpty();
  }

  /** Where the band excludes the null curve, in the order of the grid. */
  List<Exclusion> exclusions(double[] nullCurve);

  /** The test that goes with Bs and Bt (from the band's own draws) and with Bgkf; else empty. */
  Optional<TestResult> test(double[] nullCurve);
}
