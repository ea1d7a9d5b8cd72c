package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.BlockProducts;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.fdaconf.core.support.Limits;

/** W^½ C W^½, for a covariance C and the grid's weights W, before any eigenpair is known. */
public sealed interface Covariance {
  /** The rows that are held, each with one entry for each point. */
  double[][] rows();

  /** The side of the dense eigenproblem. */
  int side();

  /** The products with a block of vectors, times a scale. */
  double[][] times(double[][] vectors, double scale);

  /** All eigenvalues, and the vectors of those that count. Cancelling it leaves this unharmed. */
  SymmetricEigen decompose(Progress progress);

  /** √wᵢ, and 0 at the points where all curves agree, which takes those out. */
  static double[] rootWeights(Grid grid, double[] standardError) {
    double[] roots = grid.weights();
    for (int i = 0; i < roots.length; i++) {
      roots[i] = standardError[i] == 0 ? 0 : Math.sqrt(roots[i]);
    }
    return roots;
  }

  /** Points by points. */
  record Matrix(double[][] rows) implements Covariance {
    /** Takes C over, and weights it in place. */
    static Matrix weighted(double[][] covariance, double[] roots) {
      for (int i = 0; i < roots.length; i++) {
        Kernels.scale(covariance[i], roots, roots[i]);
      }
      return new Matrix(covariance);
    }

    @Override
    public int side() {
      return rows.length;
    }

    @Override
    public double[][] times(double[][] vectors, double scale) {
      return BlockProducts.symmetric(rows, vectors, scale);
    }

    @Override
    public SymmetricEigen decompose(Progress progress) {
      Limits.requireDecomposable(side(), side(), side());
      return SymmetricEigen.of(
          Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new), progress);
    }
  }

  /** RᵀR, by the rows of R. */
  record Factor(double[][] rows) implements Covariance {
    /** A product of up to so many operations is too brief to need cancelling. */
    private static final double BRIEF = 1e10;

    /** Takes the rows of C's factor over, and weights them in place. */
    static Factor weighted(double[][] rows, double[] roots) {
      SharedWork.run(
          rows.length, 8.0 * rows.length * roots.length, i -> Kernels.scale(rows[i], roots, 1));
      return new Factor(rows);
    }

    @Override
    public int side() {
      return Math.min(rows.length, rows[0].length);
    }

    @Override
    public double[][] times(double[][] vectors, double scale) {
      return BlockProducts.gram(rows, vectors, scale);
    }

    /** Through the smaller of RᵀR and RRᵀ. It may use the rows up, once it can no longer fail. */
    @Override
    public SymmetricEigen decompose(Progress progress) {
      int points = rows[0].length;
      Limits.requireDecomposable(rows.length, points, side());
      if (rows.length >= points) {
        return SymmetricEigen.of(
            Products.gramOfColumns(rows, progress.part(0, 0.3)), progress.part(0.3, 1));
      }
      var eigen =
          SymmetricEigen.of(
              Products.gramOfRows(rows, progress.part(0, 0.3)), progress.part(0.3, 0.6));
      double[][] loadings = Arrays.copyOf(eigen.vectors(), Eigenpairs.rank(eigen.values()));
      for (int j = 0; j < loadings.length; j++) {
        double inverseNorm = 1 / Math.sqrt(eigen.values()[j]);
        for (int i = 0; i < rows.length; i++) {
          loadings[j][i] *= inverseNorm;
        }
      }
      return new SymmetricEigen(
          eigen.values(),
          2.0 * loadings.length * rows.length * points <= BRIEF
              ? Products.multiplyInPlace(loadings, rows, Progress.NONE)
              : Products.multiply(loadings, rows, progress.part(0.6, 1)));
    }
  }
}
