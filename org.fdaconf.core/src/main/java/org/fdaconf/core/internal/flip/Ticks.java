package org.fdaconf.core.internal.flip;

import org.fdaconf.core.linalg.WorkMeter;

/** One batch's progress, passed on only now and then, since the threads share the meter. */
final class Ticks {
  private static final int POINTS_PER_REPORT = 32;

  private final WorkMeter meter;
  private final int draws;
  private int points;

  Ticks(WorkMeter meter, int draws) {
    this.meter = meter;
    this.draws = draws;
    meter.advance(0);
  }

  /** One more point is done for all draws of the batch. */
  void tick() {
    if (++points % POINTS_PER_REPORT == 0) {
      meter.advance((double) draws * POINTS_PER_REPORT);
    }
  }
}
