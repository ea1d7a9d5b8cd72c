package org.fdaconf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.read.CurveFiles;
import org.fdaconf.files.read.Needs;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.write.CsvOutput;
import org.fdaconf.files.write.ResultFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One run's two output streams, and the files that it reads and writes. */
final class Terminal implements AutoCloseable {
  private static final long PROGRESS_NANOS = 5_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Notes given = new Notes();
  private final ResultFiles results = new ResultFiles();
  private final boolean byteOrderMark;
  private boolean hasRead;

  Terminal(CommandSpec command, boolean byteOrderMark) {
    this.byteOrderMark = byteOrderMark;
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
  }

  /** Puts the files in place first, so that standard output stays empty if that fails. */
  PrintWriter out() {
    results.reserve(Path.of("/dev/stdout"));
    commit();
    return out;
  }

  /** A table that is no sample of curves, such as a null curve. */
  Table open(Path path, FileSettings options) {
    return reading(List.of(path), notes -> FileTable.read(path, options, notes));
  }

  CurveFiles open(List<Path> paths, ReadCurves.Settings settings, Needs needs) {
    CurveFiles files =
        reading(paths, notes -> CurveFiles.open(paths, settings, needs, notes, progress()));
    files.files().forEach(this::protect);
    return files;
  }

  /** The notes are printed at once, since they may explain a refusal that follows. */
  private <T> T reading(List<Path> paths, Function<Notes, T> reader) {
    Notes notes = new Notes();
    Note.Scope file = hasRead ? new Note.Scope("the file", List.of(paths.get(0).toString())) : null;
    paths.forEach(this::protect);
    try {
      return reader.apply(notes);
    } finally {
      note(
          notes.list().stream()
              .map(note -> file == null || !note.scope().parts().isEmpty() ? note : note.in(file))
              .toList());
    }
  }

  /** All that have been printed. */
  List<Note> notes() {
    return given.list();
  }

  /** A line on standard error every few seconds; a short run prints none. */
  Progress progress() {
    AtomicLong due = new AtomicLong(System.nanoTime() + PROGRESS_NANOS);
    return fraction -> {
      long next = due.get();
      long now = System.nanoTime();
      if (now - next > 0 && due.compareAndSet(next, now + PROGRESS_NANOS)) {
        err.println((int) (100 * fraction) + "% done");
        err.flush();
      }
    };
  }

  void note(List<Note> notes) {
    for (Note note : notes) {
      if (!notes().contains(note)) {
        given.add(note);
        err.println((note.isWarning() ? "Warning: " : "Note: ") + Wording.full(note));
      }
    }
    err.flush();
  }

  /** To standard output where there is no path. */
  void write(Table table, @Nullable Path path) {
    if (path == null) {
      CsvOutput.write(table, out());
    } else {
      boolean marked = byteOrderMark && !ResultFiles.isStream(path);
      write(stream -> CsvOutput.write(table, stream, marked), path);
    }
  }

  void write(byte[] content, Path path) {
    write(stream -> stream.write(content), path);
  }

  /** The file appears when the run has written all its files. */
  void write(ResultFiles.Content content, Path path) {
    results.write(path, content);
  }

  /** No output may replace this input. */
  void protect(Path input) {
    hasRead = true;
    try {
      // Asked now, since the standard input is closed once it has been read.
      results.protect(input.toString().equals("-") ? Path.of("/dev/stdin").toRealPath() : input);
    } catch (IOException ignored) {
      // It is a pipe, or this is Windows, which lets nobody replace a file that is open.
    }
  }

  void commit() {
    results.commit();
  }

  @Override
  public void close() {
    results.close();
  }
}
