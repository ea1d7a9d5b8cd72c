package org.fdaconf.cli;

import java.util.Objects;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Hands a command the streams of its run. */
abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--bom",
      description =
          "Start CSV files with a byte-order mark, which Excel needs for signs and accents. fdaconf.cmd does so unless given --no-bom.")
  boolean marked;

  @Option(names = "--no-bom", hidden = true)
  boolean unmarked;

  final Notes usageNotes = new Notes();

  @Override
  public final void run() {
    boolean byteOrderMark = !unmarked && (marked || Boolean.getBoolean("fdaconf.bom"));
    try (Terminal terminal = new Terminal(Objects.requireNonNull(spec), byteOrderMark)) {
      terminal.note(usageNotes.list());
      run(terminal);
      terminal.commit();
    }
  }

  abstract void run(Terminal terminal);
}
