package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.parts.LikeMessages;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.table.SizeCheck;
import org.jspecify.annotations.Nullable;

/** Goes through the files once. Their curves are gathered, unless their rows can be streamed. */
final class FileReading {
  /** After so many files, their average says how large all will be. */
  private static final int TELLING_FILES = 20;

  private final FileList list;
  private final ReadCurves.Settings settings;
  private final Needs needs;
  private final boolean labelled;
  private final StackedFiles stacked = new StackedFiles();
  private final Gathering gathering = new Gathering();
  private final LikeMessages messages = new LikeMessages("the file");
  private final Tally passedOver = new Tally();
  private final List<Path> read = new ArrayList<>();
  private @Nullable Source first;
  private @Nullable Table streamed;
  private @Nullable InvalidInputException noTable;
  private int argumentIndex;
  private int mostCurves;

  FileReading(FileList list, ReadCurves.Settings settings, Needs needs) {
    this.list = list;
    this.settings = settings;
    this.needs = needs;
    labelled =
        needs.fileColumn()
            || list.files().size() > 1
            || Stream.concat(
                    needs.names().stream(), settings.prepare().source().idColumns().stream())
                .anyMatch(ReadCurves.FILE::equalsIgnoreCase);
  }

  /** Adds the warnings also where it ends in a refusal, which they may explain. */
  CurveFiles run(List<String> warnings, Progress progress) {
    List<Path> files = list.files();
    try {
      for (int i = 0; i < files.size(); i++) {
        progress.report((double) i / files.size());
        read(files.get(i), progress.part((double) i / files.size(), (i + 1.0) / files.size()));
        if (read.size() >= TELLING_FILES && streamed == null) {
          requireRoom(gathering.held() / (i + 1) * files.size());
        }
      }
    } finally {
      warnings.addAll(messages.merged(Math.max(read.size(), 1)));
      passedOver.report(warnings, "file", "left out for holding no table of numbers");
    }
    if (first == null) {
      throw noTable != null && files.size() == 1
          ? noTable
          : new InvalidInputException("None of the files holds a table of numbers. Choose others.");
    } else if (streamed != null) {
      Table table = ColumnNames.respelt(streamed, needs.names());
      Source source =
          first.layout() == Source.Layout.LONG ? FileLayout.spelt(table, first, "") : first;
      return new CurveFiles(files, table, settings.prepare().with(source), needs, null);
    }
    if (read.size() > 1
        && first.layout() == Source.Layout.COLUMNS
        && mostCurves > 1
        && needs.by().isEmpty()) {
      warnings.add(
          "Each column of each file is a curve, up to %s a file. If they hold different quantities, choose one (--columns), or split by the column \"Curve\"."
              .formatted(mostCurves));
    }
    Table labels = ColumnNames.respelt(gathering.labels(), needs.names());
    return new CurveFiles(files, labels, settings.prepare().with(first), needs, gathering);
  }

  private void read(Path path, Progress progress) {
    List<String> warnings = new ArrayList<>();
    boolean alone = list.files().size() == 1;
    FileTable file;
    try {
      file =
          FileTable.open(path, settings.file(), sizeCheck(alone), warnings, progress.part(0, 0.5));
    } catch (InvalidInputException refusal) {
      if (list.isFromFolder(path) && FileTable.isNoTable(refusal)) {
        passedOver.add(list.label(path));
        noTable = refusal;
        return;
      }
      note(path, warnings);
      throw refusal;
    }
    if (list.isFromFolder(path) && !file.hasValues()) {
      passedOver.add(list.label(path));
      return;
    }
    try {
      take(file, list.origin(path, labelled), warnings, progress.part(0.5, 1));
    } catch (InvalidInputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      throw alone || message.startsWith("Cannot read")
          ? refusal
          : new InvalidInputException(
              "Cannot read %s. %s%s"
                  .formatted(
                      Text.quote(path.toString()),
                      message,
                      list.isFromFolder(path)
                          ? " If the file is not one of the curves, choose the others by their names (--pattern)."
                          : ""),
              refusal);
    } finally {
      note(path, warnings);
    }
  }

  /** A file's size says nothing of how many values are held, if only some columns are. */
  private SizeCheck sizeCheck(boolean alone) {
    Source source = settings.prepare().source();
    if (!settings.columns().isEmpty() || source.layout() == Source.Layout.LONG) {
      return SizeCheck.NONE;
    }
    return alone && source.layout() != Source.Layout.COLUMNS ? needs.size() : ReadCurves.HELD;
  }

  private void note(Path path, List<String> warnings) {
    read.add(path);
    warnings.forEach(warning -> messages.add(list.label(path), warning));
  }

  private void take(
      FileTable file, Gathering.Origin origin, List<String> warnings, Progress progress) {
    needs.check().accept(file);
    Table table =
        FileLayout.withLabelsApart(
            ColumnNames.respelt(file, needs.names()), settings, needs.names());
    Source source;
    if (first == null) {
      source = FileLayout.of(table, settings, needs.names(), warnings);
      first = source;
      argumentIndex = Table.find(table.columns(), source.argumentColumn());
    } else {
      source = FileLayout.like(first, argumentIndex, table, settings, needs.names(), warnings);
    }
    boolean inColumns = source.layout() == Source.Layout.COLUMNS;
    if (source.layout() == Source.Layout.LONG) {
      file.requireNames(usedBy(source));
    } else if (!inColumns) {
      file.requireNames();
    }
    boolean alone = list.files().size() == 1;
    if (source.layout() == Source.Layout.LONG || (alone && !inColumns)) {
      boolean plain =
          alone
              && (!labelled
                  || (!needs.fileColumn()
                      && ColumnNames.find(table.columns(), ReadCurves.FILE) >= 0));
      stacked.add(table, origin);
      streamed = plain ? table : stacked;
    } else if (alone && Table.find(table.columns(), needs.by()) >= 0) {
      streamed = table;
    } else {
      if (!inColumns) {
        CurveColumns points =
            CurveColumns.of(table.columns(), source.curveColumns(), needs.names());
        warnings.addAll(Wording.warnings(points.notes()));
        source = Source.rows(points.names());
      }
      Notes notes = new Notes();
      try {
        mostCurves = Math.max(mostCurves, gathering.add(table, source, origin, notes, progress));
      } finally {
        warnings.addAll(Wording.warnings(notes.list()));
      }
    }
  }

  private Predicate<String> usedBy(Source source) {
    List<String> used = new ArrayList<>(needs.names());
    used.addAll(source.idColumns());
    used.addAll(
        List.of(source.argumentColumn(), source.secondArgumentColumn(), source.valueColumn()));
    return name -> used.stream().anyMatch(name::equalsIgnoreCase);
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
