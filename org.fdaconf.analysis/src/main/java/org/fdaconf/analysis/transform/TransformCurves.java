package org.fdaconf.analysis.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.prepare.Stage;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;

/** Widens and fills the gaps of a curve table, and then takes each curve through the steps. */
public final class TransformCurves {
  private static final int MOST_SHOWN = 100;
  private static final LayoutRules AS_IT_IS = new LayoutRules(OptionalInt.of(0), true, false);

  private TransformCurves() {}

  /**
   * Gaps that are not filled stay.
   *
   * @param curveColumns empty for a guess
   */
  public record Settings(List<String> curveColumns, GapRules gaps, List<Transformation> steps) {}

  /** One curve for a picture, with the key of its row. */
  public record Shown(String row, double[] before, double[] after) {}

  /**
   * The rows keep their keys.
   *
   * @param shown at most 100, evenly spread over the table
   * @param methods what this step did, of the table's history
   */
  public record Result(
      Table curves,
      Table changes,
      Grid grid,
      List<Shown> shown,
      List<Note> methods,
      List<Note> notes) {}

  /** Checks each step against the columns, and gives those of the result. */
  public static List<Column> columns(List<Column> input, Settings settings) {
    CurveColumns points = points(input, settings);
    Set<String> names = Set.copyOf(points.names());
    List<Column> labels = input.stream().filter(column -> !names.contains(column.name())).toList();
    settings.steps().forEach(step -> step.on(points.grid(), labels));
    return PrepareCurves.curveColumns(input, preparing(points, settings.gaps())).orElseThrow();
  }

  public static Result run(Table input, Settings settings, Progress progress) {
    columns(input.columns(), settings);
    return run(
        input,
        points(input.columns(), settings),
        settings.gaps(),
        Transforming.of(settings.steps()),
        progress);
  }

  /** For any stages that change the values of a curve table, and keep its grid. */
  public static Result run(
      Table input,
      CurveColumns points,
      GapRules gaps,
      List<? extends Stage> steps,
      Progress progress) {
    List<RawCurve> done = new ArrayList<>();
    List<Stage> stages = new ArrayList<>(steps);
    stages.add((batch, part) -> done.addAll(batch.curves()));
    PrepareCurves.Result prepared =
        PrepareCurves.run(input, preparing(points, gaps).then(stages), progress.part(0, 0.8));

    Map<String, Integer> places = new HashMap<>();
    done.forEach(curve -> places.put(curve.name(), places.size()));
    CurveNames names = CurveNames.of(input.columns(), points.names());
    int stride = (done.size() - 1) / MOST_SHOWN + 1;
    List<String> keys = new ArrayList<>();
    List<Shown> shown = new ArrayList<>();
    input.forEachRow(
        row -> {
          progress.report(0.8 + 0.2 * keys.size() / done.size());
          String name = names.name(row);
          Integer place = places.get(name);
          if (place != null) {
            keys.add(row.key());
            if (place % stride == 0) {
              shown.add(new Shown(row.key(), points.read(row, name), done.get(place).values()));
            }
          }
        });
    Table curves = Tables.keyed(prepared.curves(), keys);
    List<Note> notes = new Notes().addAll(points.notes()).addAll(prepared.notes()).list();
    return new Result(
        curves, prepared.changes(), points.grid(), shown, History.NONE.and(notes).methods(), notes);
  }

  private static CurveColumns points(List<Column> input, Settings settings) {
    return CurveColumns.of(
        input, settings.curveColumns(), Set.copyOf(Transforming.columns(settings.steps())));
  }

  private static PrepareCurves.Settings preparing(CurveColumns points, GapRules gaps) {
    return PrepareCurves.Settings.of(Source.rows(points.names()).with(AS_IT_IS))
        .with(MissingValues.KEEP)
        .with(gaps);
  }
}
