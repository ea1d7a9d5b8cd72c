package org.fdaconf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Hands a command the streams of its run. */
abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  final List<String> usageWarnings = new ArrayList<>();

  @Override
  public final void run() {
    Terminal terminal = new Terminal(Objects.requireNonNull(spec));
    terminal.warn(usageWarnings);
    run(terminal);
  }

  abstract void run(Terminal terminal);
}
