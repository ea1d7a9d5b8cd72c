package org.fdaconf.core.internal.region;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JoinedTest;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.internal.guard.Verdict;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.SeenModel;
import org.fdaconf.core.linalg.Vectors;

/**
 * Hands an estimate to {@link JoinedTest}. Its residuals plus (θ̂ − θ₀) w / ‖w‖², with w the
 * curves' weights in θ̂, are the curves less θ₀'s effect and less the other terms, which the test
 * ignores.
 */
public final class FlipTest {
  private final Fit fit;
  private final KeptModel kept;
  private final Guard guard;
  private final Signs signs;
  private final Draws draws;

  /** The points at which the same curves were seen; for complete curves, all. */
  private final Map<SeenModel, List<Integer>> patterns = new LinkedHashMap<>();

  /** For a fit that {@link Fit#canResample}. */
  public FlipTest(Fit fit, RegionOptions options) {
    this.fit = fit;
    draws = options.randomDraws();
    kept = KeptModel.of(fit);
    guard = kept.guardOfTest(options.resampling(), draws);
    signs = new Signs(kept.residuals().subjects(), draws);
    IntFunction<Optional<SeenModel>> models = SeenModel.atColumns(kept.residuals());
    for (int t = 0; t < fit.centre().length; t++) {
      patterns.computeIfAbsent(models.apply(t).orElseThrow(), key -> new ArrayList<>()).add(t);
    }
  }

  public Signs signs() {
    return signs;
  }

  /** A guarded p may come from the bootstrap, which never takes all its patterns. */
  public double error(double p) {
    return (calibration() == Calibration.SKEW ? Signs.random(draws) : signs).error(p);
  }

  public Calibration calibration() {
    return guard.calibration();
  }

  public TestResult test(double[] nullCurve, Progress progress) {
    List<Piece> pieces = new ArrayList<>();
    List<Hypothesis> hypotheses = new ArrayList<>();
    patterns.forEach(
        (seen, points) -> {
          double[] contrast = seen.contrast(kept.contrast()).orElseThrow();
          int[] own = points.stream().mapToInt(Integer::intValue).toArray();
          pieces.add(new Piece(own, responses(seen, own, contrast, nullCurve), List.of()));
          hypotheses.add(Hypothesis.of(seen.design(), List.of(contrast), guard.robust()));
        });
    double[] weights = fit.grid().weights();
    var test = new JoinedTest(pieces, hypotheses, weights, signs, progress.part(0, 0.6));
    double[] statistic = test.statistic();
    // Only p is wanted, so no threshold is sought.
    var flips = new Verdict(test.p(), 0, test.adjustedP(), Double.POSITIVE_INFINITY);
    double p = guard.test(flips, statistic, weights, 0, progress.part(0.6, 1)).p();
    progress.report(1);
    return new TestResult(Vectors.largest(statistic), Math.log10(p), 0);
  }

  private Responses responses(SeenModel seen, int[] points, double[] contrast, double[] nullCurve) {
    Responses design = seen.design();
    double[] weights = design.model().values(contrast);
    double[] direction = Vectors.times(1 / Vectors.dot(weights, weights), weights);
    double reach = Vectors.largest(direction);
    double[][] columns = new double[points.length][];
    double[] magnitudes = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      int t = points[i];
      columns[i] = seen.pick(kept.residuals().columns()[t]);
      Vectors.add(columns[i], fit.centre()[t] - nullCurve[t], direction);
      magnitudes[i] = fit.spectrum().standardError()[t] > 0 ? 0 : reach * Math.abs(fit.centre()[t]);
    }
    return new Responses(design.model(), design.units(), 1, columns, magnitudes);
  }
}
