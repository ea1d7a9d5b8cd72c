package org.fdaconf.analysis.input;

/** What happens to a curve that lacks a value. */
public enum MissingValues {
  /** The curve is left out, and named. */
  DROP,
  /** Inner gaps are bridged by straight lines; a curve with a gap at an end is left out. */
  INTERPOLATE,
  /** The input is refused, with the place of the gap. */
  FAIL,
  /** Gaps stay, and each point uses the curves that have it. */
  KEEP
}
