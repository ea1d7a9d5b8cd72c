package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prepare Curves by itself. */
@Command(name = "prepare", description = "Write any layout as one curve a row, on a common grid.")
final class PrepareCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(names = "--output", paramLabel = "FILE", description = "In place of standard output.")
  @Nullable Path output;

  @Option(
      names = "--changes",
      paramLabel = "FILE",
      description = "Lists each curve that was dropped or changed, and why.")
  @Nullable Path changes;

  @Mixin CurveInput input = new CurveInput();

  @Override
  void run(Terminal terminal) {
    Notes notes = new Notes();
    CurveInput.Opened opened = input.openToRewrite(terminal, paths, ColumnRoles.NONE);
    PrepareCurves.Result result = opened.files().prepare(opened.table(), notes, Progress.NONE);
    terminal.note(notes.list());
    if (changes != null) {
      terminal.write(result.changes(), changes);
    }
    terminal.write(result.curves(), output);
  }
}
