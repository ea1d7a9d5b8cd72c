package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.table.FileTable;

/**
 * What the top of the first file shows, for a dialog.
 *
 * @param findings sentences on the files, their format and their layout
 * @param columns the first file's column names; none if it could not be read
 * @param warnings what would be guessed or left out
 * @param refusal why the files cannot be read so; empty if nothing speaks against it yet
 */
public record Detected(
    List<String> findings, List<String> columns, List<String> warnings, String refusal) {
  /** Some file systems take milliseconds for each file, and a dialog waits for this. */
  private static final int COUNTED = 100;

  static Detected of(List<Path> paths, ReadCurves.Settings settings, Progress listing) {
    Detected found = new Detected(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), "");
    try {
      found.look(
          new FileList(paths, false, COUNTED, settings.folder(), found.warnings, listing),
          settings);
      return found;
    } catch (InvalidInputException refusal) {
      return new Detected(
          found.findings, found.columns, found.warnings, String.valueOf(refusal.getMessage()));
    }
  }

  private void look(FileList list, ReadCurves.Settings settings) {
    List<Path> files = list.files();
    for (int i = 0; i < files.size(); i++) {
      Path path = files.get(i);
      boolean mayPass = list.isFromFolder(path) && i < Math.min(files.size() - 1, 20);
      try {
        List<String> own = new ArrayList<>();
        FileTable file = FileTable.top(path, settings.file(), own);
        if (file.hasValues() || !mayPass) {
          findings.add(
              files.size() == 1
                  ? file.describe()
                  : "There are %s files. The first is %s. %s"
                      .formatted(
                          files.size() > COUNTED ? "more than " + COUNTED : files.size(),
                          Text.quote(list.label(path)),
                          file.describe()));
          warnings.addAll(own);
          describeCurves(file, settings);
          return;
        }
      } catch (InvalidInputException refusal) {
        if (!mayPass || !FileTable.isNoTable(refusal)) {
          throw refusal;
        }
      }
    }
  }

  private void describeCurves(FileTable file, ReadCurves.Settings settings) {
    file.columns().forEach(column -> columns.add(column.name()));
    Table table = FileLayout.withLabelsApart(file, settings, Set.of());
    Source source = FileLayout.of(table, settings, Set.of(), new ArrayList<>());
    switch (source.layout()) {
      case COLUMNS -> {
        Gathering gathering = new Gathering();
        Notes notes = new Notes();
        int curves =
            gathering.add(
                table, source, new Gathering.Origin(List.of(), "", ""), notes, Progress.NONE);
        warnings.addAll(Wording.warnings(notes.list()));
        List<String> labels = gathering.labels().columns().stream().map(Column::name).toList();
        findings.add(
            "It has one curve a column: %s at %s, labelled by %s."
                .formatted(
                    Text.count(curves, "curve"),
                    source.argumentColumn().isEmpty()
                        ? "1, 2, 3 and so on"
                        : "the positions in " + Text.quote(source.argumentColumn()),
                    Text.names(labels.subList(0, labels.size() - 1))));
      }
      case ROWS -> {
        file.requireNames();
        List<String> points =
            CurveColumns.of(table.columns(), source.curveColumns(), Set.of()).names();
        findings.add(
            "It has one curve a row: %s points from %s to %s."
                .formatted(
                    points.size(),
                    Text.quote(points.get(0)),
                    Text.quote(points.get(points.size() - 1))));
      }
      default ->
          findings.add(
              "It is read as one value a row. Its columns are " + Text.names(columns) + ".");
    }
  }
}
