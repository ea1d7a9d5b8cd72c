package org.fdaconf.core;

/**
 * Hears how far a computation is, and cancels it by throwing {@link
 * java.util.concurrent.CancellationException}. It may be called often, and from any thread.
 *
 * @since 1.0.0
 */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** Reports the share of the work that is done, from 0 to 1. */
  void report(double fraction);

  /** The progress of a stage that takes the whole from {@code from} to {@code to}. */
  default Progress part(double from, double to) {
    return fraction -> report(from + (to - from) * fraction);
  }
}
