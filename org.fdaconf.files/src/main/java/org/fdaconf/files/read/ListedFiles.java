package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedRow;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A table that names a file or a folder in each row. Its other columns label the curves.
 *
 * @param paths one for each row
 */
public record ListedFiles(Table list, String pathColumn, List<Path> paths) {
  public static final int MOST_ROWS = FileList.MOST_FILES;

  /** Leads from a curve to its row of the list, and does not reach the output. */
  static final String ROW = "(row in the list of files)";

  private static final NoteKind LEFT_OUT =
      NoteKind.warning(
          "listed-columns", "{count column} of the list of files left out, %s: {names}.");

  /** As {@link ReadCurves#run}, with the list's columns in front. */
  public PrepareCurves.Result read(ReadCurves.Settings settings, Progress progress) {
    PrepareCurves.Result read = ReadCurves.run(paths, true, settings, progress);
    Notes notes = new Notes().addAll(read.notes());
    int link = Table.find(read.curves().columns(), ROW);
    int[] carried = carried(link >= 0, read.pointColumns(), notes);
    if (link < 0) {
      return new PrepareCurves.Result(
          read.curves(), read.pointColumns(), read.changes(), notes.list());
    }
    List<Column> columns = new ArrayList<>(read.curves().columns());
    columns.remove(link);
    for (int i = 0; i < carried.length; i++) {
      Column column = list.columns().get(carried[i]);
      columns.add(i, new Column(free(column.name(), columns), column.type()));
    }
    List<@Nullable Object[]> labels = new ArrayList<>();
    list.forEachRow(row -> labels.add(IntStream.of(carried).mapToObj(row::value).toArray()));
    Table curves =
        ColumnNames.renamed(
            ColumnNames.mapped(read.curves(), row -> labelled(row, labels, link)), columns);
    return new PrepareCurves.Result(curves, read.pointColumns(), read.changes(), notes.list());
  }

  private int[] carried(boolean linked, List<String> points, Notes notes) {
    Set<String> confusable =
        points.isEmpty() ? Set.of() : CurveColumns.namedLike(list.columns(), points);
    Tally leftOut = new Tally();
    IntStream.Builder carried = IntStream.builder();
    for (int i = 0; i < list.columns().size(); i++) {
      String name = list.columns().get(i).name();
      if (name.equals(pathColumn)) {
        continue;
      }
      if (linked && !confusable.contains(name)) {
        carried.add(i);
      } else {
        leftOut.add(name);
      }
    }
    leftOut.report(
        notes,
        LEFT_OUT,
        linked
            ? "so as not to be taken for points of the curves"
            : "because a curve has values from several of its rows");
    return carried.build().toArray();
  }

  private static String free(String name, List<Column> columns) {
    return ColumnNames.find(columns, name) < 0 ? name : free(name + " listed", columns);
  }

  private static Row labelled(Row curve, List<@Nullable Object[]> listed, int link) {
    @Nullable Object[] labels = listed.get(Integer.parseInt(String.valueOf(curve.value(link))));
    return new ComputedRow(
        curve.key(),
        column -> {
          int own = column - labels.length;
          return own < 0 ? labels[column] : curve.value(own < link ? own : own + 1);
        });
  }
}
