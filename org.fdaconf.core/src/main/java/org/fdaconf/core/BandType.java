package org.fdaconf.core;

import java.util.Optional;
import org.fdaconf.core.support.Symbols;
import org.jspecify.annotations.Nullable;

/** The bands. All but {@link #POINTWISE} are simultaneous. */
public enum BandType {
  BEC("BEc", RegionType.EC),
  /** The default; {@link #BEC} where the covariance is known. */
  BECS("BEcs", RegionType.ECS),
  BEC1("BEc1", RegionType.EC1),
  BEC1S("BEc1s", RegionType.EC1S),
  BEPC("BEpc", RegionType.EPC),
  BEPCS("BEpcs", RegionType.EPCS),
  /** Degras' band, by Gaussian simulation. */
  BS("Bs", null),
  /** The multiplier-t bootstrap, which needs {@link Estimate#hasCurves}. */
  BT("Bt", null),
  /** The t band from the Gaussian kinematic formula. */
  BGKF("Bgkf", null),
  /** Liebl and Reimherr's fast and fair band; not for surfaces. */
  BFF("Bff", null),
  /** One t interval at each point. Not simultaneous. */
  POINTWISE("pointwise", null);

  private final String symbol;
  private final @Nullable RegionType ellipsoid;

  BandType(String symbol, @Nullable RegionType ellipsoid) {
    this.symbol = symbol;
    this.ellipsoid = ellipsoid;
  }

  /** The type with that {@link #symbol}, in any case of letters. */
  public static BandType ofSymbol(String symbol) {
    return Symbols.find(values(), BandType::symbol, symbol, "band");
  }

  /** The name in results and on the command line: "BEcs". */
  public String symbol() {
    return symbol;
  }

  /** The type that is built for an estimate: with a known covariance, the plain version. */
  public BandType forEstimate(Estimate estimate) {
    return ellipsoid == null ? this : valueOf("B" + ellipsoid.forEstimate(estimate).name());
  }

  /** The ellipsoid that this is the Scheffé band of, if it is one. */
  public Optional<RegionType> ellipsoid() {
    return Optional.ofNullable(ellipsoid);
  }
}
