package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Sample;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.note.Note;

/** The content of a {@link Comparison}. */
public record ComparisonFit(
    Grid grid,
    FactorialLayout layout,
    double level,
    Signs signs,
    List<EffectFit> effects,
    List<Comparison.CellMean> cellMeans,
    int[] observed,
    ResidualCheck residuals,
    List<Note> notes) {

  /** The publisher turns a fit into the API's estimate, which only the API's package can. */
  public static ComparisonFit of(
      Labels labels,
      Sample sample,
      double level,
      Draws draws,
      Function<Fit, Estimate> publisher,
      Progress progress) {
    EffectAnalysis analysis =
        EffectAnalysis.of(labels, sample, level, draws, publisher, progress.part(0, 0.02));
    FactorialModel model = analysis.model();
    Grid grid = sample.grid();
    Signs signs = analysis.signs();
    List<Planned> planned = model.effects;
    List<EffectFit> effects = new ArrayList<>();
    Progress testing = progress.part(0.02, 0.98);
    for (Planned effect : planned) {
      double done = effects.size();
      effects.add(
          analysis.of(effect, testing.part(done / planned.size(), (done + 1) / planned.size())));
    }
    DesignFaults.requireVariation(effects);
    ResidualCheck residuals = ResidualCheck.of(model, grid, progress.part(0.98, 1));
    List<Note> notes = Cautions.of(model, grid, signs, level, effects);
    progress.report(1);
    return new ComparisonFit(
        grid,
        model.layout(),
        level,
        signs,
        effects,
        model.means.list(),
        model.subjects.observed(),
        residuals,
        notes);
  }

  /** Each effect's p alone. */
  public static double[] pValues(
      Labels labels,
      Sample sample,
      Draws draws,
      IntPredicate wanted,
      Function<Fit, Estimate> publisher,
      Progress progress) {
    var analysis =
        EffectAnalysis.of(
            labels, sample, RegionOptions.DEFAULT_LEVEL, draws, publisher, progress.part(0, 0));
    List<Planned> planned = analysis.model().effects;
    double count = planned.size();
    return IntStream.range(0, planned.size())
        .mapToDouble(
            i ->
                wanted.test(i)
                    ? analysis.p(planned.get(i), progress.part(i / count, (i + 1) / count))
                    : Double.NaN)
        .toArray();
  }
}
