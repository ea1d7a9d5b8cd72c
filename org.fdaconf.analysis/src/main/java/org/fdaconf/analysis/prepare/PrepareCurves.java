package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.smoothing.Smoother;
import org.fdaconf.core.smoothing.SplineSmoother;
import org.fdaconf.core.support.Tally;
import org.jspecify.annotations.Nullable;

/** Turns any layout into a curve table: read, align, deal with gaps, smooth, in that order. */
public final class PrepareCurves {
  public static final String CURVE = "Curve";

  private PrepareCurves() {}

  /**
   * Each part validates itself.
   *
   * @param keepsAll a curve that would be dropped stays, with its gaps; it has no values at all if
   *     it is too short to be placed, or would have to be smoothed
   */
  public record Settings(
      Source source,
      Alignment alignment,
      MissingValues missing,
      Smoothing smoothing,
      boolean keepsAll) {
    public static final Settings DEFAULTS = of(Source.DEFAULTS);

    public Settings(
        Source source, Alignment alignment, MissingValues missing, Smoothing smoothing) {
      this(source, alignment, missing, smoothing, false);
    }

    public Settings keepingAll() {
      return new Settings(source, alignment, missing, smoothing, true);
    }

    public static Settings of(Source source) {
      return new Settings(source, Alignment.DEFAULTS, MissingValues.DROP, Smoothing.DEFAULTS);
    }

    public Settings with(Alignment newAlignment) {
      return new Settings(source, newAlignment, missing, smoothing, keepsAll);
    }

    public Settings with(MissingValues newMissing) {
      return new Settings(source, alignment, newMissing, smoothing, keepsAll);
    }

    public Settings with(Smoothing newSmoothing) {
      return new Settings(source, alignment, missing, newSmoothing, keepsAll);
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
      case COLUMNS -> ColumnLayout.curveColumns(input, source, new ArrayList<>());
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
    RawCurves raw = read(input, settings.source(), warnings, progress.part(0, 0.6));
    if (raw.curves().isEmpty()) {
      throw new InvalidInputException(
          "The table has no rows with values. Check what comes before.");
    }
    Changes changes = new Changes();
    Aligner.Aligned aligned =
        new Aligner(settings, changes).align(raw, warnings, progress.part(0.6, 0.7));
    changes.report(warnings);
    if (settings.smoothing().method() == Smoothing.Method.B_SPLINES) {
      List<Window> windows = settings.alignment().windows();
      for (int w = 0; w < windows.size(); w++) {
        Progress share =
            progress.part(0.7, 1).part((double) w / windows.size(), (w + 1.0) / windows.size());
        Window window = windows.size() == 1 ? Window.ALL : windows.get(w);
        smooth(aligned, window, settings.smoothing(), changes, warnings, share);
      }
    }
    Shape shape = Shape.of(raw.carried(), aligned.grid(), warnings);
    List<RawCurve> curves = aligned.curves();
    Table table =
        new CurveTable(shape.columns(), curves.size(), row -> shape.row(curves.get((int) row)));
    return new Result(table, shape.pointColumns(), changes.table(), List.copyOf(warnings));
  }

  private static RawCurves read(
      Table input, Source source, List<String> warnings, Progress progress) {
    return switch (source.layout()) {
      case ROWS -> RowLayouts.readColumns(input, source, warnings, progress);
      case LISTS -> RowLayouts.readLists(input, source, progress);
      case COLUMNS -> ColumnLayout.read(input, source, warnings, progress);
      case LONG -> LongLayout.read(input, source, warnings, progress);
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
