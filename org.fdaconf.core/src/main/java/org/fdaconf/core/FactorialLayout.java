package org.fdaconf.core;

import java.util.List;

/**
 * A {@link Factorial} design as it was understood.
 *
 * @param channels in order; none unless channels were given
 * @param subjects how many independent units are analysed
 * @param curves how many curves these have, each trial and channel counted
 * @since 1.1.0
 */
public record FactorialLayout(
    List<Factor> factors,
    List<String> covariates,
    List<String> channels,
    int subjects,
    int curves,
    List<LeftOut> leftOut) {

  /** A factor with its levels in order. A repeated one varies within subjects. */
  public record Factor(String name, List<String> levels, boolean repeated) {
    public Factor {
      levels = List.copyOf(levels);
    }
  }

  /** A subject that lacks a cell. The reason follows its name: has no curve for shoe "B". */
  public record LeftOut(String subject, String reason) {}

  public FactorialLayout {
    factors = List.copyOf(factors);
    covariates = List.copyOf(covariates);
    channels = List.copyOf(channels);
    leftOut = List.copyOf(leftOut);
  }

  /** Whether some subject has several curves in one cell and channel, which are averaged. */
  public boolean hasTrials() {
    long means = (long) subjects * Math.max(1, channels.size());
    for (Factor factor : factors) {
      means *= factor.repeated() ? factor.levels().size() : 1;
    }
    return curves > means;
  }
}
