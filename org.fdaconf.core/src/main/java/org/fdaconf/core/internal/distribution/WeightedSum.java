package org.fdaconf.core.internal.distribution;

/** The distribution of Q = Σ wⱼ Xⱼ for independent, positive Xⱼ. Immutable and thread-safe. */
public interface WeightedSum {
  /** ln P(Q > x), finite where the probability itself underflows. */
  double logUpperTail(double x);

  /** The x with P(Q > x) = alpha. */
  double upperQuantile(double alpha);
}
