package org.fdaconf.core.support;

import java.util.List;
import org.fdaconf.core.BandType;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Side;

/** Which bands can have one side. Settings are checked by it before there is an estimate. */
public final class Sides {
  private Sides() {}

  public static void require(Side side, BandType type, List<Double> levels) {
    if (side != Side.BOTH && type.ellipsoid().isPresent()) {
      throw new InvalidInputException(
          "The band %s encloses an ellipsoid, and so always has two sides. For one side choose the band Bt, or Bskew, Bgkf, Bff, Bs or pointwise."
              .formatted(type.symbol()));
    }
    if (side != Side.BOTH && levels.stream().anyMatch(level -> level <= 0.5)) {
      throw new InvalidInputException(
          "A one-sided band needs a level above 0.5. Give one such as 0.95.");
    }
  }
}
