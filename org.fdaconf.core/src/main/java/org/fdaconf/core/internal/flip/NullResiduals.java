package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Shrinkage;
import org.fdaconf.core.linalg.ColumnGram;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.fdaconf.core.linalg.Vectors;

/**
 * What the model without an effect leaves of the curves: the material of the draws.
 *
 * @param flipped each unit's residual with its shrinkage undone, and each column of length 1 or 0
 * @param shrinkage leads back to the sample
 */
record NullResiduals(Responses flipped, Shrinkage shrinkage) {
  /** Eigenvalues below this share of the largest are rounding. */
  private static final double RANK_TOLERANCE = 1e-12;

  /** Adjusted and at length 1; all 0 if they are only rounding. */
  static double[] standardised(
      double[] residuals, UnaryOperator<double[]> adjust, double rounding) {
    if (Vectors.length(residuals) <= rounding * Math.sqrt(residuals.length)) {
      return new double[residuals.length];
    }
    double[] adjusted = adjust.apply(residuals);
    double length = Vectors.length(adjusted);
    return length > 0 ? Vectors.times(1 / length, adjusted) : adjusted;
  }

  /** The same columns as the sample has them. */
  Responses sample() {
    return flipped.with(
        flipped.channels(),
        Arrays.stream(flipped.columns()).map(shrinkage::apply).toArray(double[][]::new));
  }

  /**
   * The scores in the metric of Ec, which weighs component j by 1/√λⱼ: where the rows' Gram matrix
   * is VΛVᵀ, the columns of VΛ^¼. No flip changes Λ, so the draws and the sample share the metric.
   */
  NullResiduals whitened(double[] pointWeights, double meanWeight, Progress progress) {
    double[][] columns = new double[flipped.columns().length][];
    Arrays.setAll(
        columns,
        c ->
            Vectors.times(
                Math.sqrt(pointWeights[c / flipped.channels()] / meanWeight),
                flipped.columns()[c]));
    boolean byRows = flipped.model().rows() <= columns.length;
    SymmetricEigen eigen =
        SymmetricEigen.of(
            byRows
                ? gramOfRows(columns, progress)
                : Products.gramOfRows(columns, progress.part(0, 0.3)),
            progress.part(0.3, 0.8));
    double[] values = eigen.values();
    int rank = (int) Arrays.stream(values).filter(v -> v > RANK_TOLERANCE * values[0]).count();
    double[][] scores = new double[rank][];
    Arrays.setAll(
        scores, j -> Vectors.times(Math.pow(values[j], byRows ? 0.25 : -0.25), eigen.vectors()[j]));
    return new NullResiduals(
        flipped.with(
            1,
            byRows || rank == 0
                ? scores
                : Products.multiply(scores, columns, progress.part(0.8, 1))),
        shrinkage);
  }

  private static double[][] gramOfRows(double[][] columns, Progress progress) {
    var gram = new ColumnGram(columns[0].length, () -> progress.report(0));
    Arrays.stream(columns).forEach(gram::add);
    return gram.finish();
  }
}
