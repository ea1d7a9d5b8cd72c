package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.internal.estimate.FittedBlocks.Summary;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.support.Text;

/** Function-on-scalar regression: the linear model with one cell and covariates. */
public final class RegressionDesign {
  private final Block block;
  private final double effectUnit;

  private RegressionDesign(Block block, double effectUnit) {
    this.block = block;
    this.effectUnit = effectUnit;
  }

  public static RegressionDesign of(Sample sample, double[][] covariates, double[] contrast) {
    requireShapes(sample, covariates, contrast);
    double[][] columns = new double[contrast.length - 1][];
    Arrays.setAll(columns, k -> column(covariates, k));
    var model = LinearModel.ofMean(sample.count(), columns);
    if (model.degreesOfFreedom() < 1) {
      throw tooFewCurves(sample, model.rank());
    }
    double[] coordinates =
        model
            .contrast(new double[] {contrast[0]}, Arrays.copyOfRange(contrast, 1, contrast.length))
            .orElseThrow(RegressionDesign::notEstimable);
    return new RegressionDesign(
        Block.of(sample, model, coordinates, contrast[0]), effectUnit(covariates, contrast));
  }

  public Fit fit(Progress progress) {
    FittedBlocks model = FittedBlocks.read(List.of(block), progress);
    int n = block.sample().count();
    return model.finish(
        new Summary(
            "Regression coefficient",
            "a coefficient curve in a function-on-scalar regression (n = " + n + ")",
            n,
            List.of(),
            effectUnit),
        Variances.POOLED);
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
