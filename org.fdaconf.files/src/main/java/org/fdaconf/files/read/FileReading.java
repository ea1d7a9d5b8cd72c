package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.LikeNotes;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileFaults;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.table.SizeCheck;
import org.jspecify.annotations.Nullable;

/** Goes through the files once. Their curves are gathered, unless their rows can be streamed. */
final class FileReading {
  /** After so many files, their average says how large all will be. */
  private static final int TELLING_FILES = 20;

  private static final NoteKind READ =
      NoteKind.information("files-read", "The data were read from {count file}: {names}.").method();
  private static final NoteKind PASSED_OVER =
      NoteKind.warning(
              "files-without-table",
              "{count file} left out for holding no table of numbers: {names}.")
          .exclusion();
  private static final NoteKind UNUSED_MARKS =
      NoteKind.warning(
              "marks-not-found", "No cell holds {names}, which should mark a missing value.")
          .remedy("Check the spelling (--missing-text).");
  private static final NoteKind SEVERAL_CURVES =
      NoteKind.warning(
              "several-curves-a-file", "Each column of each file is a curve, up to %s a file.")
          .remedy(
              "If they hold different quantities, choose one (--columns), or split by the column \"Curve\".");

  private final FileList list;
  private final ReadCurves.Settings settings;
  private final Needs needs;
  private final boolean preview;
  private final boolean alone;
  private final boolean labelled;
  private final StackedFiles stacked = new StackedFiles();
  private final Gathering gathering = new Gathering();
  private final LikeNotes fileNotes = new LikeNotes("the file");
  private final List<String> passedOver = new ArrayList<>();
  private final List<String> read = new ArrayList<>();
  private final Set<String> unusedMarks;
  private @Nullable FileTable firstFile;
  private @Nullable Plan first;
  private @Nullable Table streamed;
  private @Nullable InvalidInputException noTable;
  private int mostCurves;

  /** A {@code preview} plans only the first file, from its first rows. */
  FileReading(FileList list, ReadCurves.Settings settings, Needs needs, boolean preview) {
    this.preview = preview;
    alone = list.files().size() == 1;
    unusedMarks = new LinkedHashSet<>(settings.file().missingTexts());
    this.list = list;
    this.settings = settings;
    this.needs = needs;
    labelled =
        needs.fileColumn()
            || !alone
            || Stream.concat(
                    needs.names().stream(), settings.prepare().source().idColumns().stream())
                .anyMatch(ReadCurves.FILE::equalsIgnoreCase);
  }

  /** Adds the notes also where it ends in a refusal, which they may explain. */
  CurveFiles run(Notes notes, Progress progress) {
    List<Path> files = list.files();
    try {
      for (int i = 0; i < files.size() && !(preview && first != null); i++) {
        progress.report((double) i / files.size());
        read(files.get(i), progress.part((double) i / files.size(), (i + 1.0) / files.size()));
        if (read.size() >= TELLING_FILES && streamed == null) {
          requireRoom(gathering.held() / (i + 1) * files.size());
        }
      }
    } finally {
      notes.addAll(fileNotes.merged(Math.max(read.size(), 1))).addIfAny(PASSED_OVER, passedOver);
    }
    if (first == null) {
      throw noTable != null && alone
          ? noTable
          : new InvalidInputException(
              "None of the files holds a table of numbers. "
                  + (noTable == null ? "Choose others." : noTable.getMessage()));
    }
    notes.addIfAny(UNUSED_MARKS, preview ? Set.of() : unusedMarks);
    Source source = first.source();
    if (read.size() > 1
        && source.layout() == Source.Layout.COLUMNS
        && mostCurves > 1
        && needs.by().isEmpty()) {
      notes.add(SEVERAL_CURVES.with(mostCurves));
    }
    Table table =
        ColumnNames.respelt(streamed != null ? streamed : gathering.labels(), needs.names());
    if (source.layout() == Source.Layout.LONG) {
      // A format that states its own identifiers counts them anew in each file.
      boolean stated = !alone && settings.prepare().source().layout() != Source.Layout.LONG;
      source =
          Plan.spelt(
              table, source.alsoIdentifiedBy(stated ? List.of(ReadCurves.FILE) : List.of()), "");
    }
    History history = History.NONE.and(List.of(READ.about(read))).and(notes.list());
    return new CurveFiles(
        files,
        ColumnNames.headed(Tables.withHistory(table, history), Headings.of(table)),
        settings.prepare().with(source),
        needs,
        streamed != null ? null : gathering);
  }

