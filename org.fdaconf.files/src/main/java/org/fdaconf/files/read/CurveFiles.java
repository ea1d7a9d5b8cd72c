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
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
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

  /** Adds to the warnings what was guessed or left out, also where a refusal follows. */
  public static CurveFiles open(
      List<Path> paths,
      ReadCurves.Settings settings,
      Needs needs,
      List<String> warnings,
      Progress progress) {
    FileList list = new FileList(paths, settings.folder(), warnings, progress);
    return new FileReading(list, settings, needs).run(warnings, progress);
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
    Needs more = new Needs(reserved, needs.by(), needs.fileColumn(), needs.size(), needs.check());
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

  /** For a curve table: its chosen points, or none for a guess. Adds to the warnings. */
  public List<String> chosenPoints(Table part, List<String> warnings) {
    List<String> chosen = present(part);
    List<String> points =
        chosen.isEmpty() ? CurveColumns.guess(part.columns(), needs.reserved()) : chosen;
    Notes notes = new Notes();
    Angles.warnOfWraps(new TableHead(part).rows(points), notes);
    warnings.addAll(Wording.warnings(notes.list()));
    return chosen;
  }

  /** The curve table of {@link #table}, or of one part of it. Adds to the warnings. */
  public PrepareCurves.Result prepare(Table part, List<String> warnings, Progress progress) {
    PrepareCurves.Result result;
    if (gathering != null) {
      result = gathering.prepare(part, settings, progress);
    } else {
      Source source = settings.source();
      if (source.layout() == Source.Layout.ROWS) {
        CurveColumns points = CurveColumns.of(part.columns(), present(part), needs.reserved());
        warnings.addAll(Wording.warnings(points.notes()));
        source = Source.rows(points.names());
      }
      result =
          PrepareCurves.run(
              ColumnNames.headed(part, Headings.of(table)), settings.with(source), progress);
    }
    result.warnings().stream()
        .filter(warning -> !warnings.contains(warning))
        .forEach(warnings::add);
    return result;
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
