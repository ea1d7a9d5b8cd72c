package org.fdaconf.core.smoothing;

/**
 * Least squares for a matrix whose rows hold a few adjacent entries, by Givens rotations that are
 * kept and replayed for each right-hand side. The normal equations would square a condition number
 * that reaches 1e10 under a curvature penalty on 100,000 points.
 */
final class BandedLeastSquares {
  private final int width;
  private final int[] firstColumn;
  private final double[] cosines;
  private final double[] sines;

  /** The triangular factor: R(i, i + k) is at {@code i * width + k}. */
  private final double[] triangle;

  /** Row i starts at {@code firstColumn[i]}, which never decreases. */
  BandedLeastSquares(double[][] rows, int[] firstColumn, int columns) {
    this.width = rows[0].length;
    this.firstColumn = firstColumn;
    this.cosines = new double[rows.length * width];
    this.sines = new double[rows.length * width];
    this.triangle = new double[columns * width];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i].clone();
      for (int k = 0; k < width; k++) {
        int pivot = (firstColumn[i] + k) * width;
        double length = Math.hypot(triangle[pivot], row[k]);
        double cosine = length == 0 ? 1 : triangle[pivot] / length;
        double sine = length == 0 ? 0 : row[k] / length;
        cosines[i * width + k] = cosine;
        sines[i * width + k] = sine;
        for (int m = 0; k + m < width; m++) {
          double kept = triangle[pivot + m];
          triangle[pivot + m] = cosine * kept + sine * row[k + m];
          row[k + m] = cosine * row[k + m] - sine * kept;
        }
      }
    }
  }

  double[] solve(double[] rightHandSide) {
    double[] rotated = new double[columns()];
    for (int i = 0; i < firstColumn.length; i++) {
      double value = rightHandSide[i];
      for (int k = 0; k < width; k++) {
        double kept = rotated[firstColumn[i] + k];
        rotated[firstColumn[i] + k] = cosines[i * width + k] * kept + sines[i * width + k] * value;
        value = cosines[i * width + k] * value - sines[i * width + k] * kept;
      }
    }
    for (int j = rotated.length - 1; j >= 0; j--) {
      for (int k = 1; k < width && j + k < rotated.length; k++) {
        rotated[j] -= triangle[j * width + k] * rotated[j + k];
      }
      rotated[j] /= triangle[j * width];
    }
    return rotated;
  }

  /** The band of Σ = (RᵀR)⁻¹, as [i][k] = Σ(i, i + k), by Takahashi's recursion. */
  double[][] inverseBand() {
    double[][] band = new double[columns()][width];
    for (int i = band.length - 1; i >= 0; i--) {
      int reach = Math.min(width, band.length - i);
      for (int k = reach - 1; k >= 0; k--) {
        double sum = k == 0 ? 1 / triangle[i * width] : 0;
        for (int m = 1; m < reach; m++) {
          sum -= triangle[i * width + m] * band[i + Math.min(m, k)][Math.abs(m - k)];
        }
        band[i][k] = sum / triangle[i * width];
      }
    }
    return band;
  }

  private int columns() {
    return triangle.length / width;
  }
}
