package org.fdaconf.core;

import java.util.Locale;

/**
 * What a result's p-values and critical values came from, once {@link Resampling} had seen the
 * curves.
 *
 * @since 1.2.0
 */
public enum Calibration {
  FLIPS("sign flips"),
  /**
   * For a slope that few subjects decide. Its test flips the classical F in place of the robust
   * one. Its band is the wider of the flips' and a bootstrap's, and claims no more than the test.
   */
  LEVERAGE("sign flips, with an allowance for leverage"),
  /** For skewed curves. It allows for leverage too. */
  SKEW(
      "the more cautious of sign flips and a bootstrap of the pooled residuals that allows for skew");

  private final String description;

  Calibration(String description) {
    this.description = description;
  }

  /** The name in results: "skew". */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What follows "calibrated by" in a methods section. */
  public String description() {
    return description;
  }
}
