package org.fdaconf.report.plot;

import java.util.Arrays;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Side;
import org.fdaconf.core.support.Text;

/** Bands in plain words. */
public final class BandNames {
  private BandNames() {}

  /** "95% simultaneous band (bootstrap, Bt)". */
  public static String of(BandType type, double level, Side side) {
    String band = noun(side);
    String kind =
        type == BandType.POINTWISE
            ? "pointwise " + (side == Side.BOTH ? "interval" : band) + "s (not simultaneous)"
            : "simultaneous " + band + " (" + type.kind() + ", " + type.symbol() + ")";
    return Text.percent(level) + " " + kind;
  }

  /** Nothing is claimed for a band that the user has renamed or brought along. */
  static String of(String symbol, double level, Side side) {
    return Arrays.stream(BandType.values())
        .filter(type -> type.symbol().equalsIgnoreCase(symbol))
        .findFirst()
        .map(type -> of(type, level, side))
        .orElse(Text.percent(level) + " " + noun(side) + " (" + symbol + ")");
  }

  private static String noun(Side side) {
    return side == Side.BOTH ? "band" : side.symbol() + " bound";
  }
}
