package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SymmetricEigen;

/** A covariance as its pointwise standard errors and its eigenpairs under the grid's weights W. */
public record Spectrum(double[] standardError, double[] eigenvalues, double[][] eigenfunctions) {
  /** An eigenvalue counts if it exceeds this share of the largest. */
  private static final double RANK_TOLERANCE = 1e-12;

  /** Values this close in size tie for an eigenfunction's sign, so that rounding cannot flip it. */
  private static final double SIGN_TIE = 1e-6;

  /** The eigenpairs of W^½ C W^½, for a points-by-points covariance C that it overwrites. */
  static SymmetricEigen decompose(
      double[][] covariance, double[] standardError, Grid grid, Progress progress) {
    double[] roots = rootWeights(grid, standardError);
    for (int i = 0; i < roots.length; i++) {
      scale(covariance[i], roots, roots[i]);
    }
    return SymmetricEigen.of(covariance, progress);
  }

  /** From what {@link #decompose} gave. */
  static Spectrum of(SymmetricEigen eigen, double[] standardError, Grid grid) {
    int rank = rank(eigen.values());
    return normalised(
        Arrays.copyOf(eigen.values(), rank),
        Arrays.copyOf(eigen.vectors(), rank),
        standardError,
        grid);
  }

  /** For C = RᵀR with fewer rows than points, through R W Rᵀ. Overwrites the rows. */
  static Spectrum ofFactor(double[][] rows, double[] standardError, Grid grid, Progress progress) {
    double[] roots = rootWeights(grid, standardError);
    for (double[] row : rows) {
      scale(row, roots, 1);
    }
    SymmetricEigen eigen =
        SymmetricEigen.of(
            Products.gramOfRows(rows, progress.part(0, 0.3)), progress.part(0.3, 0.6));
    double[] values = Arrays.copyOf(eigen.values(), rank(eigen.values()));
    double[][] loadings = Arrays.copyOf(eigen.vectors(), values.length);
    for (int j = 0; j < values.length; j++) {
      double inverseNorm = 1 / Math.sqrt(values[j]);
      for (int i = 0; i < rows.length; i++) {
        loadings[j][i] *= inverseNorm;
      }
    }
    return normalised(
        values,
        Products.multiplyInPlace(loadings, rows, progress.part(0.6, 1)),
        standardError,
        grid);
  }

  /** ⟨curve, vⱼ⟩ for the first {@code count} eigenfunctions. */
  public double[] coefficients(double[] curve, Grid grid, int count) {
    double[] coefficients = new double[count];
    Arrays.setAll(coefficients, j -> grid.innerProduct(curve, eigenfunctions[j]));
    return coefficients;
  }

  /** The eigenfunctions of another covariance, each with this one's variance along it. */
  Spectrum along(Spectrum known, Grid grid) {
    double[][] weighted = new double[grid.size()][eigenvalues.length];
    double[] weights = grid.weights();
    for (int k = 0; k < eigenvalues.length; k++) {
      double deviation = Math.sqrt(eigenvalues[k]);
      for (int i = 0; i < weights.length; i++) {
        weighted[i][k] = weights[i] * deviation * eigenfunctions[k][i];
      }
    }
    double[] variances =
        Arrays.stream(Products.multiply(known.eigenfunctions, weighted, Progress.NONE))
            .mapToDouble(row -> Arrays.stream(row).map(value -> value * value).sum())
            .toArray();
    List<Integer> order =
        IntStream.range(0, variances.length)
            .filter(j -> variances[j] > RANK_TOLERANCE * eigenvalues[0])
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -variances[j]))
            .toList();
    if (order.isEmpty()) {
      throw new InvalidInputException(
          "The curves do not vary along any of the known eigenfunctions. Check that these belong to the same measurements.");
    }
    double[] pointVariance = new double[grid.size()];
    for (int j : order) {
      double[] function = known.eigenfunctions[j];
      Arrays.setAll(
          pointVariance, i -> pointVariance[i] + variances[j] * function[i] * function[i]);
    }
    return new Spectrum(
        Arrays.stream(pointVariance).map(Math::sqrt).toArray(),
        order.stream().mapToDouble(j -> variances[j]).toArray(),
        order.stream().map(j -> known.eigenfunctions[j]).toArray(double[][]::new));
  }

  private static int rank(double[] values) {
    if (!(values[0] > 1e-280 && values[0] < 1e280)) {
      throw Agreement.outOfRange();
    }
    return (int) Arrays.stream(values).filter(value -> value > RANK_TOLERANCE * values[0]).count();
  }

  /** Turns unit vectors into eigenfunctions of norm 1 and fixed sign, in place. */
  private static Spectrum normalised(
      double[] values, double[][] vectors, double[] standardError, Grid grid) {
    double[] inverseRoots =
        Arrays.stream(rootWeights(grid, standardError)).map(r -> r == 0 ? 0 : 1 / r).toArray();
    for (double[] vector : vectors) {
      scale(vector, inverseRoots, 1);
      if (leadingValue(vector) < 0) {
        for (int i = 0; i < vector.length; i++) {
          vector[i] = 0.0 - vector[i];
        }
      }
    }
    return new Spectrum(standardError, values, vectors);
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

  /** √wᵢ, and 0 at the points where all curves agree, which takes those out. */
  private static double[] rootWeights(Grid grid, double[] standardError) {
    double[] roots = grid.weights();
    for (int i = 0; i < roots.length; i++) {
      roots[i] = standardError[i] == 0 ? 0 : Math.sqrt(roots[i]);
    }
    return roots;
  }

  private static void scale(double[] values, double[] factors, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i] * factor;
    }
  }
}
