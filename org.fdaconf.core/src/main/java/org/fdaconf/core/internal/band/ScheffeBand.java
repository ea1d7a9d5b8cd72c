package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.distribution.WeightedChiSquare;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.region.EllipsoidShape;
import org.fdaconf.core.internal.region.Weighting;

/** r(t) = √(ξ Σⱼ cⱼ² vⱼ(t)²), which by Cauchy–Schwarz encloses an ellipsoid. */
public record ScheffeBand(RegionType ellipsoid, Weighting.OfEllipsoid weighting)
    implements BandMethod {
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
    return Widths.of(
        level -> {
          progress.report(1);
          double xi = upperQuantile.applyAsDouble(1 - level);
          return Arrays.stream(profile).map(value -> Math.sqrt(xi * value)).toArray();
        });
  }
}
