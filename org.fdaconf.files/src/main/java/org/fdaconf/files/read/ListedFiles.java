package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Tally;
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

  /** As {@link ReadCurves#run}, with the list's columns in front. */
  public PrepareCurves.Result read(ReadCurves.Settings settings, Progress progress) {
    PrepareCurves.Result read = ReadCurves.run(paths, true, settings, progress);
    List<String> warnings = new ArrayList<>(read.warnings());
    int link = Table.find(read.curves().columns(), ROW);
    int[] carried = carried(link >= 0, read.pointColumns(), warnings);
    if (link < 0) {
      return new PrepareCurves.Result(
          read.curves(), read.pointColumns(), read.changes(), Notes.ofTexts(warnings));
    }
    List<Column> columns = new ArrayList<>(read.curves().columns());
    columns.remove(link);
    for (int i = 0; i < carried.length; i++) {
      Column column = list.columns().get(carried[i]);
      columns.add(i, new Column(free(column.name(), columns), column.type()));
    }
    List<@Nullable Object[]> labels = new ArrayList<>();
    list.forEachRow(row -> labels.add(IntStream.of(carried).mapToObj(row::value).toArray()));
    Table curves = new Labelled(columns, labels, read.curves(), link);
    return new PrepareCurves.Result(
        curves, read.pointColumns(), read.changes(), Notes.ofTexts(warnings));
  }

  private int[] carried(boolean linked, List<String> points, List<String> warnings) {
    Set<String> confusable = CurveColumns.namedLike(list.columns(), points);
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
        warnings,
        "column",
        linked
            ? "of the list of files left out, so as not to be taken for points of the curves"
            : "of the list of files left out, because a curve has values from several of its rows");
    return carried.build().toArray();
  }

  private static String free(String name, List<Column> columns) {
    return ColumnNames.find(columns, name) < 0 ? name : free(name + " listed", columns);
  }

  private record Labelled(
      List<Column> columns, List<@Nullable Object[]> labels, Table curves, int link)
      implements Table {
    @Override
    public long rowCount() {
      return curves.rowCount();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      curves.forEachRow(
          row ->
              action.accept(
                  new LabelledRow(
                      labels.get(Integer.parseInt(String.valueOf(row.value(link)))), row, link)));
    }
  }

  private record LabelledRow(@Nullable Object[] labels, Row curve, int link) implements Row {
    @Override
    public String key() {
      return curve.key();
    }

    @Override
    public @Nullable Object value(int column) {
      int own = column - labels.length;
      return own < 0 ? labels[column] : curve.value(own < link ? own : own + 1);
    }
  }
}
