package org.fdaconf.core;

/**
 * The test of one null curve θ₀.
 *
 * @param statistic an ellipsoid's Σ ⟨θ̂ − θ₀, vⱼ⟩²/cⱼ²; a rectangle's absolute score on its
 *     deciding component; a band's largest |θ̂ − θ₀| in standard errors
 * @param log10p stays finite where {@link #p} is too small for a double
 * @param unseenShare the share of ‖θ̂ − θ₀‖² outside the components that were compared
 * @since 1.0.0
 */
public record TestResult(double statistic, double log10p, double unseenShare) {
  public double p() {
    return Math.pow(10, log10p);
  }
}
