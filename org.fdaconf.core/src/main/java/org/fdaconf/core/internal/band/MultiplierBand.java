package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** The multiplier-t bootstrap Bt, from the residual curves with random signs. */
public final class MultiplierBand extends SimulatedBand {
  /** Three curves have three sign patterns to judge by, and Bt rejects a third of true nulls. */
  private static final int LEAST_BOOTSTRAP_CURVES = 4;

  /** Beyond these degrees of freedom, the sign patterns outnumber any count of draws. */
  private static final int AMPLE_FREEDOM = 25;

  private static final NoteKind FEW_PATTERNS =
      NoteKind.warning(
              "few-sign-patterns",
              "So few curves give Bt only %s sign patterns, so its p cannot fall below %s, and its %s band and intervals cannot be trusted.")
          .remedy("Choose Bgkf or BEcs, which assume Gaussian curves, or collect more curves.");

  /** The larger of two sorted draws, rank by rank, has the larger quantile and the larger p. */
  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    Optional<Guard> guard =
        KeptModel.guardOfBand(estimate, options.resampling(), options.randomDraws());
    if (guard.isEmpty()) {
      return super.widths(estimate, type, options, progress);
    }
    Side side = options.side();
    double[] maxima = maxima(estimate, side, options.randomDraws(), progress.part(0, 0.4));
    int sign = side == Side.BOTH ? 0 : side == Side.LOWER ? 1 : -1;
    Lanes.raise(maxima, guard.get().maxima(sign, progress.part(0.4, 1)));
    return widths(estimate, type, side, maxima, Calibration.SKEW);
  }

  @Override
  double[] maxima(Estimate estimate, Side side, Draws draws, Progress progress) {
    KeptCurves kept = requireCurves(estimate, BandType.BT);
    List<double[][]> samples = kept.samples();
    double[] maxima =
        SimulatedMaxima.multiplierT(samples, estimate.standardError(), side, draws, progress);
    return samples.size() == 1
        ? withFreedom(
            maxima,
            Arrays.stream(kept.counts()).min().orElseThrow() - 1,
            estimate.degreesOfFreedom().orElseThrow(),
            progress)
        : maxima;
  }

  /** The pointwise normal interval. One outlier's flipped t is near 1, whatever the signs. */
  @Override
  double leastMultiple(double level, Side side) {
    double tails = (1 - level) * (side == Side.BOTH ? 1 : 2);
    return tails < 1 ? TwoSided.normal().quantile(Math.log(tails)) : 0;
  }

  @Override
  double leastP(ComputedBand band, double observed) {
    double pointwise =
        Math.exp(TwoSided.normal().logTail(observed)) / (band.side() == Side.BOTH ? 1 : 2);
    return Math.max(pointwise, 1 / patterns(band));
  }

  @Override
  public List<Note> notes(ComputedBand band) {
    double patterns = patterns(band);
    return 1 / patterns <= (1 - band.level()) * (1 + 1e-9)
        ? List.of()
        : List.of(
            FEW_PATTERNS.with(
                Text.number(patterns), Text.number(1 / patterns, 3), Text.percent(band.level())));
  }

  /** 2ⁿ; half as many for two sides, where a pattern and its opposite give the same maximum. */
  private static double patterns(ComputedBand band) {
    Estimate estimate = band.estimate();
    if (!estimate.hasCurves() || estimate.degreesOfFreedom().orElseThrow() > AMPLE_FREEDOM) {
      return Double.POSITIVE_INFINITY;
    }
    int curves = requireCurves(estimate, BandType.BT).residuals().length;
    return Math.scalb(1.0, band.side() == Side.BOTH ? curves - 1 : curves);
  }

  static KeptCurves requireCurves(Estimate estimate, BandType type) {
    var supplier = Fit.of(estimate).kept();
    if (supplier == null) {
      throw new InvalidInputException(
          "The bootstrap band %s needs the curves, and this estimate has none: it was imported, or uses known eigenfunctions, or they were too many to keep. Choose BEcs, Bs or Bgkf."
              .formatted(type.symbol()));
    }
    KeptCurves kept = supplier.get();
    if (kept.residuals().length < LEAST_BOOTSTRAP_CURVES) {
      throw new InvalidInputException(
          "There are too few curves for the bootstrap band %s, which needs at least %s. Choose Bgkf or BEcs."
              .formatted(type.symbol(), LEAST_BOOTSTRAP_CURVES));
    }
    return kept;
  }

  /**
   * Residuals with one covariance are flipped as one sample, whose t has n − 1 degrees of freedom.
   * A regression or a pooled comparison has fewer, so each draw moves to the t of the same tail.
   */
  private static double[] withFreedom(
      double[] maxima, int flippedFreedom, double freedom, Progress progress) {
    if (freedom == flippedFreedom) {
      return maxima;
    }
    TwoSided flipped = TwoSided.student(flippedFreedom);
    TwoSided actual = TwoSided.student(freedom);
    return Arrays.stream(maxima)
        .map(
            maximum -> {
              progress.report(1);
              return Double.isFinite(maximum) ? actual.quantile(flipped.logTail(maximum)) : maximum;
            })
        .sorted()
        .toArray();
  }
}
