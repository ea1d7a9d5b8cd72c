package org.fdaconf.core.smoothing;

/** A linear smoother of complete curves on one axis. Immutable and thread-safe. */
public interface Smoother {
  /** The smoothed curve, at the positions of the axis. */
  default double[] apply(double[] curve) {
    return derivative(curve, 0);
  }

  /** A derivative of the smoothed curve, in the units of the axis. */
  double[] derivative(double[] curve, int order);

  /** Words that follow "smoothed with", such as "11 B-splines of degree 3". */
  String describe();
}
