package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Sample;
import org.fdaconf.core.internal.factorial.FactorialModel.Planned;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.support.Limits;

/** The content of a {@link Comparison}. */
public record ComparisonFit(
    Grid grid,
    FactorialLayout layout,
    double level,
    Signs signs,
    List<EffectFit> effects,
    List<Comparison.CellMean> cellMeans,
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
    var design = new Arrangement(labels);
    Grid grid = sample.grid();

    long means = (long) design.units.size() * design.slots.cells() * grid.size();
    Limits.requireMemory((long) sample.count() * grid.size() + 5 * means);
    double[][] curves = sample.hold(() -> progress.report(0));
    var model = new FactorialModel(design, curves, grid.size(), progress.part(0, 0.02));
    List<Planned> planned = model.effects();
    var signs = new Signs(design.units.size(), draws);
    var analysis = new EffectAnalysis(model, grid, signs, draws, 1 - level, publisher);
    analysis.requireRoom(planned);
    List<EffectFit> effects = new ArrayList<>();
    Progress testing = progress.part(0.02, 0.98);
    for (Planned effect : planned) {
      double done = effects.size();
      effects.add(
          analysis.of(effect, testing.part(done / planned.size(), (done + 1) / planned.size())));
    }
    DesignFaults.requireVariation(effects);
    ResidualCheck residuals = ResidualCheck.of(model, grid, progress.part(0.98, 1));
    List<Note> notes = Cautions.of(design, grid, signs, level, effects);
    progress.report(1);
    return new ComparisonFit(
        grid, design.layout(), level, signs, effects, cellMeans(model), residuals, notes);
  }

  private static List<Comparison.CellMean> cellMeans(FactorialModel model) {
    Arrangement design = model.design;
    var all = new Crossing(design.factors);
    List<Comparison.CellMean> means = new ArrayList<>();
    for (int cell = 0; cell < all.cells(); cell++) {
      int whole = cell;
      int group = design.between.cellWith(factor -> all.level(factor, whole));
      int repeated = design.repeated.cellWith(factor -> all.level(factor, whole));
      List<String> levels =
          design.factors.stream().map(f -> f.levels().get(all.level(f, whole))).toList();
      for (int c = 0; c < design.channelCount(); c++) {
        int channel = c;
        List<double[]> curves =
            IntStream.range(0, design.units.size())
                .filter(subject -> model.subjects.units().get(subject).group() == group)
                .mapToObj(subject -> model.subjects.curve(subject, repeated, channel))
                .toList();
        means.add(
            new Comparison.CellMean(
                levels,
                design.channels.stream().skip(c).findFirst(),
                curves.size(),
                Subjects.mean(curves)));
      }
    }
    return means;
  }
}
