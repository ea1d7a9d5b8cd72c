package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.TableHead;
import org.fdaconf.analysis.prepare.Angles;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;

/** Files that were read as one table, before their curves are put on one grid. */
public final class CurveFiles {
  private final List<Path> files;
  private final Table table;
  private final PrepareCurves.Settings settings;
  private final Needs needs;
  private final @Nullable Gathering gathering;

  CurveFiles(
      List<Path> files,
      Table table,
      PrepareCurves.Settings settings,
      Needs needs,
      @Nullable Gathering gathering) {
    this.files = files;
    this.table = table;
    this.settings = settings;
    this.needs = needs;
    this.gathering = gathering;
  }

  /** Notes what was guessed or left out, also where a refusal follows. */
  public static CurveFiles open(
      List<Path> paths, ReadCurves.Settings settings, Needs needs, Notes notes, Progress progress) {
    FileList list =
        new FileList(paths, false, FileList.MOST_FILES, settings.folder(), notes, progress);
    return new FileReading(list, settings, needs, false).run(notes, progress);
  }

  /** With those of the folders. */
  public List<Path> files() {
    return files;
  }

  /** Has every label column, and may be split by any of them. */
  public Table table() {
    return table;
  }

  /** With more columns that tell curves apart, and are no points. */
  public CurveFiles labelledBy(List<String> labels) {
    Set<String> reserved = new HashSet<>(needs.reserved());
    reserved.addAll(labels);
    Needs more =
        new Needs(
            reserved,
            needs.covariates(),
            needs.by(),
            needs.fileColumn(),
            needs.writesText(),
            needs.size());
    return new CurveFiles(
        files, table, settings.with(settings.source().alsoIdentifiedBy(labels)), more, gathering);
  }

  /** So that no curve is dropped: one with gaps keeps them. */
  public CurveFiles keepingAll() {
    return new CurveFiles(files, table, settings.keepingAll(), needs, gathering);
  }

  /** Whether the table is a curve table as it stands, which a step can stream. */
  public boolean isCurveTable() {
    PrepareCurves.Settings plain =
        PrepareCurves.Settings.of(settings.source()).with(settings.missing());
    return gathering == null
        && settings.source().layout() == Source.Layout.ROWS
        && settings.equals(plain);
  }

  /** For a curve table: its chosen points, or none for a guess. */
  public List<String> chosenPoints(Table part, Notes notes) {
    List<String> chosen = present(part);
    List<String> points =
        chosen.isEmpty() ? CurveColumns.guess(part.columns(), needs.reserved()) : chosen;

    Angles.warnOfWraps(new TableHead(part).rows(points), notes);

    return chosen;
  }

  /** The curve table of {@link #table}, or of one part of it. */
  public PrepareCurves.Result prepare(Table part, Notes notes, Progress progress) {
    Table traced =
        ColumnNames.headed(Tables.withHistory(part, table.history()), Headings.of(table));
    Source source = settings.source();
    if (gathering == null && source.layout() == Source.Layout.ROWS) {
      source = points(part, present(part), needs, notes);
    }
    PrepareCurves.Result result =
        gathering != null
            ? gathering.prepare(traced, settings, progress)
            : PrepareCurves.run(traced, settings.with(source), progress);
    notes.addAll(result.notes());
    return result;
  }

  /** One curve a row, in the chosen or guessed columns. */
  static Source points(Table table, List<String> chosen, Needs needs, Notes notes) {
    CurveColumns points = CurveColumns.of(table.columns(), chosen, needs.reserved());
    notes.addAll(points.notes());
    return Source.rows(points.names());
  }

  /** A range of columns may span the one by which the table was split. */
  private List<String> present(Table part) {
    List<String> chosen = new ArrayList<>(settings.source().curveColumns());
    if (Table.find(part.columns(), needs.by()) < 0) {
      chosen.remove(needs.by());
    }
    return chosen;
  }
}
