package org.fdaconf.core;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.region.RectangleShape;
import org.fdaconf.core.internal.region.Weighting;
import org.fdaconf.core.support.Lazy;

/**
 * The curves h with |⟨θ̂ − h, vⱼ⟩|/√λⱼ ≤ zⱼ for every j, where Πⱼ P(|Z| ≤ zⱼ) = 1 − α. For small
 * samples each zⱼ gives way to the t quantile with the same tail.
 *
 * @since 1.0.0
 */
public final class Rectangle extends Region {
  private static final TwoSided NORMAL = TwoSided.normal();

  private final RectangleShape shape;
  private final TwoSided score;
  private final Supplier<double[]> scoreBounds;

  Rectangle(Estimate estimate, RegionType type, RegionOptions options) {
    super(estimate, type, options);
    shape = ((Weighting.OfRectangle) type.weighting()).shape(eigenvalues(), options.rho());
    score = TwoSided.of(degreesOfFreedom());
    scoreBounds = new Lazy<>(this::findScoreBounds);
  }

  /** The bound zⱼ, or tⱼ, on each component's absolute score. */
  public double[] scoreBounds() {
    return scoreBounds.get().clone();
  }

  @Override
  public double[] radii() {
    double[] radii = scoreBounds();
    for (int j = 0; j < radii.length; j++) {
      radii[j] *= Math.sqrt(eigenvalues()[j]);
    }
    return radii;
  }

  @Override
  TestResult judge(double[] nullCurve) {
    double[] coefficients = coefficients(nullCurve);
    double size = Double.NEGATIVE_INFINITY;
    double decidingScore = 0;
    for (int j = 0; j < coefficients.length; j++) {
      double absoluteScore = absoluteScore(coefficients, j);
      double needed = shape.size(j, withSameTail(absoluteScore, score, NORMAL));
      if (needed > size) {
        size = needed;
        decidingScore = absoluteScore;
      }
    }
    return new TestResult(
        decidingScore, shape.logAlpha(size) / Math.log(10), unseenShare(nullCurve, coefficients));
  }

  @Override
  boolean encloses(double[] curve) {
    double[] coefficients = coefficients(curve);
    double[] bounds = scoreBounds.get();
    return IntStream.range(0, bounds.length)
        .allMatch(j -> absoluteScore(coefficients, j) <= bounds[j]);
  }

  private double absoluteScore(double[] coefficients, int j) {
    return Math.abs(coefficients[j]) / Math.sqrt(eigenvalues()[j]);
  }

  private double[] findScoreBounds() {
    double size = shape.sizeAt(level());
    return IntStream.range(0, components())
        .mapToDouble(j -> withSameTail(shape.bound(j, size), NORMAL, score))
        .toArray();
  }

  private double withSameTail(double value, TwoSided from, TwoSided to) {
    return type().isSmallSample() && value > 0 ? to.quantile(from.logTail(value)) : value;
  }
}
