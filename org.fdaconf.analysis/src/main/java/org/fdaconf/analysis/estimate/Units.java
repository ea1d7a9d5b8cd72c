package org.fdaconf.analysis.estimate;

import org.fdaconf.analysis.input.MissingValues;

/**
 * How the rows of a curve table became the curves of an estimate. A figure needs this to show the
 * curves that were analysed.
 *
 * @param subjectColumn its trials are averaged within each group; empty for none
 * @param paired whether a subject counts only if it is in every group
 */
public record Units(String subjectColumn, boolean paired, MissingValues missing) {
  /** Each complete row is one curve. */
  public static final Units ROWS = new Units("", false, MissingValues.DROP);
}
