package org.fdaconf.core.linalg;

/** Rearranges square matrices in place, a few rows at a time so that the columns stay in cache. */
final class Squares {
  private static final int ROWS = 16;

  private Squares() {}

  static void mirrorLowerTriangle(double[][] matrix) {
    for (int first = 0; first < matrix.length; first += ROWS) {
      int last = Math.min(matrix.length, first + ROWS);
      for (int j = 0; j < last; j++) {
        for (int i = Math.max(first, j + 1); i < last; i++) {
          matrix[j][i] = matrix[i][j];
        }
      }
    }
  }

  static void transpose(double[][] matrix) {
    for (int first = 0; first < matrix.length; first += ROWS) {
      int last = Math.min(matrix.length, first + ROWS);
      for (int j = 0; j < last; j++) {
        for (int i = Math.max(first, j + 1); i < last; i++) {
          double upper = matrix[j][i];
          matrix[j][i] = matrix[i][j];
          matrix[i][j] = upper;
        }
      }
    }
  }
}
