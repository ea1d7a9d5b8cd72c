package org.fdaconf.analysis.prepare;

/** What happens where a curve has several values at one position. */
public enum Repeats {
  MEAN,
  /** The first in the order of the rows that is not missing. */
  FIRST,
  FAIL
}
