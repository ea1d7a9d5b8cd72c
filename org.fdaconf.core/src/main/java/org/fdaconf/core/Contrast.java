package org.fdaconf.core;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.factorial.ContrastFit;

/**
 * A curve that an {@link Effect} consists of, in the curves' own units. Its band holds jointly with
 * those of the effect's other contrasts, and is unbounded if the subjects or draws are too few for
 * the level. Its curves are NaN at a point that is not tested. Immutable.
 *
 * @since 1.1.0
 */
public final class Contrast {
  /**
   * What a contrast's effect size is.
   *
   * @since 1.2.0
   */
  public enum Scale {
    /**
     * The contrast over the pooled standard deviation among the subjects of the cells that it
     * compares, less the bias of small samples. Repeated and separate groups share this scale.
     */
    HEDGES_G,
    /** The partial correlation r of a slope or trend. */
    CORRELATION
  }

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

  /**
   * The standardised size at each point; NaN where the curves do not vary.
   *
   * @since 1.2.0
   */
  public double[] effectSize() {
    return fit.effectSize().get();
  }

  /**
   * That of {@link #effectSize}.
   *
   * @since 1.2.0
   */
  public Scale scale() {
    return fit.slope() ? Scale.CORRELATION : Scale.HEDGES_G;
  }

  /** Where the band excludes zero. */
  public List<Exclusion> exclusions() {
    return List.copyOf(fit.exclusions());
  }

  /**
   * This contrast alone, for any region or band. Adjusted for covariates, it has one covariance for
   * all groups. It has only the points that were tested.
   *
   * @throws InvalidInputException if the curves vary nowhere, or the tested points make no curve or
   *     whole surface
   */
  public Estimate toEstimate(Progress progress) {
    return fit.estimator().apply(progress);
  }
}
