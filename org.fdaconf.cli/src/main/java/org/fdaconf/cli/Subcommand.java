package org.fdaconf.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Hands a command the streams of its run. */
abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public final void run() {
    run(new Terminal(Objects.requireNonNull(spec)));
  }

  abstract void run(Terminal terminal);
}
