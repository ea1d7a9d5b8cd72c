package org.fdaconf.core.linalg;

import org.fdaconf.core.Progress;

/** Adds up the work of several threads, so that progress is reported in order and one at a time. */
public final class WorkMeter {
  private final Progress progress;
  private final double total;
  private double done;

  public WorkMeter(Progress progress, double total) {
    this.progress = progress;
    this.total = total;
    progress.report(0);
  }

  /** Counts work as done, and throws if the computation is cancelled. */
  public synchronized void advance(double work) {
    done += work;
    progress.report(done < total ? done / total : 1);
  }
}
