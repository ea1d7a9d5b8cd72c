package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.result.PointCells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.jspecify.annotations.Nullable;

/** The tables of Compare Curves, in the order of its ports. */
public enum ComparisonTables {
  EFFECTS(
      ComparisonTables::effect,
      Column.number("p"),
      Column.bool("Significant"),
      Column.number("Holm p"),
      Column.number("Benjamini-Hochberg p"),
      Column.number("Monte Carlo error"),
      Column.integer("Effect df"),
      Column.integer("Error df"),
      Column.number("Largest statistic"),
      Column.number("Threshold"),
      Column.integer("Intervals"),
      Column.number("Largest effect size"),
      Column.integer("Subjects"),
      Column.text("Sentence"),
      Column.text("Verdict"),
      Column.text("Calibration")),
  INTERVALS(
      ComparisonTables::intervals,
      Column.number("From"),
      Column.number("To"),
      Column.number("Largest statistic"),
      Column.number("Largest at"),
      Column.number("From 2"),
      Column.number("To 2"),
      Column.number("Largest at 2")),
  STATISTICS(
      ComparisonTables::statistics,
      Column.number(BandTable.POSITION),
      Column.number("Statistic"),
      Column.number("Threshold"),
      Column.number("Adjusted p"),
      Column.number("Effect size"),
      Column.text(BandTable.LABEL),
      Column.number(BandTable.POSITION_2),
      Column.integer("Subjects")),
  BANDS(
      finding -> bands(finding, Effect::contrasts),
      Stream.concat(
              BandTable.COLUMNS.stream(),
              Stream.of(
                  Column.text("Channel"),
                  Column.number("p"),
                  Column.number("Standardised effect"),
                  Column.text("Standardised as")))
          .toArray(Column[]::new));

  private static final String EFFECT = "Effect";

  @SuppressWarnings("ImmutableEnumChecker") // Method references, and an unmodifiable list.
  private final Function<Finding, List<Rows>> rows;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Column> own;

  ComparisonTables(Function<Finding, List<Rows>> rows, Column... own) {
    this.rows = rows;
    this.own = List.of(own);
  }

  /** They never vary, but for the column of the parts in front. */
  public List<Column> columns(Roles study) {
    List<Column> columns = new ArrayList<>();
    if (!study.by().isEmpty()) {
      columns.add(Column.text(ByGroup.BY));
    }
    columns.add(Column.text(EFFECT));
    columns.addAll(own);
    return columns;
  }

  public Table of(StudyResult result) {
    return of(result, rows);
  }

  /** As {@link #BANDS}, for other contrasts of each effect than the released ones. */
  public static Table bands(StudyResult result, Function<Effect, List<Contrast>> family) {
    return BANDS.of(result, finding -> bands(finding, family));
  }

  /** "g" or "r". */
  public static String symbol(Contrast.Scale scale) {
    return scale == Contrast.Scale.HEDGES_G ? "g" : "r";
  }

  private Table of(StudyResult result, Function<Finding, List<Rows>> blocks) {
    return result
        .parts()
        .table(
            part ->
                Tables.stacked(part.effects().stream().map(f -> of(f, blocks.apply(f))).toList()));
  }

  private Table of(Finding finding, List<Rows> filled) {
    List<Table> blocks =
        Stream.concat(Stream.of(Rows.NONE), filled.stream())
            .<Table>map(
                block -> new ComputedTable(own, block.count(), i -> block.cells().apply((int) i)))
            .toList();
    return Tables.labelled(Tables.stacked(blocks), EFFECT, finding.effect().name());
  }

  private record Rows(int count, IntFunction<@Nullable Object[]> cells) {
    static final Rows NONE = new Rows(0, row -> ComputedTable.row());
  }

  private static List<Rows> effect(Finding finding) {
    Effect effect = finding.effect();
    return List.of(
        new Rows(
            1,
            row ->
                ComputedTable.row(
                    effect.p(),
                    finding.isSignificant(),
                    finding.adjusted().holm(),
                    finding.adjusted().benjaminiHochberg(),
                    effect.monteCarloError(),
                    (long) effect.effectDegreesOfFreedom(),
                    (long) effect.errorDegreesOfFreedom(),
                    finite(Finding.largest(effect.statistic())),
                    finite(effect.threshold()),
                    (long) effect.intervals().size(),
                    finite(finding.largestEffectSize()),
                    (long) finding.comparison().layout().subjects(),
                    new EffectWords(finding).whetherAndWhere(),
                    finding.conclusion(),
                    effect.calibration().symbol())));
  }

  private static List<Rows> intervals(Finding finding) {
    List<Exclusion> intervals = finding.effect().intervals();
    return List.of(
        new Rows(
            intervals.size(),
            row -> {
              Exclusion interval = intervals.get(row);
              Optional<Extent> second = interval.extents().stream().skip(1).findFirst();
              return ComputedTable.row(
                  interval.from(),
                  interval.to(),
                  interval.largestDifference(),
                  interval.largestAt(),
                  second.map(Extent::from).orElse(null),
                  second.map(Extent::to).orElse(null),
                  second.map(Extent::largestAt).orElse(null));
            }));
  }

  private static List<Rows> statistics(Finding finding) {
    Grid grid = finding.comparison().grid();
    Effect effect = finding.effect();
    double[] statistic = effect.statistic();
    double[] adjustedP = effect.adjustedP();
    double[] effectSize = effect.effectSize();
    int[] observed = finding.comparison().observed();
    return List.of(
        new Rows(
            grid.size(),
            point ->
                ComputedTable.row(
                    grid.position(point, 0),
                    finite(statistic[point]),
                    finite(effect.threshold()),
                    finite(adjustedP[point]),
                    finite(effectSize[point]),
                    PointCells.label(grid, point),
                    PointCells.secondPosition(grid, point),
                    (long) observed[point])));
  }

  private static List<Rows> bands(Finding finding, Function<Effect, List<Contrast>> family) {
    return family.apply(finding.effect()).stream()
        .map(contrast -> band(finding, contrast))
        .toList();
  }

  private static Rows band(Finding finding, Contrast contrast) {
    Grid grid = finding.comparison().grid();
    String label = finding.label(contrast);
    double[] estimate = contrast.estimate();
    double[] standardError = contrast.standardError();
    double[] lower = contrast.lower();
    double[] upper = contrast.upper();
    double[] standardised = contrast.effectSize();
    return new Rows(
        grid.size(),
        point ->
            ComputedTable.row(
                label,
                BandType.BT.symbol(),
                finding.comparison().level(),
                grid.position(point, 0),
                finite(estimate[point]),
                finite(standardError[point]),
                finite(lower[point]),
                finite(upper[point]),
                PointCells.label(grid, point),
                grid.axes().get(0).name(),
                PointCells.secondPosition(grid, point),
                grid.isSurface() ? grid.axes().get(1).name() : null,
                contrast.channel().orElse(null),
                contrast.p(),
                finite(standardised[point]),
                symbol(contrast.scale())));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }
}
