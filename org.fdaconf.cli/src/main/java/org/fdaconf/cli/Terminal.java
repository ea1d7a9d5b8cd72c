package org.fdaconf.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.fdaconf.analysis.file.CsvOutput;
import org.fdaconf.analysis.file.CsvTable;
import org.fdaconf.analysis.file.FileSettings;
import org.fdaconf.analysis.file.SizeCheck;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One run's two output streams, and the files that it has read. */
final class Terminal {
  private static final long PROGRESS_NANOS = 5_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final List<String> given = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();

  Terminal(CommandSpec command) {
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
  }

  PrintWriter out() {
    return out;
  }

  CsvTable open(Path path, FileSettings options) {
    return open(path, options, SizeCheck.NONE);
  }

  /** Its warnings are printed at once, since they may explain a refusal that follows. */
  CsvTable open(Path path, FileSettings options, SizeCheck size) {
    List<String> warnings = new ArrayList<>();
    String prefix = inputs.isEmpty() ? "" : path + ": ";
    inputs.add(path);
    try {
      return CsvTable.open(path, options, size, warnings);
    } finally {
      warnings.replaceAll(warning -> prefix + warning);

      warn(warnings);
    }
  }

  /** All that have been printed. */
  List<String> warnings() {
    return List.copyOf(given);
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

  void warn(List<String> warnings) {
    given.addAll(warnings);
    warnings.forEach(warning -> err.println("Warning: " + warning));
    err.flush();
  }

  /** To standard output where there is no path. */
  void write(Table table, @Nullable Path path) {
    if (path == null) {
      CsvOutput.write(table, out);
    } else {
      CsvOutput.write(table, writable(path));
    }
  }

  void write(byte[] content, Path path) {
    CsvOutput.writeBytes(content, writable(path));
  }

  Path writable(Path path) {
    for (Path input : inputs) {
      CsvOutput.requireDifferent(path, input);
    }
    return path;
  }
}
