package org.fdaconf.core;

import java.util.Optional;
import org.fdaconf.core.internal.band.BandMethod;
import org.fdaconf.core.internal.band.EqualTailedBand;
import org.fdaconf.core.internal.band.FastAndFairBand;
import org.fdaconf.core.internal.band.GaussianBand;
import org.fdaconf.core.internal.band.KinematicBand;
import org.fdaconf.core.internal.band.MultiplierBand;
import org.fdaconf.core.internal.band.PointwiseBand;
import org.fdaconf.core.internal.band.ScheffeBand;
import org.fdaconf.core.internal.region.Weighting;
import org.fdaconf.core.support.Symbols;

/**
 * The bands. All but {@link #POINTWISE} are simultaneous.
 *
 * @since 1.0.0
 */
@SuppressWarnings("ImmutableEnumChecker") // A band's method keeps no state.
public enum BandType {
  BEC(RegionType.EC),
  /** The default; {@link #BEC} where the covariance is known. */
  BECS(RegionType.ECS),
  BEC1(RegionType.EC1),
  BEC1S(RegionType.EC1S),
  BEPC(RegionType.EPC),
  BEPCS(RegionType.EPCS),
  /** Degras' band, by Gaussian simulation. */
  BS("Bs", "simulated", new GaussianBand()),
  /** The multiplier-t bootstrap, which needs {@link Estimate#hasCurves}. */
  BT("Bt", "bootstrap", new MultiplierBand()),
  /** The t band from the Gaussian kinematic formula. */
  BGKF("Bgkf", "kinematic formula", new KinematicBand()),
  /** Liebl and Reimherr's fast and fair band; not for surfaces. */
  BFF("Bff", "fast and fair", new FastAndFairBand()),
  /** One t interval at each point. Not simultaneous. */
  POINTWISE("pointwise", "pointwise", new PointwiseBand()),
  /**
   * Efron's bootstrap-t with a critical value for each side, which allows for skewed curves. It
   * needs {@link Estimate#hasCurves}.
   *
   * @since 1.1.0
   */
  BSKEW("Bskew", "equal-tailed bootstrap", new EqualTailedBand());

  static {
    BandMethod.BEHIND.reveal(BandType::method);
  }

  private final String symbol;
  private final String kind;
  private final BandMethod method;

  BandType(String symbol, String kind, BandMethod method) {
    this.symbol = symbol;
    this.kind = kind;
    this.method = method;
  }

  BandType(RegionType ellipsoid) {
    this(
        "B" + ellipsoid.symbol(),
        "ellipsoid",
        new ScheffeBand(ellipsoid, (Weighting.OfEllipsoid) ellipsoid.weighting()));
  }

  /**
   * The type with that {@link #symbol}, in any case of letters.
   *
   * @throws InvalidInputException if no type has that symbol
   */
  public static BandType ofSymbol(String symbol) {
    return Symbols.find(values(), BandType::symbol, symbol, "band");
  }

  /** The name in results and on the command line: "BEcs". */
  public String symbol() {
    return symbol;
  }

  /**
   * The method in a word or two, for a legend: "bootstrap".
   *
   * @since 1.1.0
   */
  public String kind() {
    return kind;
  }

  /** The type that is built for an estimate: with a known covariance, the plain version. */
  public BandType forEstimate(Estimate estimate) {
    return ellipsoid().map(type -> valueOf("B" + type.forEstimate(estimate).name())).orElse(this);
  }

  /** The ellipsoid that this is the Scheffé band of, if it is one. */
  public Optional<RegionType> ellipsoid() {
    return method instanceof ScheffeBand band ? Optional.of(band.ellipsoid()) : Optional.empty();
  }

  BandMethod method() {
    return method;
  }
}
