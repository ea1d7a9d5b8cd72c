package org.fdaconf.core.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JoinedTest;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Limits;

/**
 * Hands an estimate to {@link JoinedTest}. Its residuals plus (θ̂ − θ₀) w / ‖w‖², with w the
 * curves' weights in θ̂, are the curves less θ₀'s effect and less the other terms, which the test
 * ignores.
 */
public final class FlipTest {
  /** The copies of the curves that a test holds at once. */
  private static final int COPIES = 5;

  private final Fit fit;
  private final double[][] residuals;
  private final double[] weights;
  private final LinearModel model;
  private final boolean robust;
  private final Signs signs;

  /** For a fit that {@link Fit#canResample}. */
  public FlipTest(Fit fit, Draws draws) {
    this.fit = fit;
    KeptCurves kept = Objects.requireNonNull(fit.kept()).get();
    KeptCurves.Layout layout = kept.layout().orElseThrow();
    int[] order = layout.order();
    double[][] all = kept.residuals();
    residuals = Arrays.stream(order).mapToObj(i -> all[i]).toArray(double[][]::new);
    weights = inOrder(layout.weights(), order);
    model =
        new LinearModel(
            Arrays.stream(order).map(i -> layout.cells()[i]).toArray(),
            Arrays.stream(layout.covariates())
                .map(x -> inOrder(x, order))
                .toArray(double[][]::new));
    robust = kept.samples().size() == model.cellCount();
    signs = new Signs(order.length, draws);
  }

  public Signs signs() {
    return signs;
  }

  public TestResult test(double[] nullCurve, Progress progress) {
    Limits.requireMemory((long) COPIES * residuals.length * nullCurve.length);
    double[] direction = Vectors.times(1 / Vectors.dot(weights, weights), weights);
    double reach = Vectors.largest(direction);
    double[] standardError = fit.spectrum().standardError();
    double[][] columns = new double[nullCurve.length][];
    double[] magnitudes = new double[nullCurve.length];
    for (int t = 0; t < columns.length; t++) {
      columns[t] = Vectors.times(fit.centre()[t] - nullCurve[t], direction);
      if (standardError[t] > 0) {
        for (int i = 0; i < residuals.length; i++) {
          columns[t][i] += residuals[i][t];
        }
      } else {
        magnitudes[t] = reach * Math.abs(fit.centre()[t]);
      }
    }
    var responses = new Responses(model, 1, 1, columns, magnitudes);
    var hypothesis = Hypothesis.of(responses, List.of(model.coordinates(weights)), robust);
    var test = new JoinedTest(responses, hypothesis, fit.grid().weights(), signs, progress);
    return new TestResult(Vectors.largest(test.statistic()), Math.log10(test.p()), 0);
  }

  private static double[] inOrder(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
  }
}
