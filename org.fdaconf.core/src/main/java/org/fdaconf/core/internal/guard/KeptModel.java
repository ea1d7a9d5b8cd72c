package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Limits;

/**
 * An estimate as a contrast of a linear model, with the curves in the order of a comparison.
 *
 * @param residuals with NaN where a curve was not seen, and else 0 where all curves agree
 * @param ownVariances whether each group has a covariance of its own
 */
public record KeptModel(Responses residuals, double[] contrast, boolean ownVariances) {
  /** With more curves, no ordinary skewness is left in their mean. */
  private static final int MOST_WARNED_CURVES = 1_000;

  /** The copies of the curves that a test holds at once. */
  private static final int COPIES = 5;

  /** For a fit that {@link Fit#canResample}. */
  public static KeptModel of(Fit fit) {
    KeptCurves kept = Objects.requireNonNull(fit.kept()).get();
    KeptCurves.Layout layout = kept.layout().orElseThrow();
    int[] order = layout.order();
    double[][] curves = kept.residuals();
    double[] standardError = fit.spectrum().standardError();
    Limits.requireMemory((long) COPIES * order.length * standardError.length);
    double[][] columns = new double[standardError.length][order.length];
    for (int i = 0; i < order.length; i++) {
      double[] curve = curves[order[i]];
      for (int t = 0; t < columns.length; t++) {
        columns[t][i] = standardError[t] > 0 ? curve[t] : 0 * curve[t];
      }
    }
    var model =
        new LinearModel(
            Arrays.stream(order).map(i -> layout.cells()[i]).toArray(),
            Arrays.stream(layout.covariates())
                .map(x -> inOrder(x, order))
                .toArray(double[][]::new));
    return new KeptModel(
        new Responses(model, 1, 1, columns, new double[columns.length]),
        model.coordinates(inOrder(layout.weights(), order)),
        kept.samples().size() == model.cellCount());
  }

  /** Whether the curves surely skew the estimate itself. */
  public static boolean isSkewed(Estimate estimate) {
    return findings(estimate, Resampling.FLIPS).filter(Findings::skewed).isPresent();
  }

  /** Of the test Eflip; empty where there is nothing to warn of. */
  public static Optional<Findings> findings(Estimate estimate, Resampling resampling) {
    Fit fit = Fit.of(estimate);
    return fit.canResample() && estimate.curveCount() <= MOST_WARNED_CURVES
        ? Optional.of(of(fit).guardOfTest(resampling, Draws.defaults()).findings())
        : Optional.empty();
  }

  /** The guard of the estimate's own t statistic, if that is asked for and needed. */
  public static Optional<Guard> guardOfBand(Estimate estimate, Resampling resampling, Draws draws) {
    Fit fit = Fit.of(estimate);
    if (resampling == Resampling.FLIPS || !fit.canResample()) {
      return Optional.empty();
    }
    KeptModel kept = of(fit);
    // A regression's standard error is the classical one.
    boolean robust = kept.ownVariances && kept.residuals.model().covariateCount() == 0;
    return Optional.of(
            new Guard(
                kept.residuals,
                List.of(kept.contrast),
                false,
                new Guard.Settings(resampling, robust, draws)))
        .filter(guard -> guard.calibration() == Calibration.SKEW);
  }

  /** The one that a comparison of the same curves has. */
  public Guard guardOfTest(Resampling resampling, Draws draws) {
    boolean slope =
        residuals.model().covariateCount() > 0
            && Math.abs(contrast[0]) < 1e-9 * Vectors.length(contrast);
    return new Guard(
        residuals, List.of(contrast), slope, new Guard.Settings(resampling, ownVariances, draws));
  }

  private static double[] inOrder(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
  }
}
