package org.fdaconf.core.internal.linalg;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.fdaconf.core.Progress;

/** All eigenvalues in descending order, and their orthonormal eigenvectors as rows. */
public record SymmetricEigen(double[] values, double[][] vectors) {
  /** Decomposes a full symmetric matrix, which it may overwrite. */
  public static SymmetricEigen of(double[][] matrix, Progress progress) {
    progress.report(0);
    var solver = DecompositionFactory_DDRM.eig(matrix.length, true, true);
    if (!solver.decompose(new DMatrixRMaj(matrix))) {
      throw new ArithmeticException("The eigendecomposition did not converge.");
    }
    var order =
        IntStream.range(0, matrix.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -solver.getEigenvalue(j).real))
            .toList();
    return new SymmetricEigen(
        order.stream().mapToDouble(j -> solver.getEigenvalue(j).real).toArray(),
        order.stream().map(j -> solver.getEigenVector(j).data).toArray(double[][]::new));
  }
}
