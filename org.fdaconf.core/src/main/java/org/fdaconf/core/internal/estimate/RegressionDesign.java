package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.BlockFit.Summary;
import org.fdaconf.core.support.Text;

/**
 * Function-on-scalar regression. With the design X = U S Vᵀ, the contrast cᵀβ̂ is (Uγ)ᵀY for γ =
 * S⁻¹Vᵀc, and its covariance is ‖γ‖² times that of the residuals.
 */
public final class RegressionDesign {
  /** Singular values of the standardised design below this share of the largest are zero. */
  private static final double RANK_TOLERANCE = 1e-10;

  private final Block block;
  private final double effectUnit;

  private RegressionDesign(Block block, double effectUnit) {
    this.block = block;
    this.effectUnit = effectUnit;
  }

  public static RegressionDesign of(Sample sample, double[][] covariates, double[] contrast) {
    requireShapes(sample, covariates, contrast);
    int n = sample.count();
    // Centred columns of length 1, so that no covariate's units decide the rank.
    RealMatrix design = new Array2DRowRealMatrix(n, contrast.length);
    RealVector weights = new ArrayRealVector(contrast.length);
    design.setColumnVector(0, new ArrayRealVector(n, 1 / Math.sqrt(n)));
    weights.setEntry(0, contrast[0] / Math.sqrt(n));
    for (int k = 1; k < contrast.length; k++) {
      double[] column = column(covariates, k - 1);
      double mean = StatUtils.mean(column);
      RealVector centred = new ArrayRealVector(column).mapSubtract(mean);
      double weight = contrast[k] - contrast[0] * mean;
      if (centred.getLInfNorm() > 4 * Math.ulp(mean)) {
        design.setColumnVector(k, centred.unitVector());
        weights.setEntry(k, weight / centred.getNorm());
      } else if (weight != 0) {
        throw notEstimable();
      }
    }
    return new RegressionDesign(
        block(sample, design, weights, contrast[0]), effectUnit(covariates, contrast));
  }

  public Fit fit(Progress progress) {
    BlockFit model = BlockFit.read(List.of(block), progress);
    int n = block.sample().count();
    return model.finish(
        new Summary(
            "Regression coefficient",
            "a coefficient curve in a function-on-scalar regression (n = " + n + ")",
            n,
            List.of(),
            effectUnit));
  }

  private static Block block(
      Sample sample, RealMatrix design, RealVector weights, double constantWeight) {
    SingularValueDecomposition svd = new SingularValueDecomposition(design);
    double[] singular = svd.getSingularValues();
    int rank = (int) Arrays.stream(singular).filter(s -> s > RANK_TOLERANCE * singular[0]).count();
    if (sample.count() <= rank) {
      throw tooFewCurves(sample, rank);
    }
    RealMatrix v = svd.getV().getSubMatrix(0, weights.getDimension() - 1, 0, rank - 1);
    RealVector projected = v.preMultiply(weights);
    if (v.operate(projected).getDistance(weights) > 1e-8 * weights.getNorm()) {
      throw notEstimable();
    }
    RealVector gamma = projected.ebeDivide(new ArrayRealVector(singular, 0, rank));
    // A rotation within the design's span that puts the contrast's own direction first.
    RealMatrix rotation = new QRDecomposition(new Array2DRowRealMatrix(gamma.toArray())).getQT();
    RealMatrix span = svd.getUT().getSubMatrix(0, rank - 1, 0, sample.count() - 1);
    double loading = rotation.getRowVector(0).dotProduct(gamma);
    return new Block(
        sample,
        rotation.multiply(span).getData(),
        loading,
        constantWeight,
        loading * loading / (sample.count() - rank));
  }

  /** A slope counts per standard deviation of its covariate; a 0/1 indicator counts as it is. */
  private static double effectUnit(double[][] covariates, double[] contrast) {
    int[] used = IntStream.range(0, contrast.length).filter(k -> contrast[k] != 0).toArray();
    if (used.length > 1 || used[0] == 0) {
      return 1;
    }
    double[] column = column(covariates, used[0] - 1);
    boolean indicator = Arrays.stream(column).allMatch(value -> value == 0 || value == 1);
    return indicator ? 1 : Math.sqrt(StatUtils.variance(column)) / Math.abs(contrast[used[0]]);
  }

  private static double[] column(double[][] covariates, int index) {
    return Arrays.stream(covariates).mapToDouble(row -> row[index]).toArray();
  }

  private static void requireShapes(Sample sample, double[][] covariates, double[] contrast) {
    if (!Arrays.stream(contrast).allMatch(Double::isFinite)
        || Arrays.stream(contrast).allMatch(weight -> weight == 0)) {
      throw new InvalidInputException(
          "The contrast must have finite weights, not all zero. Give the chosen term a weight of 1.");
    }
    if (covariates.length != sample.count()) {
      throw new InvalidInputException(
          "There are %s rows of covariates for %s curves. Give one row for each curve."
              .formatted(covariates.length, sample.count()));
    }
    for (int row = 0; row < covariates.length; row++) {
      if (covariates[row].length != contrast.length - 1
          || !Arrays.stream(covariates[row]).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            "Row %s of the covariates must hold %s, one for each weight after the intercept's."
                .formatted(row + 1, Text.count(contrast.length - 1L, "finite number")));
      }
    }
    if (sample.count() < 2) {
      throw tooFewCurves(sample, contrast.length);
    }
  }

  private static InvalidInputException tooFewCurves(Sample sample, int coefficients) {
    return new InvalidInputException(
        "The regression has %s but only %s. Use more curves than coefficients, or fewer covariates."
            .formatted(
                Text.count(coefficients, "coefficient"), Text.count(sample.count(), "curve")));
  }

  private static InvalidInputException notEstimable() {
    return new InvalidInputException(
        "The chosen effect cannot be estimated: its covariate is constant or follows from the others. Remove the covariate that duplicates it. In a contrast, the weights of a column's categories must add up to the weight of the intercept.");
  }
}
