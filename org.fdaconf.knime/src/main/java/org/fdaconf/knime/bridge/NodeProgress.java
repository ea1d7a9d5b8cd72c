package org.fdaconf.knime.bridge;

import java.util.concurrent.CancellationException;
import org.fdaconf.core.Progress;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** Moves a node's progress bar, and stops whichever thread reports after the user has cancelled. */
public final class NodeProgress implements Progress {
  // KNIME takes a lock for each update, and shows whole percents.
  private static final double SMALLEST_STEP = 0.002;

  private final ExecutionMonitor monitor;
  private volatile double shown;

  public NodeProgress(ExecutionMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void report(double fraction) {
    checkCancelled();
    if (fraction >= shown + SMALLEST_STEP) {
      shown = fraction;
      monitor.setProgress(Math.min(fraction, 1));
    }
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  public void checkCancelled() {
    try {
      monitor.checkCanceled();
    } catch (CanceledExecutionException e) {
      CancellationException stop = new CancellationException(e.getMessage());
      stop.initCause(e);
      throw stop;
    }
  }
}
