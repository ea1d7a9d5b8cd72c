package org.fdaconf.core.linalg;

/**
 * Applies the plane rotations of QL sweeps to the rows of a matrix. It gathers many sweeps and
 * moves them through the matrix together, so that each row comes from memory once for all of them.
 */
final class Rotations {
  private static final int MOST_SWEEPS = 64;

  /** Rotations of one sweep before the next follows it: their rows fit the first-level cache. */
  private static final int RUN = 8;

  private final double[][] rows;
  private final double[][] cosines;
  private final double[][] sines;
  private final int[] lowest;
  private final int[] highest;
  private final Runnable heartbeat;
  private int sweeps;
  private long count;

  /** The heartbeat runs during long work, and may throw to cancel it. */
  Rotations(double[][] rows, Runnable heartbeat) {
    this.heartbeat = heartbeat;
    this.rows = rows;
    int capacity = Math.min(MOST_SWEEPS, 1 + rows.length / 8);
    cosines = new double[capacity][rows.length];
    sines = new double[capacity][rows.length];
    lowest = new int[capacity];
    highest = new int[capacity];
  }

  /** Notes the current sweep's rotation of rows i and i + 1. */
  void set(int i, double cosine, double sine) {
    cosines[sweeps][i] = cosine;
    sines[sweeps][i] = sine;
  }

  /** Ends a sweep whose rotations ran from {@code high} down to {@code low}. */
  void endSweep(int low, int high) {
    lowest[sweeps] = low;
    highest[sweeps] = high;
    count += high - low + 1;
    if (++sweeps == lowest.length) {
      apply();
    }
  }

  /** Applies the sweeps that are still waiting. */
  void apply() {
    var strips = Partition.strips(rows.length);
    SharedWork.run(
        strips.parts(),
        6.0 * count * rows.length,
        strip -> {
          // Not within applyTo, whose loop Java 17 then compiles to run at a fifth of the speed.
          heartbeat.run();
          applyTo(strips.start(strip), strips.end(strip));
        });
    sweeps = 0;
    count = 0;
  }

  /** Each sweep keeps one row behind the sweep before it, whose results it needs. */
  private void applyTo(int from, int to) {
    for (int front = rows.length; front + sweeps >= 0; front -= RUN) {
      for (int sweep = 0; sweep < sweeps; sweep++) {
        double[] c = cosines[sweep];
        double[] s = sines[sweep];
        int low = Math.max(lowest[sweep], front + sweep - RUN + 1);
        for (int i = Math.min(highest[sweep], front + sweep); i >= low; i--) {
          rotate(rows[i], rows[i + 1], c[i], s[i], from, to);
        }
      }
    }
  }

  private static void rotate(double[] x, double[] y, double c, double s, int from, int to) {
    for (int j = from; j < to; j++) {
      double xj = x[j];
      double yj = y[j];
      y[j] = s * xj + c * yj;
      x[j] = c * xj - s * yj;
    }
  }
}
