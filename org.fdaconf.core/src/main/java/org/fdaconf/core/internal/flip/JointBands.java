package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * One critical value for a family of contrasts, over all their points and channels. The draws flip
 * the residuals of the full model, so the bands hold whatever the true contrasts are.
 *
 * <p>For regular units it is one of |t|. Otherwise the standard errors rest on more subjects in
 * some places than in others, so each t becomes the normal z of the same tail, and the bands are
 * wider where few remain.
 */
public final class JointBands {
  /** With so many degrees of freedom, the fit takes only about 2% from a standard error. */
  private static final double STEADY_DF = 50;

  /**
   * The flipped residuals of fewer can have too light tails. Where that is the rule, the draws also
   * count as if they had so many, up to Bonferroni's bound.
   */
  private static final double LEAST_DF = 8;

  private final Signs signs;
  private final double[] largestSquares;
  private final double[] cautiousSquares;
  private double values;
  private double valuesOfFew;

  public JointBands(Signs signs) {
    this.signs = signs;
    largestSquares = new double[signs.count()];
    cautiousSquares = new double[signs.count()];
  }

  /** Wallace's approximation. Without degrees of freedom, t² stays. */
  public static double normalSquare(double square, double df) {
    return Double.isNaN(df) ? square : wallace(df) * StrictMath.log1p(square / df);
  }

  /** The |t| that a critical value asks of a standard error. */
  public static double student(double critical, double df) {
    return Double.isNaN(df)
        ? critical
        : Math.sqrt(df * StrictMath.expm1(critical * critical / wallace(df)));
  }

  private static double wallace(double df) {
    double factor = (8 * df + 1) / (8 * df + 3);
    return df * factor * factor;
  }

  /**
   * Adds contrasts of the same curves, which share each draw's fit.
   *
   * @param df those of each one's standard error; NaN for regular units
   */
  public void add(Responses responses, List<Hypothesis> contrasts, double[] df, Progress progress) {
    double[][] columns = new double[responses.columns().length][];
    for (int c = 0; c < columns.length; c++) {
      double[] residuals = responses.model().residuals(responses.columns()[c]);
      columns[c] =
          NullResiduals.standardised(residuals, responses.shrinkage()::undo, responses.rounding(c));
    }
    values += (double) columns.length * df.length;
    valuesOfFew +=
        (double) columns.length * Arrays.stream(df).filter(own -> own < LEAST_DF).count();
    var refit =
        new Refit(responses.with(1, columns), contrasts, contrast -> df[contrast] >= STEADY_DF);
    var meter = new WorkMeter(progress, (double) signs.count() * columns.length * contrasts.size());
    signs.forEachBatch(
        refit.operations(),
        (first, batch) -> {
          double[][] maxima =
              new double[responses.units().isRegular() ? 1 : df.length][batch[0].length];
          var ticks = new Ticks(meter, batch[0].length);
          refit.run(
              batch,
              (contrast, point, ratio, denominators) -> {
                Lanes.divide(ratio, ratio, denominators);
                Lanes.raise(maxima[contrast % maxima.length], ratio);
                ticks.tick();
              });
          for (int contrast = 0; contrast < maxima.length; contrast++) {
            raise(largestSquares, first, maxima[contrast], df[contrast]);
            raise(cautiousSquares, first, maxima[contrast], Math.max(df[contrast], LEAST_DF));
          }
        });
  }

  private static void raise(double[] largest, int first, double[] squares, double df) {
    for (int draw = 0; draw < squares.length; draw++) {
      // No z is larger than its t.
      if (squares[draw] > largest[first + draw]) {
        largest[first + draw] = Math.max(largest[first + draw], normalSquare(squares[draw], df));
      }
    }
  }

  private boolean restsOnFew() {
    return 2 * valuesOfFew > values;
  }

  /** Infinite if no p can be as small as α. */
  public double critical(double alpha) {
    double critical = Math.sqrt(signs.critical(largestSquares, alpha));
    if (!restsOnFew() || Double.isInfinite(critical)) {
      return critical;
    }
    double bonferroni =
        TwoSided.normal().quantile(Math.log(signs.p(signs.mostReaching(alpha)) / values));
    return Math.max(
        critical, Math.min(bonferroni, Math.sqrt(signs.critical(cautiousSquares, alpha))));
  }

  /** The p-value of a contrast whose largest {@link #normalSquare} is given, for the family. */
  public double p(double square) {
    double p = signs.p(Ranks.reaching(largestSquares, square));
    if (!restsOnFew() || Double.isInfinite(square)) {
      return p;
    }
    double bonferroni = values * Math.exp(TwoSided.normal().logTail(Math.sqrt(square)));
    double reaching =
        Math.min(
            Math.floor(bonferroni * (signs.count() + 1)), Ranks.reaching(cautiousSquares, square));
    return Math.max(p, signs.p((long) reaching));
  }
}
