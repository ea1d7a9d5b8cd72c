package org.fdaconf.core.internal.estimate;

import java.util.List;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;

/** What every design on curves comes down to: independent blocks, each read once and fitted. */
interface FittedBlocks {
  /**
   * How a design presents its estimate.
   *
   * @param effectUnit what θ̂ is multiplied by before it is divided by one curve's deviation
   */
  record Summary(
      String label,
      String description,
      int curveCount,
      List<GroupMean> groups,
      double effectUnit) {}

  static FittedBlocks read(List<Block> blocks, Progress progress) {
    return blocks.stream().anyMatch(block -> block.sample().isPartial())
        ? new PartialFit(blocks, progress)
        : BlockFit.read(blocks, progress);
  }

  /** The mean of a block made by {@link Block#mean}. */
  GroupMean mean(int block);

  /** Notes the size of values that the curves came from, whose rounding is no variation. */
  void noteMagnitude(double[] curve);

  /** Unless pooled, each block has a covariance of its own. */
  Fit finish(Summary summary, Variances variances);
}
