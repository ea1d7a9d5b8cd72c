package org.fdaconf.core.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/**
 * All eigenvalues in descending order, and their orthonormal eigenvectors as rows. The error of an
 * eigenvalue is a small multiple of the rounding error of the largest.
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
  /** Reads the lower triangle of a square matrix, and overwrites the matrix with the vectors. */
  public static SymmetricEigen of(double[][] matrix, Progress progress) {
    int n = matrix.length;
    if (n == 0) {
      return new SymmetricEigen(new double[0], new double[0][]);
    }
    int exponent = normalise(matrix);
    var reduced = Tridiagonal.of(matrix, progress.part(0, 0.35));
    double[][] rows = Reflections.product(reduced.reflectors(), progress.part(0.35, 0.5));
    Squares.transpose(rows);
    ImplicitQl.diagonalise(reduced, rows, progress.part(0.5, 1));

    double[] unsorted = reduced.diagonal();
    Integer[] order = new Integer[n];
    Arrays.setAll(order, j -> j);
    Arrays.sort(order, (i, j) -> Double.compare(unsorted[j], unsorted[i]));
    var sorted = new SymmetricEigen(new double[n], matrix);
    Arrays.setAll(sorted.values, j -> Math.scalb(unsorted[order[j]], exponent));
    for (int j = 0; j < n; j++) {
      System.arraycopy(rows[order[j]], 0, matrix[j], 0, n);
    }
    return sorted;
  }

  /** Divides by the power of two that brings the largest entry near 1; returns its exponent. */
  private static int normalise(double[][] matrix) {
    double largest = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double size = Math.abs(matrix[i][j]);
        if (size > largest || Double.isNaN(size)) {
          largest = size;
        }
      }
    }
    if (!Double.isFinite(largest)) {
      throw new ArithmeticException("The matrix has an entry that is not a finite number.");
    }
    int exponent = Math.getExponent(largest);
    double scale = Math.scalb(1.0, -exponent);
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        row[j] *= scale;
      }
    }
    return exponent;
  }
}
