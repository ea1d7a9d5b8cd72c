package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.estimate.KeptCurves;

/**
 * The equal-tailed bootstrap-t band Bskew. The lower limit is θ̂ − q s, with q the 1 − α/2 quantile
 * of the largest T of {@link BootstrapMaxima}. The upper one takes that of the largest −T.
 */
public final class EqualTailedBand implements BandMethod {
  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    return tails(estimate, type, options, level -> (1 + level) / 2, progress);
  }

  @Override
  public Widths oneSided(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    Widths both = tails(estimate, type, options, level -> level, progress);
    return level -> {
      Limits limits = both.atLevel(level);
      Limit kept = options.side() == Side.LOWER ? limits.below() : limits.above();
      return new Limits(kept, kept);
    };
  }

  /** Each limit's own p; for two sides, twice the smaller. */
  @Override
  public OptionalDouble log10p(ComputedBand band, Extremes observed) {
    double lower = SimulatedBand.p(band.limits().below().maxima(), observed.excess());
    double upper = SimulatedBand.p(band.limits().above().maxima(), observed.shortfall());
    return OptionalDouble.of(
        Math.log10(
            switch (band.side()) {
              case BOTH -> Math.min(1, 2 * Math.min(lower, upper));
              case LOWER -> lower;
              case UPPER -> upper;
            }));
  }

  private static Widths tails(
      Estimate estimate,
      BandType type,
      BandOptions options,
      DoubleUnaryOperator shareOfLevel,
      Progress progress) {
    KeptCurves kept = MultiplierBand.requireCurves(estimate, type);
    var layout =
        kept.layout()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The band Bskew needs the covariates of the regression, which fdaconf 1.0.0 did not store. Run Estimate Covariance again."));
    if (Arrays.stream(kept.counts()).anyMatch(count -> count < layout.cells().length)) {
      throw new InvalidInputException(
          "The band Bskew needs complete curves, and these have gaps. Choose Bt with the guarded resampling (--resampling guarded), or fill the gaps.");
    }
    int points = estimate.grid().size();
    org.fdaconf.core.support.Limits.requireMemory(3L * layout.cells().length * points);
    var source = new BootstrapMaxima(kept, layout, estimate.standardError());
    double[] drawn =
        SimulatedMaxima.inOrder(
            source, source.batch(), points, source.terms(), options.randomDraws(), progress);
    double[] excesses = everyOther(drawn, 0);
    double[] shortfalls = everyOther(drawn, 1);
    return level -> {
      double share = shareOfLevel.applyAsDouble(level);
      double below = SimulatedBand.orderStatistic(excesses, share, type, level);
      double above = SimulatedBand.orderStatistic(shortfalls, share, type, level);
      return new Limits(
          new Limit(BandMethod.standardErrors(estimate, below), excesses),
          new Limit(BandMethod.standardErrors(estimate, above), shortfalls));
    };
  }

  private static double[] everyOther(double[] values, int first) {
    return IntStream.range(0, values.length / 2)
        .mapToDouble(i -> values[2 * i + first])
        .sorted()
        .toArray();
  }
}
