package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.fdaconf.core.linalg.Vectors;

/**
 * The model yᵣ = μ(cell of r) + Σ xᵣₖ γₖ + εᵣ, the same at every point of the curves. One sample
 * has one cell, two samples have two, a regression has one and covariates, and a factorial design
 * has a cell for each combination of levels. Any other design has no cells, and its {@link
 * ColumnSpace} gives the basis.
 *
 * <p>It is held as an orthonormal basis Q of the design's span: first the cells' indicators, then
 * the directions in which the covariates vary within cells. A contrast is a vector c of coordinates
 * in that basis: its estimate is cᵀQy, with ‖c‖² times the variance of one row.
 */
public final class LinearModel {
  /** Singular values of the standardised covariates below this are zero. */
  private static final double RANK_TOLERANCE = 1e-10;

  private final int[] cellOf;
  private final int[] cellSizes;
  private final double[][] covariateMeans;
  private final double[] covariateLengths;

  /** The standardised covariates are U S Vᵀ; these hold the columns of U, of V, and S. */
  private final double[][] slopeBasis;

  private final double[][] slopeDirections;
  private final double[] singularValues;

  /**
   * @param cellOf each row's cell, numbered from 0 with none empty
   * @param covariates one array for each covariate, with a value for each row
   */
  public LinearModel(int[] cellOf, double[]... covariates) {
    this.cellOf = cellOf;
    cellSizes = new int[Arrays.stream(cellOf).max().orElse(0) + 1];
    for (int cell : cellOf) {
      cellSizes[cell]++;
    }
    covariateMeans = new double[covariates.length][cellSizes.length];
    covariateLengths = new double[covariates.length];
    var standardised = new DMatrixRMaj(cellOf.length, covariates.length);
    for (int k = 0; k < covariates.length; k++) {
      standardise(covariates[k], k, standardised);
    }
    if (Arrays.stream(covariateLengths).allMatch(length -> length == 0)) {
      slopeBasis = new double[0][];
      slopeDirections = new double[0][];
      singularValues = new double[0];
      return;
    }
    var svd = DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(standardised)) {
      throw new IllegalStateException("The singular values of the design did not converge.");
    }
    double[] values = svd.getSingularValues();
    int[] kept =
        IntStream.range(0, svd.numberOfSingularValues())
            .filter(j -> values[j] > RANK_TOLERANCE)
            .toArray();
    slopeBasis = rowsOf(svd.getU(null, true), kept);
    slopeDirections = rowsOf(svd.getV(null, true), kept);
    singularValues = Arrays.stream(kept).mapToDouble(j -> values[j]).toArray();
  }

  private LinearModel(int rows, double[][] basis) {
    cellOf = new int[rows];
    cellSizes = new int[0];
    covariateMeans = new double[0][];
    covariateLengths = new double[0];
    slopeBasis = basis;
    slopeDirections = new double[0][];
    singularValues = new double[0];
  }

  static LinearModel ofBasis(int rows, double[][] basis) {
    return new LinearModel(rows, basis);
  }

  /** A cell for each of the groups that occur, in the order of their numbers. */
  public static LinearModel ofGroups(int[] groupOf, double[]... covariates) {
    int[] filled = Arrays.stream(groupOf).distinct().sorted().toArray();
    return new LinearModel(
        Arrays.stream(groupOf).map(g -> Arrays.binarySearch(filled, g)).toArray(), covariates);
  }

  /** One cell of so many rows. */
  public static LinearModel ofMean(int rows, double[]... covariates) {
    return new LinearModel(new int[rows], covariates);
  }

  /** Centred within cells and of length 1, so that no covariate's units decide the rank. */
  private void standardise(double[] covariate, int k, DMatrixRMaj standardised) {
    double[] centred = covariate.clone();
    // The second pass removes what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      double[] means = new double[cellCount()];
      for (int row = 0; row < rows(); row++) {
        means[cellOf[row]] += centred[row] / cellSizes[cellOf[row]];
      }
      Arrays.setAll(centred, row -> centred[row] - means[cellOf[row]]);
      Vectors.add(covariateMeans[k], 1, means);
    }
    if (Vectors.largest(centred) > 4 * Math.ulp(Vectors.largest(covariate))) {
      covariateLengths[k] = Vectors.length(centred);
      for (int row = 0; row < rows(); row++) {
        standardised.set(row, k, centred[row] / covariateLengths[k]);
      }
    }
  }

  private static double[][] rowsOf(DMatrixRMaj matrix, int[] rows) {
    return Arrays.stream(rows)
        .mapToObj(
            j -> Arrays.copyOfRange(matrix.data, j * matrix.numCols, (j + 1) * matrix.numCols))
        .toArray(double[][]::new);
  }

  public int rows() {
    return cellOf.length;
  }

  public int cellCount() {
    return cellSizes.length;
  }

  public int cellOf(int row) {
    return cellOf[row];
  }

  public int cellSize(int cell) {
    return cellSizes[cell];
  }

  public int covariateCount() {
    return covariateLengths.length;
  }

  public int rank() {
    return cellCount() + slopeBasis.length;
  }

  public int degreesOfFreedom() {
    return rows() - rank();
  }

  /** The diagonal of the hat matrix QᵀQ. */
  public double leverage(int row) {
    double leverage = cellCount() == 0 ? 0 : 1.0 / cellSizes[cellOf[row]];
    for (double[] direction : slopeBasis) {
      leverage += direction[row] * direction[row];
    }
    return leverage;
  }

  /** The coordinates of Σ cellWeights μ + Σ slopeWeights γ; empty if that is not estimable. */
  public Optional<double[]> contrast(double[] cellWeights, double[] slopeWeights) {
    double[] left = new double[covariateCount()];
    for (int k = 0; k < left.length; k++) {
      double weight = slopeWeights[k] - Vectors.dot(cellWeights, covariateMeans[k]);
      if (covariateLengths[k] > 0) {
        left[k] = weight / covariateLengths[k];
      } else if (Math.abs(weight)
          > 1e-12 * Vectors.length(cellWeights) * Vectors.largest(covariateMeans[k])) {
        return Optional.empty();
      }
    }
    double whole = Vectors.length(left);
    double[] coordinates = new double[rank()];
    for (int cell = 0; cell < cellCount(); cell++) {
      coordinates[cell] = cellWeights[cell] / Math.sqrt(cellSizes[cell]);
    }
    // In a balanced design, all that is left for the covariates may be rounding.
    double tolerance = 1e-8 * whole + 1e-12 * Vectors.length(coordinates);
    for (int j = 0; j < slopeBasis.length; j++) {
      double along = Vectors.dot(slopeDirections[j], left);
      coordinates[cellCount() + j] = along / singularValues[j];
      Vectors.add(left, -along, slopeDirections[j]);
    }
    return Vectors.length(left) > tolerance ? Optional.empty() : Optional.of(coordinates);
  }

  /** Qy. */
  public double[] coordinates(double[] values) {
    // As steps from the first value, so that a common offset adds no rounding of its own.
    double[] steps = cellCount() == 0 ? values : new double[values.length];
    double[] coordinates = new double[rank()];
    for (int row = 0; row < values.length && cellCount() > 0; row++) {
      steps[row] = values[row] - values[0];
      coordinates[cellOf[row]] += steps[row];
    }
    for (int cell = 0; cell < cellCount(); cell++) {
      coordinates[cell] =
          (coordinates[cell] / cellSizes[cell] + values[0]) * Math.sqrt(cellSizes[cell]);
    }
    for (int j = 0; j < slopeBasis.length; j++) {
      coordinates[cellCount() + j] = Vectors.dot(slopeBasis[j], steps);
    }
    return coordinates;
  }

  /** Qᵀc: a fit's values, or the weight that a contrast gives each row. */
  public double[] values(double[] coordinates) {
    double[] means = new double[cellCount()];
    Arrays.setAll(means, cell -> coordinates[cell] / Math.sqrt(cellSizes[cell]));
    double[] values = new double[rows()];
    for (int row = 0; row < values.length && means.length > 0; row++) {
      values[row] = means[cellOf[row]];
    }
    for (int j = 0; j < slopeBasis.length; j++) {
      Vectors.add(values, coordinates[cellCount() + j], slopeBasis[j]);
    }
    return values;
  }

  /** Row {@code index} of Q. */
  public double[] basis(int index) {
    double[] unit = new double[rank()];
    unit[index] = 1;
    return values(unit);
  }

  /** The rows of Q, which the caller must not change. */
  public List<double[]> basis() {
    return IntStream.range(0, rank())
        .mapToObj(k -> k < cellCount() ? basis(k) : slopeBasis[k - cellCount()])
        .toList();
  }

  /** Q reflected so that its first row is the contrast's own direction. */
  public double[][] basisFrom(double[] contrast) {
    double[] mirror = Vectors.times(1 / Vectors.length(contrast), contrast);
    double sign = mirror[0] < 0 ? -1 : 1;
    mirror[0] += sign;
    double[][] basis = new double[rank()][];
    for (int k = 0; k < basis.length; k++) {
      double[] coordinates = Vectors.times(mirror[k] / Math.abs(mirror[0]) * sign, mirror);
      coordinates[k] -= sign;
      basis[k] = values(coordinates);
    }
    return basis;
  }

  /** What the model leaves of the values. */
  public double[] residuals(double[] values) {
    double[] residuals = values.clone();
    Vectors.add(residuals, -1, values(coordinates(values)));
    return residuals;
  }
}
