package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.distribution.WeightedChiSquare;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.QuietPoints;
import org.fdaconf.core.internal.region.EllipsoidShape;
import org.fdaconf.core.internal.region.Weighting;

/**
 * r(t) = √(ξ Σⱼ cⱼ² vⱼ(t)²), which by Cauchy–Schwarz encloses an ellipsoid. With all components,
 * {@link QuietPoints} gain Bonferroni's bound on the deviation that these miss.
 */
public record ScheffeBand(RegionType ellipsoid, Weighting.OfEllipsoid weighting)
    implements BandMethod {
  /** The error rate that all quiet points together may add, as a share of α. */
  private static final double QUIET_RISK = 0.01;

  @Override
  public Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress) {
    int components = options.components().resolve(estimate, progress);
    Eigenpairs pairs = Fit.of(estimate).spectrum().leading(components, 1, progress);
    var shape = EllipsoidShape.of(weighting, Arrays.copyOf(pairs.values(), components));
    double[] profile = pairs.sumOfSquares(shape.squaredAxes());
    boolean smallSample = ellipsoid.isSmallSample();
    OptionalDouble df = smallSample ? estimate.degreesOfFreedom() : OptionalDouble.empty();
    DoubleUnaryOperator upperQuantile =
        !smallSample && options.quantile() == BandOptions.Quantile.GAMMA
            ? WeightedChiSquare.of(shape.weights())::gammaUpperQuantile
            : shape.distribution(df)::upperQuantile;
    double[] error = estimate.standardError();
    QuietPoints quiet = QuietPoints.of(pairs, error);
    long quietCount = pairs.complete() && components == pairs.values().length ? quiet.count() : 0;
    return Widths.of(
        level -> {
          progress.report(1);
          double xi = upperQuantile.applyAsDouble(1 - level);
          double bound =
              quietCount == 0
                  ? 0
                  : TwoSided.of(df).quantile(Math.log(QUIET_RISK * (1 - level) / quietCount));
          return IntStream.range(0, profile.length)
              .mapToDouble(t -> Math.sqrt(xi * profile[t]) + bound * quiet.rest(t) * error[t])
              .toArray();
        });
  }
}
