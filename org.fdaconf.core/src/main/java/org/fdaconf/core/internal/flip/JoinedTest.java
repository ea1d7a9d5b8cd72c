package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.linalg.WorkMeter;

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
    var residuals = NullResiduals.of(responses, hypothesis);
    List<Hypothesis> tested = List.of(hypothesis);
    statistic = new Refit(residuals.sample(), tested).statistic();
    stepDown =
        new StepDown(
            new Refit(residuals.flipped(), tested),
            signs,
            statistic,
            weights,
            progress.part(0, 0.6));
    double[] ec =
        ec(
            residuals.whitened(weights, progress.part(0.6, 0.7)),
            tested,
            signs,
            progress.part(0.7, 1));
    p = signs.p(Ranks.reachingJointly(stepDown.means(), stepDown.maxima(), ec));
  }

  /** The sample's statistic at each point, without any draws. */
  public static double[] statistic(Responses responses, Hypothesis hypothesis) {
    return new Refit(NullResiduals.of(responses, hypothesis).sample(), List.of(hypothesis))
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

  /** The scores' numerators over their denominators: of each draw, and last of the sample. */
  private static double[] ec(
      NullResiduals scores, List<Hypothesis> tested, Signs signs, Progress progress) {
    double[] above = new double[signs.count() + 1];
    double[] below = new double[signs.count() + 1];
    new Refit(scores.sample(), tested)
        .unflipped(
            (hypothesis, score, numerator, denominator) -> {
              above[signs.count()] += numerator[0];
              below[signs.count()] += denominator[0];
            });
    var refit = new Refit(scores.flipped(), tested);
    var meter = new WorkMeter(progress, (double) signs.count() * scores.flipped().points());
    signs.forEachBatch(
        refit.operations(),
        (first, batch) -> {
          double[][] sums = new double[2][batch[0].length];
          var ticks = new Ticks(meter, batch[0].length);
          refit.run(
              batch,
              (hypothesis, score, numerators, denominators) -> {
                Vectors.add(sums[0], 1, numerators);
                Vectors.add(sums[1], 1, denominators);
                ticks.tick();
              });
          System.arraycopy(sums[0], 0, above, first, sums[0].length);
          System.arraycopy(sums[1], 0, below, first, sums[1].length);
        });
    Arrays.setAll(above, draw -> below[draw] > 0 ? above[draw] / below[draw] : 0);
    return above;
  }
}
