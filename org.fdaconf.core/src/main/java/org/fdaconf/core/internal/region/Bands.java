package org.fdaconf.core.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.band.FastAndFairBand;
import org.fdaconf.core.internal.band.KinematicBand;
import org.fdaconf.core.internal.band.SimulatedMaxima;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.distribution.WeightedChiSquare;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Spectrum;
import org.fdaconf.core.support.Text;

/** Finds the half-widths of each type of band. {@code fit} is the estimate's own content. */
public record Bands(Estimate estimate, Fit fit, BandOptions options, Progress progress) {
  /** Three curves have three sign patterns to judge by, and Bt rejects a third of true nulls. */
  private static final int LEAST_BOOTSTRAP_CURVES = 4;

  public List<Band> build(BandType requested, List<Double> levels) {
    BandType type = requested.forEstimate(estimate);
    double[] maxima = simulate(type);
    DoubleFunction<double[]> halfWidth =
        switch (type) {
          case BS, BT -> level -> multiples(orderStatistic(maxima, type, level));
          case BGKF -> level -> multiples(KinematicBand.criticalValue(estimate, level));
          case BFF -> this::fastAndFair;
          case POINTWISE ->
              level -> multiples(TwoSided.of(fit.degreesOfFreedom()).quantile(Math.log1p(-level)));
          default -> scheffe(type.ellipsoid().orElseThrow());
        };
    return levels.stream()
        .<Band>map(level -> new ComputedBand(estimate, type, level, halfWidth.apply(level), maxima))
        .toList();
  }

  /** r(t) = √(ξ Σⱼ cⱼ² vⱼ(t)²), which by Cauchy–Schwarz encloses the ellipsoid. */
  private DoubleFunction<double[]> scheffe(RegionType ellipsoid) {
    int components = options.components().resolve(estimate);
    EllipsoidShape shape =
        EllipsoidShape.of(ellipsoid, Arrays.copyOf(fit.spectrum().eigenvalues(), components));
    double[] profile = new double[fit.grid().size()];
    for (int j = 0; j < components; j++) {
      double[] eigenfunction = fit.spectrum().eigenfunctions()[j];
      double squaredAxis = shape.squaredAxes()[j];
      for (int i = 0; i < profile.length; i++) {
        profile[i] += squaredAxis * eigenfunction[i] * eigenfunction[i];
      }
    }
    DoubleUnaryOperator upperQuantile = upperQuantile(ellipsoid, shape);
    return level -> {
      progress.report(1);
      double xi = upperQuantile.applyAsDouble(1 - level);
      return Arrays.stream(profile).map(value -> Math.sqrt(xi * value)).toArray();
    };
  }

  private DoubleUnaryOperator upperQuantile(RegionType ellipsoid, EllipsoidShape shape) {
    if (ellipsoid.isSmallSample()) {
      return shape.distribution(fit.degreesOfFreedom())::upperQuantile;
    }
    return options.quantile() == BandOptions.Quantile.GAMMA
        ? WeightedChiSquare.of(shape.weights())::gammaUpperQuantile
        : shape.distribution(OptionalDouble.empty())::upperQuantile;
  }

  private double[] simulate(BandType type) {
    Spectrum spectrum = fit.spectrum();
    if (type == BandType.BS) {
      return SimulatedMaxima.gaussian(
          spectrum.eigenvalues(),
          spectrum.eigenfunctions(),
          spectrum.standardError(),
          options.draws(),
          options.seed(),
          progress);
    }
    if (type != BandType.BT) {
      return new double[0];
    }
    var residuals = fit.residuals();
    if (residuals == null) {
      throw new InvalidInputException(
          "The bootstrap band Bt needs the curves, and this estimate has none: it was imported, or uses known eigenfunctions, or they were too many to keep. Choose BEcs, Bs or Bgkf.");
    }
    List<double[][]> samples = residuals.get();
    if (samples.stream().mapToInt(sample -> sample.length).sum() < LEAST_BOOTSTRAP_CURVES) {
      throw new InvalidInputException(
          "There are too few curves for the bootstrap band Bt, which needs at least %s. Choose Bgkf or BEcs."
              .formatted(LEAST_BOOTSTRAP_CURVES));
    }
    double[] maxima =
        SimulatedMaxima.multiplierT(
            samples, spectrum.standardError(), options.draws(), options.seed(), progress);
    return samples.size() == 1 ? withResidualFreedom(maxima, samples.get(0).length - 1) : maxima;
  }

  /**
   * Residuals with one covariance are flipped as one sample, whose t has n − 1 degrees of freedom.
   * A regression or a pooled comparison has fewer, so each draw moves to the t of the same tail.
   */
  private double[] withResidualFreedom(double[] maxima, int flippedFreedom) {
    double freedom = fit.degreesOfFreedom().orElseThrow();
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

  /** The rank ⌈(B + 1)(1 − α)⌉ makes the band exclude a curve exactly when its p is at most α. */
  private static double orderStatistic(double[] maxima, BandType type, double level) {
    int rank = Math.max(1, (int) Math.ceil((maxima.length + 1) * level - 1e-9));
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

  private double[] fastAndFair(double level) {
    if (fit.grid().isSurface()) {
      throw new InvalidInputException(
          "The fast and fair band Bff is for curves, not surfaces. Choose BEcs, Bt or Bgkf.");
    }
    double[] criticalValues =
        FastAndFairBand.criticalValues(estimate, level, options.subIntervals());
    double[] halfWidth = estimate.standardError();
    for (int i = 0; i < halfWidth.length; i++) {
      halfWidth[i] *= halfWidth[i] == 0 ? 0 : criticalValues[i];
    }
    return halfWidth;
  }

  private double[] multiples(double criticalValue) {
    return Arrays.stream(fit.spectrum().standardError()).map(se -> criticalValue * se).toArray();
  }
}
