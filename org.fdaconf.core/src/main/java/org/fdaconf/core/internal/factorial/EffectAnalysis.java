package org.fdaconf.core.internal.factorial;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Sample;
import org.fdaconf.core.internal.factorial.Planned.Fitted;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JoinedTest;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.Verdict;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.support.Exclusions;
import org.fdaconf.core.support.Limits;

/** Of one effect: whether, where, between which levels, and how much. */
record EffectAnalysis(
    FactorialModel model,
    Grid grid,
    Signs signs,
    Draws draws,
    double alpha,
    Function<Fit, Estimate> publisher) {
  static EffectAnalysis of(
      Labels labels,
      Sample sample,
      double level,
      Draws draws,
      Function<Fit, Estimate> publisher,
      Progress progress) {
    var design = new Arrangement(labels);
    Grid grid = sample.grid();
    long means = (long) design.units.size() * design.slots.cells() * grid.size();
    Limits.requireMemory((long) sample.count() * grid.size() + 5 * means);
    var model =
        new FactorialModel(design, sample.hold(() -> progress.report(0)), grid.size(), progress);
    var analysis =
        new EffectAnalysis(
            model, grid, new Signs(design.independentCount(), draws), draws, 1 - level, publisher);
    analysis.requireRoom(model.effects);
    return analysis;
  }

  /** Checks the size of each effect's Gram matrix and of all bands before any draw. */
  private void requireRoom(List<Planned> effects) {
    long columns = (long) model.design.channelCount() * grid.size();
    double bands = 0;
    for (Planned effect : effects) {
      Limits.requireEstimable(effect.rows(), columns);
      bands += Planned.count(effect.contrasts()) + Planned.count(effect.products());
    }
    Limits.requireMemory((long) (5 * bands * columns), 12L * signs.count());
  }

  /** Whether and where an effect shows. */
  private record Tested(Guard guard, Verdict verdict, double[] statistic) {}

  /** The error's degrees of freedom are those of the fullest piece. */
  private record Size(int effectDf, int errorDf, double[] partialEtaSquared) {}

  /** Without the contrasts and sizes. */
  double p(Planned effect, Progress progress) {
    return test(effect, effect.tested().apply(progress.part(0, 0.05)), progress.part(0.05, 1))
        .verdict
        .p();
  }

  EffectFit of(Planned effect, Progress progress) {
    Fitted fitted = effect.tested().apply(progress.part(0, 0.02));
    Tested test = test(effect, fitted, progress.part(0.02, 0.6));
    Size size = size(fitted.pieces());
    Verdict verdict = test.verdict;
    Progress first = progress.part(0.6, effect.products().isEmpty() ? 1 : 0.85);
    var family =
        new ContrastFamily(
            model, grid, signs, test.guard, publisher, effect.contrasts(), first.part(0, 0.6));
    List<ContrastFit> contrasts = family.finish(verdict, alpha, first.part(0.6, 1));
    List<ContrastFit> products =
        effect.products().isEmpty()
            ? List.of()
            : new ContrastFamily(
                    model,
                    grid,
                    signs,
                    test.guard,
                    publisher,
                    effect.products(),
                    progress.part(0.85, 0.95))
                .finish(verdict, alpha, progress.part(0.95, 1));
    double[] excess =
        Arrays.stream(test.statistic).map(value -> value - verdict.threshold()).toArray();
    double[] unbounded = new double[grid.size()];
    Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
    return new EffectFit(
        effect.name(),
        effect.factors(),
        effect.covariate(),
        size.effectDf,
        size.errorDf,
        verdict.p(),
        verdict.error(),
        test.statistic,
        verdict.threshold(),
        verdict.adjustedP(),
        size.partialEtaSquared,
        Exclusions.find(grid, excess, unbounded, test.statistic, new double[grid.size()]),
        contrasts,
        products,
        family.findings());
  }

  private Tested test(Planned effect, Fitted fitted, Progress progress) {
    Labels labels = model.design.labels;
    Piece working = fitted.working().get(0).get();
    var guard =
        new Guard(
            working.responses(),
            working.contrasts(),
            effect.covariate().isPresent() && working.responses().model().covariateCount() > 0,
            new Guard.Settings(labels.resampling, labels.robust, draws));
    List<Hypothesis> hypotheses =
        fitted.pieces().stream()
            .map(p -> Hypothesis.of(p.responses(), p.contrasts(), guard.robust()))
            .toList();
    var test =
        new JoinedTest(fitted.pieces(), hypotheses, grid.weights(), signs, progress.part(0, 0.63));
    double threshold = test.threshold(alpha, progress.part(0.63, 0.67));
    var flips = new Verdict(test.p(), signs.error(test.p()), test.adjustedP(), threshold);
    double[] statistic = test.statistic();
    return new Tested(
        guard,
        guard.test(flips, statistic, grid.weights(), alpha, progress.part(0.67, 1)),
        statistic);
  }

  private Size size(List<Piece> pieces) {
    int effectDf = pieces.get(0).contrasts().size();
    double[] shares = new double[grid.size()];
    Arrays.fill(shares, Double.NaN);
    double errorDf = 0;
    for (Piece piece : pieces) {
      Hypothesis classical = Hypothesis.of(piece.responses(), piece.contrasts(), false);
      double[] f = JoinedTest.statistic(piece.responses(), classical);
      for (int i = 0; i < f.length; i++) {
        shares[piece.points()[i]] = partialEtaSquared(f[i], effectDf, classical.errorDf());
      }
      errorDf = Math.max(errorDf, classical.errorDf());
    }
    return new Size(effectDf, (int) Math.round(errorDf), shares);
  }

  /** U / (1 + U), with U the Lawley–Hotelling trace over the number of its roots. */
  private double partialEtaSquared(double classical, int df, double errorDf) {
    int channels = model.design.channelCount();
    double factor = channels == 1 ? df : 1.0 / Math.min(df, channels);
    return factor * classical / (factor * classical + errorDf);
  }
}
