package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.internal.factorial.ComparisonFit;
import org.fdaconf.core.internal.factorial.EffectFit;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Wording;

/**
 * The effects of a {@link Factorial} design on its curves. Immutable.
 *
 * @since 1.1.0
 */
public final class Comparison {
  /**
   * The mean over the subjects of one cell, not adjusted for covariates; NaN where none has the
   * point. Where subjects lack repeated cells, it is the model's mean, which allows for who is
   * missing.
   *
   * @param levels one for each factor, in the factors' order
   * @param deviation the standard deviation among its subjects; NaN where they are fewer than 2
   *     (since 1.2.0)
   * @param observed how many of them have each point (since 1.2.0)
   */
  public record CellMean(
      List<String> levels,
      Optional<String> channel,
      int subjects,
      double[] mean,
      double[] deviation,
      int[] observed) {
    public CellMean {
      levels = List.copyOf(levels);
      mean = mean.clone();
      deviation = deviation.clone();
      observed = observed.clone();
    }

    /** Of complete curves whose spread is not known. */
    public CellMean(List<String> levels, Optional<String> channel, int subjects, double[] mean) {
      this(
          levels,
          channel,
          subjects,
          mean,
          Arrays.stream(mean).map(value -> Double.NaN).toArray(),
          Arrays.stream(mean).mapToInt(value -> subjects).toArray());
    }

    @Override
    public double[] mean() {
      return mean.clone();
    }

    @Override
    public double[] deviation() {
      return deviation.clone();
    }

    @Override
    public int[] observed() {
      return observed.clone();
    }
  }

  /**
   * A curve that lies further from its cell's others than Gaussian curves would in 5% of studies.
   *
   * @param cell its repeated levels and channel in words; empty if there are none
   * @param point where on the grid it lies farthest
   * @param distance there, in the others' standard deviations, with its sign
   */
  public record Outlier(String subject, String cell, int point, double distance) {}

  static {
    ApiNotes.COMPARISON.reveal(comparison -> comparison.fit.notes());
  }

  private final ComparisonFit fit;

  Comparison(ComparisonFit fit) {
    this.fit = fit;
  }

  public Grid grid() {
    return fit.grid();
  }

  public FactorialLayout layout() {
    return fit.layout();
  }

  /** That of the intervals and the bands. */
  public double level() {
    return fit.level();
  }

  /** Main effects, then interactions, then covariates. With no factor, the first is "mean". */
  public List<Effect> effects() {
    return fit.effects().stream().map(Effect::new).toList();
  }

  /** The last factor runs fastest, and the channel faster still. Empty cells are left out. */
  public List<CellMean> cellMeans() {
    return List.copyOf(fit.cellMeans());
  }

  /**
   * How many subjects have each point.
   *
   * @since 1.2.0
   */
  public int[] observed() {
    return fit.observed().clone();
  }

  /**
   * For each point, whether enough subjects have it for any effect to be tested there.
   *
   * @since 1.2.0
   */
  public boolean[] tested() {
    boolean[] tested = new boolean[grid().size()];
    for (EffectFit effect : fit.effects()) {
      for (int t = 0; t < tested.length; t++) {
        tested[t] |= !Double.isNaN(effect.statistic()[t]);
      }
    }
    return tested;
  }

  /** How many draws were made. No p-value is below 1 / (draws + 1). */
  public int drawCount() {
    return fit.signs().count();
  }

  /** Whether the draws were all sign patterns, so that the p-values have no Monte Carlo error. */
  public boolean isExhaustive() {
    return fit.signs().isExhaustive();
  }

  /** Of the deviations from the cells' means, at each point; of channels, the largest in size. */
  public double[] skewness() {
    return fit.residuals().skewness().clone();
  }

  /** Whether some contrast's estimate is skewed, so that sign flips can reject too often. */
  public boolean isSkewed() {
    return fit.effects().stream().anyMatch(EffectFit::skewed);
  }

  /** The farthest first. None of them is left out of the analysis. */
  public List<Outlier> outliers() {
    return fit.residuals().outliers();
  }

  public List<String> warnings() {
    return Wording.warnings(fit.notes());
  }
}
