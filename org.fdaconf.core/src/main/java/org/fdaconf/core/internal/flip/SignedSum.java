package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdaconf.core.linalg.Kernels;

/** Σᵣ signᵣ weightᵣ yᵣ over the rows whose weight is not zero: most rows lie outside a cell. */
record SignedSum(int[] rows, double[] weights) {
  static SignedSum of(double[] weights) {
    int[] rows = IntStream.range(0, weights.length).filter(row -> weights[row] != 0).toArray();
    return new SignedSum(rows, Arrays.stream(rows).mapToDouble(row -> weights[row]).toArray());
  }

  /** The sums of some columns for a batch of draws, in arrays that it reuses. */
  final class Batch {
    private final double[][] signs;
    private final double[][] factors;
    private final double[][] sums;

    Batch(double[][] subjectSigns, int rowsPerSubject, int mostColumns) {
      signs = new double[rows.length][];
      Arrays.setAll(signs, i -> subjectSigns[rows[i] / rowsPerSubject]);
      factors = new double[mostColumns][rows.length];
      sums = new double[mostColumns][subjectSigns[0].length];
    }

    void compute(double[][] columns) {
      for (int c = 0; c < columns.length; c++) {
        for (int i = 0; i < rows.length; i++) {
          factors[c][i] = weights[i] * columns[c][rows[i]];
        }
        Arrays.fill(sums[c], 0);
      }
      Kernels.addProduct(Arrays.copyOf(sums, columns.length), factors, signs, 0, sums[0].length);
    }

    double[] of(int column) {
      return sums[column];
    }
  }
}
