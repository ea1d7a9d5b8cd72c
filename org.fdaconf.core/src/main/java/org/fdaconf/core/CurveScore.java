package org.fdaconf.core;

import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.core.internal.reference.Envelope;
import org.fdaconf.core.internal.reference.ShapeScores;
import org.jspecify.annotations.Nullable;

/**
 * How one curve stands to a {@link ReferenceBand}. Each of the three p-values keeps its level by
 * itself; they are not adjusted for one another. Immutable.
 *
 * @since 1.1.0
 */
public final class CurveScore {
  private final Envelope.Verdict band;
  private final ShapeScores.@Nullable Verdict shape;
  private final int points;

  CurveScore(Envelope.Verdict band, ShapeScores.@Nullable Verdict shape, int points) {
    this.band = band;
    this.shape = shape;
    this.points = points;
  }

  /**
   * The largest distance from the centre, in standard deviations. It is infinite for a curve that
   * differs where the band has no width.
   */
  public double distance() {
    return band.distance();
  }

  /** The largest distance that is inside: the band's multiplier, or less for a curve with gaps. */
  public double limit() {
    return band.limit();
  }

  /** The p-value of the {@link #distance}, which is never below 1 / (subjects + 1). */
  public double p() {
    return band.p();
  }

  /** Whether the curve leaves the band, which it does exactly if p ≤ 1 − level. */
  public boolean isOutside() {
    return !band.intervals().isEmpty();
  }

  /**
   * Where the curve leaves the band. Here a direction says where the curve lies, seen from the
   * band, and a difference is the curve minus the centre.
   */
  public List<Exclusion> intervals() {
    return band.intervals();
  }

  /**
   * The p-value of Σ ⟨x − μ, vⱼ⟩² / √λⱼ over the reference's components, the metric of {@link
   * RegionType#EC}. Empty for a curve with gaps.
   */
  public OptionalDouble shapeP() {
    return shape == null ? OptionalDouble.empty() : OptionalDouble.of(shape.shapeP());
  }

  /** The p-value of the part of x − μ outside those components. Empty for a curve with gaps. */
  public OptionalDouble residualP() {
    return shape == null ? OptionalDouble.empty() : OptionalDouble.of(shape.residualP());
  }

  /** The number of points at which the curve has a value. */
  public int points() {
    return points;
  }
}
