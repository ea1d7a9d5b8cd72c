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
        type == BandType.POINTWISE
            ? "pointwise intervals (not simultaneous)"
            : "simultaneous band (" + type.kind() + ", " + type.symbol() + ")";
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
}