  /** What has been found in the first file that holds a table, also if the reading was refused. */
  List<String> findings() {
    List<String> findings = new ArrayList<>();
    if (firstFile != null) {
      findings.add(
          (alone ? "" : "The first is %s. ".formatted(Text.quote(read.get(0))))
              + firstFile.description());
    }
    if (first != null) {
      findings.add(first.describeLayout(settings));
    }
    return findings;
  }

  List<String> columns() {
    return firstFile == null
        ? List.of()
        : firstFile.rows().columns().stream().map(Column::name).toList();
  }

  private void read(Path path, Progress progress) {
    Notes notes = new Notes();
    String label = list.label(path);
    boolean mayPass = list.isFromFolder(path);
    try {
      FileTable file =
          FileTable.open(path, settings.file(), preview, sizeCheck(), notes, progress.part(0, 0.5));
      if (mayPass && !file.hasValues()) {
        passedOver.add(label);
        return;
      }
      read.add(label);
      firstFile = firstFile == null ? file : firstFile;
      take(file, list.origin(path, labelled), notes, progress.part(0.5, 1));
    } catch (InvalidInputException refusal) {
      if (mayPass && FileTable.isNoTable(refusal)) {
        passedOver.add(label);
        noTable = refusal;
        return;
      }
      fileNotes.add(label, notes.list());
      throw alone
          ? refusal
          : FileFaults.naming(
              path,
              refusal,
              mayPass
                  ? " If the file is not one of the curves, choose the others by their names (--pattern)."
                  : "");
    }
    fileNotes.add(label, notes.list());
  }

  /** A file's size says nothing of how many values are held, if only some columns are. */
  private SizeCheck sizeCheck() {
    Source source = settings.prepare().source();
    if (!settings.columns().isEmpty()
        || source.layout() == Source.Layout.LONG
        || settings.isRecording()) {
      return SizeCheck.NONE;
    }
    return alone && source.layout() != Source.Layout.COLUMNS ? needs.size() : ReadCurves.HELD;
  }

  private void take(FileTable file, Gathering.Origin origin, Notes notes, Progress progress) {
    needs.covariates().forEach(file::requireNoStrayText);
    Plan plan = Plan.guess(file, settings, needs, first, notes);
    first = first == null ? plan : first;
    unusedMarks.removeAll(plan.marksFound());
    Table table = plan.table();
    Source source = plan.source();
    if ((source.layout() == Source.Layout.LONG)
        != (first.source().layout() == Source.Layout.LONG)) {
      throw new InvalidInputException(
          "Its layout differs from that of the files before it. Read the files apart.");
    }
    boolean inColumns = source.layout() == Source.Layout.COLUMNS;
    if (source.layout() == Source.Layout.LONG || settings.isRecording() || (alone && !inColumns)) {
      boolean hasFile =
          !needs.fileColumn() && ColumnNames.find(table.columns(), ReadCurves.FILE) >= 0;
      stacked.add(table, origin);
      streamed = alone && (!labelled || hasFile) ? table : stacked;
    } else if (alone && Table.find(table.columns(), needs.by()) >= 0) {
      streamed = table;
    } else {
      source = inColumns ? source : CurveFiles.points(table, source.curveColumns(), needs, notes);
      mostCurves = Math.max(mostCurves, gathering.add(table, source, origin, notes, progress));
    }
  }

  private void requireRoom(long values) {
    if (values > 1.2 * Limits.MAX_HELD_VALUES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "The %,d files hold about %,d values, past the limit of %,d in memory. Choose fewer files.",
              list.files().size(),
              values,
              Limits.MAX_HELD_VALUES));
    }
  }
}
