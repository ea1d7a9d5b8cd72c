package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.layout.TidyTable;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.smoothing.Smoother;
import org.fdaconf.core.smoothing.SplineSmoother;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Turns any layout into a curve table: read, unwrap, align, deal with gaps, smooth, in that order.
 */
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
   */
  public record Settings(
      Source source,
      Alignment alignment,
      MissingValues missing,
      Smoothing smoothing,
      OptionalDouble period,
      boolean keepsAll) {
    public static final Settings DEFAULTS = of(Source.DEFAULTS);

    public Settings {
      if (!(period.orElse(1) > 0) || Double.isInfinite(period.orElse(1))) {
        throw new InvalidInputException(
            "The angles' period cannot be %s. Give a full turn, such as 360 or 6.283185307."
                .formatted(Text.number(period.orElse(1))));
      }
    }

    public Settings(
        Source source, Alignment alignment, MissingValues missing, Smoothing smoothing) {
      this(source, alignment, missing, smoothing, OptionalDouble.empty(), false);
    }

    public Settings with(Source newSource) {
      return new Settings(newSource, alignment, missing, smoothing, period, keepsAll);
    }

    public Settings keepingAll() {
      return new Settings(source, alignment, missing, smoothing, period, true);
    }

    public Settings withPeriod(OptionalDouble newPeriod) {
      return new Settings(source, alignment, missing, smoothing, newPeriod, keepsAll);
    }

    public static Settings of(Source source) {
      return new Settings(source, Alignment.DEFAULTS, MissingValues.DROP, Smoothing.DEFAULTS);
    }

    public Settings with(Alignment newAlignment) {
      return new Settings(source, newAlignment, missing, smoothing, period, keepsAll);
    }

    public Settings with(MissingValues newMissing) {
      return new Settings(source, alignment, newMissing, smoothing, period, keepsAll);
    }

    public Settings with(Smoothing newSmoothing) {
      return new Settings(source, alignment, missing, newSmoothing, period, keepsAll);
    }
  }

  /**
   * The two output tables.
   *
   * @param curves the carried columns, then one column for each grid point
   * @param pointColumns the names of the latter
   * @param changes a row for each thing that happened to a curve
   */
  public record Result(
      Table curves, List<String> pointColumns, Table changes, List<String> warnings) {}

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
        return knownGrid(points.grid(), settings.alignment())
            .map(grid -> Shape.of(carried, grid, new ArrayList<>()).columns());
      }
    }
    return Optional.empty();
  }

  public static Result run(Table input, Settings settings, Progress progress) {
    List<String> warnings = new ArrayList<>();
    RawCurves raw = read(input, settings, warnings, progress.part(0, 0.6));
    return finish(raw, settings, warnings, progress.part(0.6, 1));
  }

  static Result finish(RawCurves raw, Settings settings, List<String> warnings, Progress progress) {
    if (raw.curves().isEmpty()) {
      throw new InvalidInputException(
          "The table has no rows with values. Check what comes before.");
    }
    Changes changes = new Changes();
    boolean signed = false;
    if (settings.period().isPresent()) {
      signed = raw.curves().stream().anyMatch(curve -> Series.extent(curve.values()).getMin() < 0);
      raw.curves().forEach(curve -> Angles.unwrapAlong(curve, settings.period().orElseThrow()));
    } else {
      Angles.warnOfWraps(raw.curves().stream().map(RawCurve::values).toList(), warnings);
    }
    Aligner.Aligned aligned =
        new Aligner(settings, changes).align(raw, warnings, progress.part(0, 0.25));
    if (settings.period().isPresent()) {
      List<double[]> values = aligned.curves().stream().map(RawCurve::values).toList();
      Angles.unwrapBetween(values, settings.period().orElseThrow(), signed);
    }
    changes.report(warnings);
    if (settings.smoothing().method() == Smoothing.Method.B_SPLINES) {
      List<Window> windows = settings.alignment().windows();
      for (int w = 0; w < windows.size(); w++) {
        Progress share =
            progress.part(0.25, 1).part((double) w / windows.size(), (w + 1.0) / windows.size());
        Window window = windows.size() == 1 ? Window.ALL : windows.get(w);
        smooth(aligned, window, settings.smoothing(), changes, warnings, share);
      }
    }
    int unit =
        settings.smoothing().method() == Smoothing.Method.NONE
            ? -1
            : Table.find(raw.carried(), ValueUnit.COLUMN);
    for (RawCurve curve : aligned.curves()) {
      if (unit >= 0 && curve.cells()[unit] instanceof String given) {
        curve.cells()[unit] =
            ValueUnit.ofDerivative(
                given, settings.smoothing().derivative(), aligned.grid().axes().get(0).name());
      }
    }
    Shape shape = Shape.of(raw.carried(), aligned.grid(), warnings);
    List<RawCurve> curves = aligned.curves();
    Table table =
        new CurveTable(shape.columns(), curves.size(), row -> shape.row(curves.get((int) row)));
    return new Result(table, shape.pointColumns(), changes.table(), List.copyOf(warnings));
  }

  private static RawCurves read(
      Table input, Settings settings, List<String> warnings, Progress progress) {
    Source source = settings.source();
    LayoutRules rules = source.rules();
    return switch (source.layout()) {
      case ROWS -> RowLayouts.readChecked(input, source, warnings, progress);
      case LISTS -> RowLayouts.readLists(input, source, progress);
      case LONG -> {
        LongLayout.requireSize(input.rowCount());
        Table tidy = TidyTable.withoutUnits(input, source.valueColumn(), warnings);
        yield LongLayout.read(tidy, source, !settings.keepsAll(), warnings, progress);
      }
      case COLUMNS -> {
        List<Timeline> axes = Arguments.newAxes();
        Limits.requirePoints(input.rowCount());
        Table tidy = TidyTable.of(input, rules.labelRows(), rules.keepAll(), warnings);
        RawCurves raw = ColumnLayout.read(tidy, source, axes, warnings, progress);
        int count = Math.max(Arguments.names(source).size(), 1);
        yield Arguments.finish(raw.carried(), raw.curves(), axes.subList(0, count));
      }
    };
  }

  private static Optional<Grid> knownGrid(Grid input, Alignment alignment) {
    Axis first = input.axes().get(0);
    if (alignment.method() == Alignment.Method.NORMALISE_TIME) {
      first = CommonGrid.percent(alignment);
    } else if (alignment.method() == Alignment.Method.NONE
        && alignment.origin() == Alignment.Origin.COMMON) {
      first = CommonGrid.cut(Dimension.of(first), first.positions(), alignment);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        input.isSurface() ? Grid.surface(first, input.axes().get(1)) : Grid.of(first));
  }

  /** Each window is smoothed by itself, since no curve is known between them. */
  private static void smooth(
      Aligner.Aligned aligned,
      Window window,
      Smoothing smoothing,
      Changes changes,
      List<String> warnings,
      Progress progress) {
    if (aligned.grid().isSurface()) {
      throw new InvalidInputException(
          "Smoothing and derivatives are for curves, but these are surfaces. Choose no smoothing.");
    }
    double[] positions = aligned.grid().axes().get(0).positions();
    Axis axis = Axis.of(window.select(positions));
    int start = Arrays.binarySearch(positions, axis.position(0));
    boolean whole = window.equals(Window.ALL);
    List<RawCurve> complete =
        aligned.curves().stream().filter(curve -> Gaps.first(curve.values()) < 0).toList();
    if (complete.isEmpty()) {
      return;
    }
    List<double[]> curves =
        complete.stream()
            .map(
                c ->
                    whole ? c.values() : Arrays.copyOfRange(c.values(), start, start + axis.size()))
            .toList();
    String where = whole ? "" : " from " + window;
    Smoother smoother;
    if (smoothing.basisSize() > 0) {
      smoother = SplineSmoother.of(axis, smoothing.basisSize(), smoothing.degree());
    } else {
      smoother =
          SplineSmoother.crossValidated(axis, curves, smoothing.degree(), progress.part(0, 0.8));
      warnings.add("Each curve is smoothed" + where + ": " + smoother.describe() + ".");
    }
    int order = smoothing.derivative();
    String action = order == 0 ? "smoothed" : "differentiated";
    String reason =
        (order == 0 ? "Fit" : "Derivative " + order + " of the fit")
            + where
            + ": "
            + smoother.describe()
            + ".";
    for (int i = 0; i < curves.size(); i++) {
      progress.report(0.8 + 0.2 * i / curves.size());
      double[] curve = curves.get(i);
      double[] fitted = order == 0 ? smoother.apply(curve) : smoother.derivative(curve, order);
      System.arraycopy(fitted, 0, complete.get(i).values(), start, curve.length);
      changes.note(complete.get(i).name(), action, reason);
    }
  }

  /** The curve table's columns: those carried ones that are {@code kept}, then the points. */
  private record Shape(List<Column> columns, int[] kept, List<String> pointColumns) {
    static Shape of(List<Column> carried, Grid grid, List<String> warnings) {
      List<String> points = GridNames.columnNames(grid);
      Set<String> confusable = CurveColumns.namedLike(carried, points);
      Tally leftOut = new Tally();
      confusable.forEach(leftOut::add);
      leftOut.report(
          warnings, "column", "left out, so as not to be taken for points of the curves");
      int[] kept =
          IntStream.range(0, carried.size())
              .filter(i -> !confusable.contains(carried.get(i).name()))
              .toArray();
      List<Column> columns = new ArrayList<>(RowLayouts.columns(carried, kept));
      points.forEach(name -> columns.add(Column.number(name)));
      return new Shape(List.copyOf(columns), kept, points);
    }

    CurveTable.Curve row(RawCurve curve) {
      @Nullable Object[] labels = new Object[kept.length];
      Arrays.setAll(labels, i -> curve.cells()[kept[i]]);
      return new CurveTable.Curve(labels, curve.values());
    }
  }
}
