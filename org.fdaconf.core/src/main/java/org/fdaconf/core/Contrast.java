package org.fdaconf.core;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.factorial.ContrastFit;

/**
 * A curve that an {@link Effect} consists of, in the curves' own units. Its band holds jointly with
 * those of the effect's other contrasts, and is unbounded if the subjects or draws are too few for
 * the level. Immutable.
 *
 * @since 1.1.0
 */
public final class Contrast {
  private final ContrastFit fit;

  Contrast(ContrastFit fit) {
    this.fit = fit;
  }

  /** "w0 − w4", "w0 − w4 at arm = drug", "slope of age" or "mean". */
  public String name() {
    return fit.name();
  }

  public Optional<String> channel() {
    return fit.channel();
  }

  public double[] estimate() {
    return fit.estimate().clone();
  }

  /** Exactly 0 where the compared curves do not vary. */
  public double[] standardError() {
    return fit.standardError().clone();
  }

  public double[] lower() {
    return fit.lower().clone();
  }

  public double[] upper() {
    return fit.upper().clone();
  }

  /** Of its being zero everywhere, adjusted for the effect's points, contrasts and channels. */
  public double p() {
    return fit.p();
  }

  /** Where the band excludes zero. */
  public List<Exclusion> exclusions() {
    return List.copyOf(fit.exclusions());
  }

  /**
   * This contrast alone, for any region or band. Adjusted for covariates, it has one covariance for
   * all groups.
   *
   * @throws InvalidInputException if the curves vary nowhere
   */
  public Estimate toEstimate(Progress progress) {
    return fit.estimator().apply(progress);
  }
}
