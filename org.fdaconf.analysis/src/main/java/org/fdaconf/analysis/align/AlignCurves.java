package org.fdaconf.analysis.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.analysis.transform.TransformCurves;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;

/** Lines curves up, without regard to their groups, so that tests between the groups stay valid. */
public final class AlignCurves {
  /** How far time may bend. */
  public enum Method {
    SHIFT,
    LANDMARKS,
    ELASTIC
  }

  /**
   * An empty name is no choice.
   *
   * @param curveColumns empty for a guess
   * @param channel rows that differ only here share one warp
   * @param by each of its values has its own template
   * @param landmarks for {@link Method#LANDMARKS}: columns of positions, or such as "peak=0:40"
   */
  public record Settings(
      List<String> curveColumns,
      Method method,
      String channel,
      String by,
      List<String> landmarks) {}

  /**
   * The rows keep their keys and labels.
   *
   * @param warps how much later than the template each curve reaches each position
   * @param shownWarps those of {@code aligned.shown()}
   */
  public record Result(TransformCurves.Result aligned, Table warps, List<double[]> shownWarps) {}

  private AlignCurves() {}

  /** Checks the settings against the input's columns, and gives those of both results. */
  public static List<Column> columns(List<Column> input, Settings settings) {
    return TransformCurves.columns(
        input,
        new TransformCurves.Settings(points(input, settings).names(), GapRules.NONE, List.of()));
  }

  /** {@code landmarks} has a row for each curve, matched by the columns that both tables have. */
  public static Result run(
      Table input, @Nullable Table landmarks, Settings settings, Progress progress) {
    var stage = new Warping(settings, new Landmarks(settings.landmarks(), landmarks));
    var aligned =
        TransformCurves.run(
            input, points(input.columns(), settings), GapRules.NONE, List.of(stage), progress);
    List<Column> columns = aligned.curves().columns();
    int labels = columns.size() - aligned.grid().size();
    int unit = Table.find(columns, ValueUnit.COLUMN);
    String axisUnit = ValueUnit.ofAxis(aligned.grid().axes().get(0).name());
    List<CurveTable.Curve> rows = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    aligned
        .curves()
        .forEachRow(
            row -> {
              @Nullable Object[] cells = new Object[labels];
              Arrays.setAll(
                  cells,
                  i ->
                      i == unit && ValueUnit.isUnit(String.valueOf(row.text(i)))
                          ? axisUnit
                          : row.value(i));
              rows.add(new CurveTable.Curve(cells, stage.displacement(rows.size())));
              keys.add(row.key());
            });
    Table warps =
        Tables.keyed(new CurveTable(columns, rows.size(), row -> rows.get((int) row)), keys);
    return new Result(
        aligned,
        Tables.withHistory(warps, aligned.curves().history().and(List.of(Warping.WARPS.with()))),
        aligned.shown().stream()
            .map(shown -> stage.displacement(keys.indexOf(shown.row())))
            .toList());
  }

  private static CurveColumns points(List<Column> input, Settings settings) {
    Set<String> labels = new HashSet<>(settings.landmarks());
    labels.addAll(
        new Roles(List.of(), "", List.of(), settings.channel(), settings.by()).reserved());
    Stream.of(settings.channel(), settings.by())
        .filter(name -> !name.isEmpty())
        .forEach(name -> Table.requireScalar(input, name, "column"));
    CurveColumns points = CurveColumns.of(input, settings.curveColumns(), labels);
    if (points.grid().isSurface()) {
      throw new InvalidInputException(
          "Only curves can be aligned, but these are surfaces. Choose the columns of one curve.");
    }
    return points;
  }
}
