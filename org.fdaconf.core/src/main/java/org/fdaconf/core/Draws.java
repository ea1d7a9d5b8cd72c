package org.fdaconf.core;

import java.util.Objects;

/**
 * How a simulation or a resampling runs: how many random draws, from which seed, on how many
 * threads. The result depends on the count and the seed, and never on the threads. Immutable.
 *
 * @since 1.1.0
 */
public final class Draws {
  /**
   * The count of {@link #defaults}.
   *
   * @since 1.2.0
   */
  public static final int DEFAULT_COUNT = 10_000;

  /**
   * The seed of {@link #defaults}.
   *
   * @since 1.2.0
   */
  public static final long DEFAULT_SEED = 1;

  private final int count;
  private final long seed;
  private final int threads;

  private Draws(int count, long seed, int threads) {
    this.count = count;
    this.seed = seed;
    this.threads = threads;
  }

  /** 10,000 draws from seed 1, with a thread for each processor. */
  public static Draws defaults() {
    return new Draws(DEFAULT_COUNT, DEFAULT_SEED, Runtime.getRuntime().availableProcessors());
  }

  /**
   * More draws give less Monte Carlo error, and smaller attainable p-values.
   *
   * @throws InvalidInputException unless the count is from 99 to 10,000,000
   */
  public Draws withCount(int newCount) {
    if (newCount < 99 || newCount > 10_000_000) {
      throw new InvalidInputException(
          "The number of draws is " + newCount + ". Give one from 99 to 10,000,000.");
    }
    return new Draws(newCount, seed, threads);
  }

  public Draws withSeed(long newSeed) {
    return new Draws(count, newSeed, threads);
  }

  /**
   * The most threads that draw at once, the caller's included.
   *
   * @throws InvalidInputException if the number is below 1
   */
  public Draws withThreads(int newThreads) {
    if (newThreads < 1) {
      throw new InvalidInputException(
          "The number of threads is " + newThreads + ". Give 1 or more.");
    }
    return new Draws(count, seed, newThreads);
  }

  public int count() {
    return count;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Draws that
        && count == that.count
        && seed == that.seed
        && threads == that.threads;
  }

  @Override
  public int hashCode() {
    return Objects.hash(count, seed, threads);
  }

  @Override
  public String toString() {
    return count + " draws from seed " + seed;
  }
}
