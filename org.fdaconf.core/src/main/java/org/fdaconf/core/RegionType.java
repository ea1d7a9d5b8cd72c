package org.fdaconf.core;

import java.util.Locale;
import org.fdaconf.core.support.Symbols;

/**
 * The paper's regions. A name that ends in S is the small-sample version, with t and F in place of
 * normal and chi-square; with a known covariance it is the plain one.
 */
public enum RegionType {
  /** The ellipsoid with cⱼ² = 1. */
  ENORM,
  ENORMS,
  /** The ellipsoid with cⱼ² = λⱼ. */
  EPC,
  EPCS,
  /** The ellipsoid with cⱼ² = √λⱼ. */
  EC,
  /** The default. */
  ECS,
  /** The ellipsoid with cⱼ² = √(Σᵢ≥ⱼ λᵢ). */
  EC1,
  EC1S,
  /** The rectangle that shares log(1 − α) out in proportion to λⱼ^ρ. */
  RZ,
  RZS,
  /** The rectangle whose corner is nearest to its centre. */
  RZ1,
  RZ1S,
  /** The rectangle with cⱼ² = √λⱼ. */
  RC,
  RCS,
  /** The rectangle with cⱼ² = √(Σᵢ≥ⱼ λᵢ). */
  RC1,
  RC1S;

  /** The type with that {@link #symbol}, in any case of letters. */
  public static RegionType ofSymbol(String symbol) {
    return Symbols.find(values(), RegionType::symbol, symbol, "region");
  }

  /** The name in results and on the command line: "Ecs". */
  public String symbol() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  public boolean isRectangle() {
    return name().startsWith("R");
  }

  public boolean isSmallSample() {
    return name().endsWith("S");
  }

  /** The type that is built for an estimate: with a known covariance, the plain version. */
  public RegionType forEstimate(Estimate estimate) {
    return estimate.degreesOfFreedom().isPresent() ? this : largeSample();
  }

  /** The version without the small-sample correction. */
  public RegionType largeSample() {
    return isSmallSample() ? valueOf(name().substring(0, name().length() - 1)) : this;
  }
}
