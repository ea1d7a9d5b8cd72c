package org.fdaconf.core;

import java.util.Locale;
import org.fdaconf.core.internal.region.Weighting;
import org.fdaconf.core.support.Symbols;

/**
 * The paper's regions, and one that resamples. A name that ends in S is the small-sample version,
 * with t and F in place of normal and chi-square; with a known covariance it is the plain one.
 *
 * @since 1.0.0
 */
@SuppressWarnings("ImmutableEnumChecker") // A weighting keeps no state.
public enum RegionType {
  /** The ellipsoid with cⱼ² = 1. */
  ENORM(new Weighting.Power(eigenvalue -> 1)),
  ENORMS(ENORM.weighting),
  /** The ellipsoid with cⱼ² = λⱼ. */
  EPC(new Weighting.Power(eigenvalue -> eigenvalue)),
  EPCS(EPC.weighting),
  /** The ellipsoid with cⱼ² = √λⱼ. */
  EC(new Weighting.Power(Math::sqrt)),
  /** The default. */
  ECS(EC.weighting),
  /** The ellipsoid with cⱼ² = √(Σᵢ≥ⱼ λᵢ). */
  EC1(new Weighting.RootOfTail()),
  EC1S(EC1.weighting),
  /** The rectangle that shares log(1 − α) out in proportion to λⱼ^ρ. */
  RZ(new Weighting.SharedHazard()),
  RZS(RZ.weighting),
  /** The rectangle whose corner is nearest to its centre. */
  RZ1(new Weighting.NearestCorner()),
  RZ1S(RZ1.weighting),
  /** The rectangle with cⱼ² = √λⱼ. */
  RC(new Weighting.LikeEllipsoid(new Weighting.Power(Math::sqrt))),
  RCS(RC.weighting),
  /** The rectangle with cⱼ² = √(Σᵢ≥ⱼ λᵢ). */
  RC1(new Weighting.LikeEllipsoid(new Weighting.RootOfTail())),
  RC1S(RC1.weighting),
  /**
   * The {@link ResampledRegion}, which holds its level whatever the covariance; {@link #ECS} where
   * the estimate has no curves.
   *
   * @since 1.1.0
   */
  EFLIP(EC.weighting);

  private final Weighting weighting;

  RegionType(Weighting weighting) {
    this.weighting = weighting;
  }

  /**
   * The type with that {@link #symbol}, in any case of letters.
   *
   * @throws InvalidInputException if no type has that symbol
   */
  public static RegionType ofSymbol(String symbol) {
    return Symbols.find(values(), RegionType::symbol, symbol, "region");
  }

  /** The name in results and on the command line: "Ecs". */
  public String symbol() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  public boolean isRectangle() {
    return weighting instanceof Weighting.OfRectangle;
  }

  public boolean isSmallSample() {
    return name().endsWith("S");
  }

  /**
   * The type that is built for an estimate: with a known covariance, the plain version; without
   * curves, no resampling.
   */
  public RegionType forEstimate(Estimate estimate) {
    if (this == EFLIP && !estimate.fit().canResample()) {
      return ECS.forEstimate(estimate);
    }
    return estimate.degreesOfFreedom().isPresent() ? this : largeSample();
  }

  /** The version without the small-sample correction. */
  public RegionType largeSample() {
    return isSmallSample() ? valueOf(name().substring(0, name().length() - 1)) : this;
  }

  Weighting weighting() {
    return weighting;
  }
}
