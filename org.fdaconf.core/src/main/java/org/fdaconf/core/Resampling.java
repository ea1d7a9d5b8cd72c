package org.fdaconf.core;

import java.util.Locale;
import org.fdaconf.core.support.Symbols;

/**
 * How a test or band that resamples finds its critical value.
 *
 * @since 1.2.0
 */
public enum Resampling {
  /**
   * Sign flips. Where the curves are skewed, or a covariate gives a few subjects much weight, a
   * second {@link Calibration} joins them, and the more cautious result counts.
   */
  GUARDED,
  /** Sign flips alone, which assume symmetric curves. These are the numbers of release 1.1.0. */
  FLIPS;

  /**
   * The choice with that {@link #symbol}, in any case of letters.
   *
   * @throws InvalidInputException if there is none
   */
  public static Resampling ofSymbol(String symbol) {
    return Symbols.find(values(), Resampling::symbol, symbol, "resampling");
  }

  /** The name in results and on the command line: "guarded". */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
