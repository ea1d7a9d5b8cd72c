package org.fdaconf.core;

/**
 * How two samples give the covariance of their difference, and its degrees of freedom.
 *
 * @since 1.0.0
 */
public enum Variances {
  /** S₁/n₁ + S₂/n₂, with Welch's degrees of freedom from the two traces. The default. */
  WELCH,
  /** S₁/n₁ + S₂/n₂, with n₁ + n₂ − 2 degrees of freedom, as in the paper. */
  TOTAL,
  /** One pooled covariance for both groups, with n₁ + n₂ − 2 degrees of freedom. */
  POOLED
}
