package org.fdaconf.core.linalg;

import org.fdaconf.core.Progress;

/** Diagonalises a symmetric tridiagonal matrix by implicit QL sweeps with Wilkinson's shift. */
final class ImplicitQl {
  /** The shift converges cubically: an eigenvalue takes fewer than two sweeps on average. */
  private static final int MOST_SWEEPS_PER_VALUE = 30;

  private static final double ROUNDING = 0x1p-53;

  private final double[] d;
  private final double[] e;
  private final Rotations rotations;
  private final WorkMeter meter;
  private double negligible;

  private ImplicitQl(Tridiagonal matrix, double[][] rows, Progress progress) {
    meter = new WorkMeter(progress, (double) rows.length * rows.length);
    d = matrix.diagonal();
    e = matrix.offDiagonal();
    rotations = new Rotations(rows, () -> meter.advance(0));
    double largest = 0;
    for (int i = 0; i < d.length; i++) {
      largest = Math.max(largest, Math.max(Math.abs(d[i]), Math.abs(e[i])));
    }
    negligible = ROUNDING * largest;
  }

  /** Leaves the eigenvalues on the diagonal, and turns the rows of Qᵀ into the eigenvectors. */
  static void diagonalise(Tridiagonal matrix, double[][] rows, Progress progress) {
    new ImplicitQl(matrix, rows, progress).run();
  }

  private void run() {
    int n = d.length;
    int sweepsLeft = MOST_SWEEPS_PER_VALUE * n;
    for (int low = 0; low < n; low++) {
      meter.advance(2.0 * (n - low) - 1);
      for (int high = endOfBlock(low); high > low; high = endOfBlock(low)) {
        if (sweepsLeft == 0) {
          // Between equal eigenvalues, a coupling under their last digit moves no shift.
          negligible *= 8;
        } else if (sweepsLeft < -MOST_SWEEPS_PER_VALUE * n) {
          throw new ArithmeticException("The eigendecomposition did not converge.");
        }
        sweepsLeft--;
        sweep(low, high);
      }
    }
    rotations.apply();
  }

  private int endOfBlock(int low) {
    int high = low;
    while (Math.abs(e[high]) > negligible) {
      high++;
    }
    return high;
  }

  /** Chases the bulge from the bottom of the block to its top, where e[low] shrinks. */
  private void sweep(int low, int high) {
    double ratio = (d[low + 1] - d[low]) / (2 * e[low]);
    double shift = d[low] - e[low] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
    double pivot = d[high] - shift;
    double sine = 1;
    double cosine = 1;
    double moved = 0;
    for (int i = high - 1; i >= low; i--) {
      double bulge = sine * e[i];
      double coupling = cosine * e[i];
      double length = length(bulge, pivot);
      e[i + 1] = length;
      sine = length == 0 ? 0 : bulge / length;
      cosine = length == 0 ? 1 : pivot / length;
      double below = d[i + 1] - moved;
      double mixed = (d[i] - below) * sine + 2 * cosine * coupling;
      moved = sine * mixed;
      d[i + 1] = below + moved;
      pivot = cosine * mixed - coupling;
      rotations.set(i, cosine, sine);
    }
    d[low] -= moved;
    e[low] = pivot;
    e[high] = 0;
    rotations.endSweep(low, high - 1);
  }

  /** Math.hypot is slow, and needed only where the squares would underflow. */
  private static double length(double x, double y) {
    double square = x * x + y * y;
    return square > 1e-290 ? Math.sqrt(square) : Math.hypot(x, y);
  }
}
