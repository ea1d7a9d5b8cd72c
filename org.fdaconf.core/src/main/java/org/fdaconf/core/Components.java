package org.fdaconf.core;

import org.fdaconf.core.support.Text;

/**
 * The rule for J, the number of principal components that a region or band uses.
 *
 * @since 1.0.0
 */
public final class Components {
  private final double share;
  private final int count;

  private Components(double share, int count) {
    this.share = share;
    this.count = count;
  }

  public static Components all() {
    return count(Integer.MAX_VALUE);
  }

  /**
   * The fewest components that reach this share of the variance.
   *
   * @throws InvalidInputException unless the share is above 0 and at most 1
   */
  public static Components share(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new InvalidInputException(
          "The share of the variance is %s. Give a number above 0 and up to 1, such as 0.99."
              .formatted(Text.number(share)));
    }
    return new Components(share, Integer.MAX_VALUE);
  }

  /**
   * This many components, or all where the estimate has fewer.
   *
   * @throws InvalidInputException if the count is below 1
   */
  public static Components count(int count) {
    if (count < 1) {
      throw new InvalidInputException("The number of components is " + count + ". Give 1 or more.");
    }
    return new Components(1, count);
  }

  /**
   * J for the given estimate.
   *
   * @throws InvalidInputException if the eigenpairs that it takes do not fit into memory
   */
  public int resolve(Estimate estimate) {
    return resolve(estimate, Progress.NONE);
  }

  /**
   * J for the given estimate, which computes these J eigenpairs now and keeps them. Call this ahead
   * of a region on a large estimate, to hear of that work and to be able to cancel it.
   *
   * @throws InvalidInputException if the eigenpairs do not fit into memory
   * @since 1.1.0
   */
  public int resolve(Estimate estimate, Progress progress) {
    double[] eigenvalues = estimate.fit().spectrum().leading(count, share, progress).values();
    if (share == 1) {
      return Math.min(count, eigenvalues.length);
    }
    // The slack keeps rounding, and so the units, from deciding an exact tie.
    double missing = (share - 1e-13) * estimate.totalVariance();
    int used = 0;
    do {
      missing -= eigenvalues[used++];
    } while (missing > 0 && used < eigenvalues.length);
    return used;
  }
}
