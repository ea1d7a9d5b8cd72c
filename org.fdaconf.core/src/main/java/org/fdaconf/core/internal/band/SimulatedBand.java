package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** A band whose width and test both come from draws of the largest studentised deviation. */
abstract class SimulatedBand implements BandMethod {
  /**
   * Of |T|, or of T for one side; in ascending order. {@link SimulatedMaxima#collect} makes them on
   * several threads.
   */
  abstract double[] maxima(Estimate estimate, Side side, Draws draws, Progress progress);

  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    return widths(
        estimate,
        type,
        options.side(),
        maxima(estimate, options.side(), options.randomDraws(), progress),
        Calibration.FLIPS);
  }

  final Widths widths(
      Estimate estimate, BandType type, Side side, double[] maxima, Calibration calibration) {
    return level -> {
      double multiple =
          Math.max(orderStatistic(maxima, level, type, level), leastMultiple(level, side));
      var limit = new Limit(BandMethod.standardErrors(estimate, multiple), maxima);
      return new Limits(limit, limit, calibration);
    };
  }

  @Override
  public Widths oneSided(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    return widths(estimate, type, options, progress);
  }

  @Override
  public OptionalDouble log10p(ComputedBand band, Extremes observed) {
    double largest = observed.judgedBy(band.side());
    return OptionalDouble.of(
        Math.log10(Math.max(p(band.limits().above().maxima(), largest), leastP(band, largest))));
  }

  /** The fewest standard errors that the band reaches, whatever was drawn. */
  double leastMultiple(double level, Side side) {
    return 0;
  }

  /** The least p-value of that statistic, whatever was drawn. */
  double leastP(ComputedBand band, double observed) {
    return 0;
  }

  static double p(double[] maxima, double observed) {
    long asLarge = Arrays.stream(maxima).filter(maximum -> maximum >= observed).count();
    return (1.0 + asLarge) / (1.0 + maxima.length);
  }

  /** The rank ⌈(B + 1)(1 − α)⌉ makes the band exclude a curve exactly when its p is at most α. */
  static double orderStatistic(double[] maxima, double share, BandType type, double level) {
    int rank = Math.max(1, (int) Math.ceil((maxima.length + 1) * share - 1e-9));
    if (rank > maxima.length) {
      throw new InvalidInputException(
          "%s draws are too few for %s at the level %s. Raise the number of draws, or choose BEcs."
              .formatted(maxima.length, type.symbol(), Text.percent(level)));
    }
    if (!Double.isFinite(maxima[rank - 1])) {
      throw new InvalidInputException(
          "There are too few different curves for %s at the level %s. Choose BEcs."
              .formatted(type.symbol(), Text.percent(level)));
    }
    return maxima[rank - 1];
  }
}
