package org.fdaconf.core.internal.flip;

import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;

/**
 * Whether and where an effect shows, by flipping the signs of the subjects' residuals under its
 * absence. Three statistics are joined: the mean of F sees broad effects, its maximum local ones,
 * and Ec those in the quiet directions. The smallest of their p-values is calibrated by the same
 * draws.
 */
public final class JoinedTest {
  private final double[] statistic;
  private final StepDown stepDown;
  private final double p;

  /** The weights are those of the points in the inner product. */
  public JoinedTest(
      Responses responses,
      Hypothesis hypothesis,
      double[] weights,
      Signs signs,
      Progress progress) {
    var model = new NullModel(responses, hypothesis);
    NullResiduals residuals = model.residuals();
    List<Hypothesis> tested = List.of(hypothesis);
    statistic = new Refit(residuals.sample(), tested).statistic();
    stepDown =
        new StepDown(
            new Refit(residuals.flipped(), tested),
            signs,
            statistic,
            weights,
            progress.part(0, 0.6));
    NullResiduals scores = residuals.whitened(weights, progress.part(0.6, 0.7));
    double[] ec = Totals.of(scores, hypothesis, signs, progress.part(0.7, 0.98)).ratios();
    double[] expected = model.expectedRatios(signs, progress.part(0.98, 1));
    double[] means = new double[expected.length];
    Lanes.divide(means, stepDown.means(), expected);
    Lanes.divide(ec, ec, expected);
    p = signs.p(Ranks.reachingJointly(means, stepDown.maxima(), ec));
  }

  /** The sample's statistic at each point, without any draws. */
  public static double[] statistic(Responses responses, Hypothesis hypothesis) {
    return new Refit(new NullModel(responses, hypothesis).residuals().sample(), List.of(hypothesis))
        .statistic();
  }

  /** F at each point; for channels, the Lawley–Hotelling trace times the error's df. */
  public double[] statistic() {
    return statistic;
  }

  public double p() {
    return p;
  }

  public double[] adjustedP() {
    return stepDown.adjustedP();
  }

  /** Exactly the points above it have an adjusted p ≤ α. Infinite if no p can be that small. */
  public double threshold(double alpha, Progress progress) {
    return stepDown.threshold(alpha, progress);
  }
}
