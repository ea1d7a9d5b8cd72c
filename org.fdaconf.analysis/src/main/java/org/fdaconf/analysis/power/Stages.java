package org.fdaconf.analysis.power;

import org.fdaconf.core.Progress;

/** Progress over the listed sizes, and then over a search whose length is not known. */
final class Stages {
  private static final double LISTED_SHARE = 0.7;

  private final Progress progress;
  private final int listed;
  private int begun;
  private volatile double latest;

  Stages(Progress progress, int listed) {
    this.progress = progress;
    this.listed = listed;
  }

  Progress next() {
    Progress remembering =
        fraction -> {
          latest = fraction;
          progress.report(fraction);
        };
    begun++;
    return remembering.part(start(begun - 1), start(begun));
  }

  /** Only lets a long repetition be cancelled. */
  Progress unchanged() {
    return fraction -> progress.report(latest);
  }

  private double start(int stage) {
    return stage <= listed
        ? LISTED_SHARE * stage / listed
        : 1 - (1 - LISTED_SHARE) * Math.pow(0.7, stage - listed);
  }
}
