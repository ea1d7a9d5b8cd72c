package org.fdaconf.core.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * AᵀA of a matrix whose rows arrive one by one, in memory that does not grow with them. Helper
 * threads add one batch of rows to the lower triangle while the caller fills the next.
 */
public final class ColumnGram {
  private static final int BATCH_VALUES = 60_000;
  private static final int FEWEST_ROWS_PER_TASK = 8;
  private static final int MOST_ROWS_PER_TASK = 48;

  private final int columns;
  private final double[][] sum;
  private final Runnable heartbeat;
  private double[][] filling;
  private double[][] adding;
  private int filled;
  private @Nullable SharedWork pending;

  /** The heartbeat runs during long work, and may throw to cancel it, as a {@link Progress} may. */
  public ColumnGram(int columns, Runnable heartbeat) {
    this.columns = columns;
    this.sum = new double[columns][Kernels.padded(columns)];
    this.heartbeat = heartbeat;
    int batch = Kernels.DEPTH * Math.max(1, BATCH_VALUES / Kernels.DEPTH / Math.max(100, columns));
    this.filling = new double[batch][];
    this.adding = new double[batch][];
  }

  /** Takes a copy of the row, so the caller may reuse it. */
  public void add(double[] row) {
    if (filling[filled] == null) {
      filling[filled] = Arrays.copyOf(row, Kernels.padded(columns));
    } else {
      System.arraycopy(row, 0, filling[filled], 0, columns);
    }
    if (++filled == filling.length) {
      startBatch();
    }
  }

  /** The full symmetric matrix, which the caller then owns. */
  public double[][] finish() {
    startBatch();
    finishBatch();
    Arrays.setAll(sum, i -> Arrays.copyOf(sum[i], columns));
    Squares.mirrorLowerTriangle(sum);
    return sum;
  }

  private void startBatch() {
    finishBatch();
    heartbeat.run();
    double[][] batch = Arrays.copyOf(filling, filled);
    double[][] free = adding;
    adding = filling;
    filling = free;
    filled = 0;
    // An even number of rows, which the kernel takes in pairs; the longest come first.
    int rows = Math.max(FEWEST_ROWS_PER_TASK, Math.min(MOST_ROWS_PER_TASK, columns / 32 * 2));
    pending =
        SharedWork.start(
            (columns + rows - 1) / rows,
            (double) batch.length * columns * columns,
            task ->
                addRows(batch, Math.max(0, columns - rows * (task + 1)), columns - rows * task));
  }

  private void finishBatch() {
    if (pending != null) {
      pending.finish();
      pending = null;
    }
  }

  private void addRows(double[][] batch, int start, int end) {
    double[][] rows = Arrays.copyOfRange(sum, start, end);
    var strips = Partition.of(end, Kernels.STRIP);
    for (int strip = 0; strip < strips.parts(); strip++) {
      Kernels.addTransposedProduct(
          rows, batch, start, batch, strips.start(strip), strips.end(strip));
    }
  }
}
