package org.fdaconf.benchmark;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fdaconf.core.Progress;

/**
 * How long a cancellation can go unheard, in milliseconds.
 *
 * @param whole the time of the job when it is left to finish
 * @param longestSilence the longest stretch of that run, from start to end, without a report
 * @param windDown in a second run, from the first refused report to the job's return
 */
record Cancellation(double whole, double longestSilence, double windDown) {
  private static final double CANCEL_AT = 0.1;

  static Cancellation of(Consumer<Progress> job) {
    var complete = new Listener(Double.POSITIVE_INFINITY);
    long start = System.nanoTime();
    job.accept(complete);
    complete.report(1);
    double whole = millisecondsSince(start);

    var cancelling = new Listener(CANCEL_AT);
    try {
      job.accept(cancelling);
    } catch (CancellationException expected) {
      return new Cancellation(whole, complete.longestSilence(), cancelling.silence());
    }
    throw new IllegalStateException("The job ran on after it was cancelled.");
  }

  /** The wait of a user who cancels at the worst moment. */
  double latency() {
    return longestSilence + windDown;
  }

  private static double millisecondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e6;
  }

  private static final class Listener implements Progress {
    private final double cancelAt;
    private long lastHeard = System.nanoTime();
    private double longestSilence;
    private boolean cancelled;

    Listener(double cancelAt) {
      this.cancelAt = cancelAt;
    }

    @Override
    public synchronized void report(double fraction) {
      if (!cancelled) {
        longestSilence = Math.max(longestSilence, silence());
        lastHeard = System.nanoTime();
        cancelled = fraction >= cancelAt;
      }
      if (cancelled) {
        throw new CancellationException();
      }
    }

    synchronized double silence() {
      return millisecondsSince(lastHeard);
    }

    synchronized double longestSilence() {
      return longestSilence;
    }
  }
}
