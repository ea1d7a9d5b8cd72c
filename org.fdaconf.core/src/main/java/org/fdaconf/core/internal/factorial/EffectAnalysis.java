package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.factorial.ContrastFamily.Wanted;
import org.fdaconf.core.internal.factorial.FactorialModel.Planned;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JoinedTest;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.Verdict;
import org.fdaconf.core.internal.model.Responses;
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
  /** Checks the size of each effect's Gram matrix and of all bands before any draw. */
  void requireRoom(List<Planned> effects) {
    long columns = (long) model.design.channelCount() * grid.size();
    double bands = 0;
    for (Planned effect : effects) {
      Limits.requireEstimable((long) model.design.units.size() * effect.sums().size(), columns);
      bands += effect.contrastCount();
    }
    Limits.requireMemory((long) (4 * bands * columns), 12L * signs.count());
  }

  EffectFit of(Planned effect, Progress progress) {
    Stratum stratum = model.stratum(effect.sums());
    Responses responses = stratum.responses();
    Labels labels = model.design.labels;
    var guard =
        new Guard(
            responses,
            effect.contrasts(),
            effect.slope(),
            new Guard.Settings(labels.resampling, labels.robust, draws));
    boolean robust = guard.robust();
    Hypothesis hypothesis = Hypothesis.of(responses, effect.contrasts(), robust);
    var test = new JoinedTest(responses, hypothesis, grid.weights(), signs, progress.part(0, 0.38));
    double[] statistic = test.statistic();
    double flipped = test.threshold(alpha, progress.part(0.38, 0.4));
    Verdict verdict =
        guard.test(
            new Verdict(test.p(), signs.error(test.p()), test.adjustedP(), flipped),
            statistic,
            grid.weights(),
            alpha,
            progress.part(0.4, 0.6));
    double threshold = verdict.threshold();
    double[] classical =
        robust
            ? JoinedTest.statistic(responses, Hypothesis.of(responses, effect.contrasts(), false))
            : statistic;
    double[] excess = Arrays.stream(statistic).map(value -> value - threshold).toArray();
    double[] unbounded = new double[statistic.length];
    Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
    ContrastFamily family = contrasts(effect, stratum, guard, progress.part(0.6, 0.8));
    return new EffectFit(
        effect.name(),
        effect.slope() ? List.of() : effect.term().names(),
        effect.slope(),
        effect.contrasts().size(),
        stratum.model().degreesOfFreedom(),
        verdict.p(),
        verdict.error(),
        statistic,
        threshold,
        verdict.adjustedP(),
        partialEtaSquared(classical, effect.contrasts().size(), responses),
        Exclusions.find(grid, excess, unbounded, statistic, new double[statistic.length]),
        family.finish(verdict, alpha, progress.part(0.8, 1)),
        family.findings());
  }

  /** U / (1 + U), with U the Lawley–Hotelling trace over the number of its roots. */
  private static double[] partialEtaSquared(double[] classical, int df, Responses responses) {
    double factor = responses.channels() == 1 ? df : 1.0 / Math.min(df, responses.channels());
    int errorDf = responses.model().degreesOfFreedom();
    return Arrays.stream(classical)
        .map(value -> factor * value / (factor * value + errorDf))
        .toArray();
  }

  private ContrastFamily contrasts(Planned effect, Stratum own, Guard guard, Progress progress) {
    var family =
        new ContrastFamily(
            model.design,
            grid,
            signs,
            guard,
            effect.contrastCount() * model.design.channelCount(),
            publisher);
    if (effect.slope()) {
      family.add(own, () -> model.stratum(effect.sums()), effect.slopes(), progress);
      return family;
    }
    List<Term.Pair> pairs = effect.term().pairs(model.design);
    Map<List<Double>, List<Integer>> bySum = new LinkedHashMap<>();
    for (int place = 0; place < pairs.size(); place++) {
      List<Double> sum = Arrays.stream(pairs.get(place).cellWeights()).boxed().toList();
      bySum.computeIfAbsent(sum, key -> new ArrayList<>()).add(place);
    }
    double done = 0;
    for (List<Integer> places : bySum.values()) {
      double[] sum = pairs.get(places.get(0)).cellWeights();
      Supplier<Stratum> maker = () -> model.stratum(List.of(sum));
      Stratum stratum = Arrays.equals(sum, effect.sums().get(0)) ? own : maker.get();
      List<Wanted> wanted =
          places.stream()
              .map(
                  i ->
                      new Wanted(
                          i, pairs.get(i).name(), stratum.contrast(pairs.get(i).groupWeights(), 0)))
              .toList();
      family.add(
          stratum, maker, wanted, progress.part(done / bySum.size(), (done + 1) / bySum.size()));
      done++;
    }
    return family;
  }
}
