package org.fdaconf.core;

/**
 * The mean curve of one of the groups behind an estimate.
 *
 * @since 1.0.0
 */
public record GroupMean(String name, int count, double[] mean) {
  public GroupMean {
    mean = mean.clone();
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }
}
