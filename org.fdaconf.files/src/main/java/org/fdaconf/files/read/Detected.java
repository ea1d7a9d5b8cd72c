package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.table.Formats;

/**
 * What reading the files would give, for a dialog.
 *
 * @param findings sentences on the files, their format, their layout and their curves
 * @param columns the first file's column names; none if it could not be read
 * @param notes what would be guessed or left out
 * @param refusal why the files cannot be read so; empty if nothing speaks against it yet
 */
public record Detected(
    List<String> findings, List<String> columns, List<Note> notes, String refusal) {
  /** Some file systems take milliseconds for each file, and a dialog waits for this. */
  private static final int MOST_FILES = 100;

  /**
   * Reads the files as the node would. If they are many, or the time runs out, it looks only at the
   * top of the first. It refuses nothing.
   *
   * @param patience cancels the listing or the reading when the time is up
   */
  public static Detected of(List<Path> paths, ReadCurves.Settings settings, Progress patience) {
    Notes notes = new Notes();
    FileList list;
    try {
      list = new FileList(paths, false, MOST_FILES, settings.folder(), notes, patience);
    } catch (InvalidInputException refusal) {
      return new Detected(List.of(), List.of(), notes.list(), String.valueOf(refusal.getMessage()));
    }
    try {
      return of(
          list,
          settings,
          list.files().size() > MOST_FILES || list.isLarge(),
          notes.list(),
          patience);
    } catch (CancellationException tooSlow) {
      return of(list, settings, true, notes.list(), Progress.NONE);
    }
  }

  /** The names by which one of the first file's tables can be chosen. */
  public List<String> tables() {
    return notes.stream()
        .filter(note -> note.is(Formats.TABLES))
        .flatMap(note -> note.subjects().stream())
        .toList();
  }

  private static Detected of(
      FileList list,
      ReadCurves.Settings settings,
      boolean preview,
      List<Note> before,
      Progress patience) {
    Notes notes = new Notes().addAll(before);
    FileReading reading = new FileReading(list, settings, ReadCurves.NEEDS, preview);
    int count = list.files().size();
    List<String> findings = new ArrayList<>();
    String refusal = "";
    try {
      CurveFiles files = reading.run(notes, patience);
      findings.add(
          preview
              ? "There is too much to read here, so only the top of the first file was checked."
              : outcome(ReadCurves.finish(files, settings, notes, patience)));
    } catch (InvalidInputException fault) {
      refusal = String.valueOf(fault.getMessage());
    }
    if (count > 1) {
      findings.add(
          "There are %s files.".formatted(count > MOST_FILES ? "more than " + MOST_FILES : count));
    }
    findings.addAll(reading.findings());
    return new Detected(findings, reading.columns(), notes.list(), refusal);
  }

  private static String outcome(PrepareCurves.Result result) {
    List<String> points = result.pointColumns();
    List<String> columns = result.curves().columns().stream().map(Column::name).toList();
    long rows = result.curves().rowCount();
    if (points.isEmpty()) {
      return "This gives %s with the columns %s."
          .formatted(Text.count(rows, "row"), Text.names(columns));
    }
    return "This gives %s of %s points, from %s to %s, labelled by %s."
        .formatted(
            Text.count(rows, "curve"),
            points.size(),
            Text.quote(points.get(0)),
            Text.quote(points.get(points.size() - 1)),
            Text.names(columns.subList(0, columns.size() - points.size())));
  }
}
