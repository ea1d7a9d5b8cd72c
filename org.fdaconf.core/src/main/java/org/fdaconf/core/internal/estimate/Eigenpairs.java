package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.linalg.SymmetricEigen;

/**
 * Eigenvalues in descending order, and their eigenfunctions under the grid's weights.
 *
 * @param complete whether these are all that count, or only the leading ones
 */
public record Eigenpairs(double[] values, double[][] functions, boolean complete) {
  /** An eigenvalue counts if it exceeds this share of the largest. */
  static final double RANK_TOLERANCE = 1e-12;

  /** Values this close in size tie for an eigenfunction's sign, so that rounding cannot flip it. */
  private static final double SIGN_TIE = 1e-6;

  /** Turns unit vectors into eigenfunctions of norm 1 and fixed sign, in place. */
  static Eigenpairs of(SymmetricEigen eigen, double[] rootWeights, boolean all) {
    int rank = rank(eigen.values());
    double[][] vectors = Arrays.copyOf(eigen.vectors(), rank);
    double[] inverseRoots = Arrays.stream(rootWeights).map(r -> r == 0 ? 0 : 1 / r).toArray();
    SharedWork.run(
        rank, 16.0 * rank * inverseRoots.length, j -> normalise(vectors[j], inverseRoots));
    return new Eigenpairs(
        Arrays.copyOf(eigen.values(), rank), vectors, all || rank < eigen.values().length);
  }

  static int rank(double[] values) {
    requireInRange(values[0]);
    return (int) Arrays.stream(values).filter(value -> value > RANK_TOLERANCE * values[0]).count();
  }

  static void requireInRange(double variance) {
    if (!(variance > 1e-280 && variance < 1e280)) {
      throw Agreement.outOfRange();
    }
  }

  public double sum() {
    return Arrays.stream(values).sum();
  }

  /** Σⱼ weightⱼ vⱼ(t)², over as many eigenfunctions as there are weights. */
  public double[] sumOfSquares(double[] weights) {
    double[] sum = new double[functions[0].length];
    for (int j = 0; j < weights.length; j++) {
      Kernels.addSquares(sum, weights[j], functions[j], sum.length);
    }
    return sum;
  }

  private static void normalise(double[] vector, double[] inverseRoots) {
    Kernels.scale(vector, inverseRoots, 1);
    if (leadingValue(vector) < 0) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] = 0.0 - vector[i];
      }
    }
  }

  private static double leadingValue(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    int first = 0;
    while (Math.abs(vector[first]) < (1 - SIGN_TIE) * largest) {
      first++;
    }
    return vector[first];
  }
}
