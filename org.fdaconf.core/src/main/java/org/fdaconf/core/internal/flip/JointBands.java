package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * One critical value of |t| for a family of contrasts, over all their points and channels. The
 * draws flip the residuals of the full model, so the bands hold whatever the true contrasts are.
 */
public final class JointBands {
  /** With so many degrees of freedom, the fit takes only about 2% from a standard error. */
  private static final double STEADY_DF = 50;

  private final Signs signs;
  private final double[] largestSquares;

  public JointBands(Signs signs) {
    this.signs = signs;
    largestSquares = new double[signs.count()];
  }

  /** Adds contrasts of the same curves, which share each draw's fit. */
  public void add(Responses responses, List<Hypothesis> contrasts, Progress progress) {
    double[][] columns = new double[responses.columns().length][];
    for (int c = 0; c < columns.length; c++) {
      double[] residuals = responses.model().residuals(responses.columns()[c]);
      columns[c] =
          NullResiduals.standardised(residuals, responses.shrinkage()::undo, responses.rounding(c));
    }
    var refit =
        new Refit(
            responses.with(1, columns),
            contrasts,
            h -> !h.units().isRegular() && h.varianceDf(responses.model()) >= STEADY_DF);
    var meter = new WorkMeter(progress, (double) signs.count() * columns.length * contrasts.size());
    signs.forEachBatch(
        refit.operations(),
        (first, batch) -> {
          double[] maximum = Arrays.copyOfRange(largestSquares, first, first + batch[0].length);
          var ticks = new Ticks(meter, maximum.length);
          refit.run(
              batch,
              (contrast, point, ratio, denominators) -> {
                Lanes.divide(ratio, ratio, denominators);
                Lanes.raise(maximum, ratio);
                ticks.tick();
              });
          System.arraycopy(maximum, 0, largestSquares, first, maximum.length);
        });
  }

  /** Infinite if no p can be as small as α. */
  public double critical(double alpha) {
    return Math.sqrt(signs.critical(largestSquares, alpha));
  }

  /** The p-value of a contrast whose largest |t| is given, adjusted for the family. */
  public double p(double largest) {
    return signs.p(Ranks.reaching(largestSquares, largest * largest));
  }
}
