package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.TidyTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** Turns any layout into a curve table: the curves are read, and pass through the stages. */
public final class PrepareCurves {
  public static final String CURVE = "Curve";
  public static final String GROUP = "Group";

  private PrepareCurves() {}

  /**
   * Each part validates itself.
   *
   * @param period a full turn, if the values are angles that are to be unwrapped
   * @param keepsAll a curve that would be dropped stays, with its gaps; it has no values at all if
   *     it is too short to be placed, or would have to be smoothed. A long table's curves keep
   *     their order
   * @param further stages after all others, which see the curves on their common grid
   */
  public record Settings(
      Source source,
      Regridding regridding,
      MissingValues missing,
      GapRules gaps,
      Smoothing smoothing,
      OptionalDouble period,
      boolean keepsAll,
      List<Stage> further) {
    public static final Settings DEFAULTS = of(Source.DEFAULTS);

    public Settings {
      if (!(period.orElse(1) > 0) || Double.isInfinite(period.orElse(1))) {
        throw new InvalidInputException(
            "The angles' period cannot be %s. Give a full turn, such as 360 or 6.283185307."
                .formatted(Text.number(period.orElse(1))));
      }
    }

    boolean fillsGaps() {
      return missing == MissingValues.INTERPOLATE || gaps.longest().isPresent();
    }

    boolean keepsGaps() {
      return missing == MissingValues.KEEP;
    }

    public Settings with(Source newSource) {
      return new Settings(
          newSource, regridding, missing, gaps, smoothing, period, keepsAll, further);
    }

    public Settings keepingAll() {
      return new Settings(source, regridding, missing, gaps, smoothing, period, true, further);
    }

    public Settings withPeriod(OptionalDouble newPeriod) {
      return new Settings(
          source, regridding, missing, gaps, smoothing, newPeriod, keepsAll, further);
    }

    public static Settings of(Source source) {
      return new Settings(
          source,
          Regridding.DEFAULTS,
          MissingValues.DROP,
          GapRules.NONE,
          Smoothing.DEFAULTS,
          OptionalDouble.empty(),
          false,
          List.of());
    }

    public Settings then(List<? extends Stage> stages) {
      return new Settings(
          source, regridding, missing, gaps, smoothing, period, keepsAll, List.copyOf(stages));
    }

    public Settings with(Regridding newRegridding) {
      return new Settings(
          source, newRegridding, missing, gaps, smoothing, period, keepsAll, further);
    }

    public Settings with(MissingValues newMissing) {
      return new Settings(
          source, regridding, newMissing, gaps, smoothing, period, keepsAll, further);
    }

    public Settings with(GapRules newGaps) {
      return new Settings(
          source, regridding, missing, newGaps, smoothing, period, keepsAll, further);
    }

    public Settings with(Smoothing newSmoothing) {
      return new Settings(
          source, regridding, missing, gaps, newSmoothing, period, keepsAll, further);
    }
  }

  /**
   * The two output tables.
   *
   * @param curves the carried columns, then one column for each grid point
   * @param pointColumns the names of the latter
   * @param changes a row for each thing that happened to a curve
   * @param named the curves once more, with their names as row keys: for later steps' messages
   */
  public record Result(
      Table curves, List<String> pointColumns, Table changes, List<Note> notes, Table named) {
    public Result(Table curves, List<String> pointColumns, Table changes, List<Note> notes) {
      this(curves, pointColumns, changes, notes, curves);
    }
  }

  public static List<Column> changeColumns() {
    return List.of(Column.text(CURVE), Column.text("Action"), Column.text("Reason"));
  }

  /**
   * Checks the settings against the input's columns.
   *
   * @return the curve table's columns; empty where they depend on the data
   */
  public static Optional<List<Column>> curveColumns(List<Column> input, Settings settings) {
    Source source = settings.source();
    switch (source.layout()) {
      case LONG -> LongLayout.check(input, source);
      case COLUMNS -> CurveColumnPick.check(input, source);
      case LISTS -> RowLayouts.listColumn(input, source);
      case ROWS -> {
        CurveColumns points = CurveColumns.of(input, source.curveColumns(), Set.of());
        List<Column> carried = RowLayouts.columns(input, RowLayouts.carried(input, points.names()));
        return CommonGrid.known(points.grid(), settings.regridding())
            .map(grid -> Batch.columns(carried, GridNames.columnNames(grid), new Notes()));
      }
    }
    return Optional.empty();
  }

  public static Result run(Table input, Settings settings, Progress progress) {
    Notes notes = new Notes();
    RawCurves raw = read(input, settings, notes, progress.part(0, 0.5));
    return finish(new Batch(raw, settings, notes), input.history(), progress.part(0.5, 1));
  }

  static Result finish(Batch batch, History before, Progress progress) {
    if (batch.curves().isEmpty()) {
      throw new InvalidInputException(
          "The table has no rows with values. Check what comes before.");
    }
    Angles angles = new Angles(batch);
    List<Stage> stages = new ArrayList<>();
    stages.add(batch.settings.gaps()::pad);
    stages.add(angles::unwrapAlong);
    stages.add(Placing::apply);
    stages.add(CommonGrid::apply);
    stages.add(OntoGrid::apply);
    stages.add(angles::unwrapBetween);
    stages.add(Splines::apply);
    stages.addAll(batch.settings.further());
    for (int i = 0; i < stages.size(); i++) {
      Progress share = progress.part((double) i / stages.size(), (i + 1.0) / stages.size());
      stages.get(i).apply(batch, share);
    }
    return batch.result(before);
  }

  private static RawCurves read(Table input, Settings settings, Notes notes, Progress progress) {
    Source source = settings.source();
    LayoutRules rules = source.rules();
    return switch (source.layout()) {
      case ROWS -> RowLayouts.readChecked(input, source, notes, progress);
      case LISTS -> RowLayouts.readLists(input, source, progress);
      case LONG -> {
        LongLayout.requireSize(input.rowCount());
        Table tidy = TidyTable.withoutUnits(input, source.valueColumn(), notes);
        yield LongLayout.read(tidy, source, !settings.keepsAll(), notes, progress);
      }
      case COLUMNS -> {
        List<Timeline> axes = Arguments.newAxes();
        Limits.requirePoints(input.rowCount());
        Table tidy = TidyTable.of(input, rules.labelRows(), rules.keepAll(), notes);
        RawCurves raw = ColumnLayout.read(tidy, source, axes, notes, progress);
        int count = Math.max(Arguments.names(source).size(), 1);
        yield Arguments.finish(raw.carried(), raw.curves(), axes.subList(0, count));
      }
    };
  }
}
