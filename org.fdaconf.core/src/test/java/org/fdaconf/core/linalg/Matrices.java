package org.fdaconf.core.linalg;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/** Test matrices, made without the code under test. */
final class Matrices {
  interface Entry {
    double at(int i, int j);
  }

  private Matrices() {}

  static double[][] of(int rows, int columns, Entry entry) {
    double[][] matrix = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix[i][j] = entry.at(i, j);
      }
    }
    return matrix;
  }

  static double[][] random(int rows, int columns, long seed) {
    var random = new Random(seed);
    return of(rows, columns, (i, j) -> random.nextGaussian());
  }

  /** A symmetric matrix from its lower triangle. */
  static double[][] symmetric(int side, Entry lower) {
    return of(side, side, (i, j) -> lower.at(Math.max(i, j), Math.min(i, j)));
  }

  static double[][] tridiagonal(int side, IntToDoubleFunction on, IntToDoubleFunction beside) {
    return symmetric(
        side, (i, j) -> i == j ? on.applyAsDouble(i) : i == j + 1 ? beside.applyAsDouble(j) : 0);
  }

  /** Random eigenvectors with the given eigenvalues. */
  static double[][] withSpectrum(int side, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, side).mapToDouble(value).toArray();
    var matrix = RandomMatrices_DDRM.symmetricWithEigenvalues(side, new Random(side), values);
    return symmetric(side, matrix::get);
  }

  static double[][] transposed(double[][] matrix) {
    return of(matrix[0].length, matrix.length, (i, j) -> matrix[j][i]);
  }

  static double[][] product(double[][] a, double[][] b) {
    return CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), null).get2DData();
  }

  /** The largest absolute difference of entries; NaN if there is one. */
  static double distance(double[][] a, double[][] b) {
    double[] differences =
        CommonOps_DDRM.subtract(new DMatrixRMaj(a), new DMatrixRMaj(b), null).data;
    return Arrays.stream(differences).map(Math::abs).max().orElseThrow();
  }

  static double[][] copy(double[][] matrix) {
    return of(matrix.length, matrix[0].length, (i, j) -> matrix[i][j]);
  }
}
