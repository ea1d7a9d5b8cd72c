package org.fdaconf.core;

import java.util.Locale;

/**
 * Which limits a {@link Band} has. A one-sided band spends all of α on its one limit.
 *
 * @since 1.1.0
 */
public enum Side {
  BOTH,
  /** The true curve lies below the upper limit; the lower limit is −∞. */
  UPPER,
  /** The true curve lies above the lower limit; the upper limit is +∞. */
  LOWER;

  /** The name in results and on the command line: "upper". */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
