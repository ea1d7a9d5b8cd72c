package org.fdaconf.core.internal.distribution;

/**
 * A tail probability and how fast it falls.
 *
 * @param logTail ln P(X > x)
 * @param slope its derivative with respect to ln x
 */
record TailPoint(double logTail, double slope) {
  static final TailPoint CERTAIN = new TailPoint(0, 0);
  static final TailPoint IMPOSSIBLE =
      new TailPoint(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
}
