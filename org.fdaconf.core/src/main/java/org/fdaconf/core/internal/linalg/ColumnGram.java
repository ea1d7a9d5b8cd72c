package org.fdaconf.core.internal.linalg;

import org.fdaconf.core.Progress;

/** AᵀA of a matrix whose rows arrive one by one, in memory that does not grow with them. */
public final class ColumnGram {
  private final double[][] sum;
  private final Runnable heartbeat;

  /** The heartbeat runs during long work, and may throw to cancel it, as a {@link Progress} may. */
  public ColumnGram(int columns, Runnable heartbeat) {
    this.sum = new double[columns][columns];
    this.heartbeat = heartbeat;
  }

  /** Takes a copy of the row, so the caller may reuse it. */
  public void add(double[] row) {
    heartbeat.run();
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j < row.length; j++) {
        sum[i][j] += row[i] * row[j];
      }
    }
  }

  /** The full symmetric matrix, which the caller then owns. */
  public double[][] finish() {
    return sum;
  }
}
