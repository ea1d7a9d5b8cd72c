package org.fdaconf.report.plot;

import java.util.Arrays;
import org.fdaconf.core.BandType;
import org.fdaconf.core.support.Text;

/** Bands in plain words. */
public final class BandNames {
  private BandNames() {}

  /** "95% simultaneous band (bootstrap, Bt)". */
  public static String of(BandType type, double level) {
    String kind =
        switch (type) {
          case POINTWISE -> "pointwise intervals (not simultaneous)";
          case BEC, BECS, BEC1, BEC1S, BEPC, BEPCS -> simultaneous("ellipsoid", type);
          case BS -> simultaneous("simulated", type);
          case BT -> simultaneous("bootstrap", type);
          case BGKF -> simultaneous("kinematic formula", type);
          case BFF -> simultaneous("fast and fair", type);
        };
    return Text.percent(level) + " " + kind;
  }

  /** Nothing is claimed for a band that the user has renamed or brought along. */
  static String of(String symbol, double level) {
    return Arrays.stream(BandType.values())
        .filter(type -> type.symbol().equalsIgnoreCase(symbol))
        .findFirst()
        .map(type -> of(type, level))
        .orElse(Text.percent(level) + " band (" + symbol + ")");
  }

  private static String simultaneous(String method, BandType type) {
    return "simultaneous band (" + method + ", " + type.symbol() + ")";
  }
}
