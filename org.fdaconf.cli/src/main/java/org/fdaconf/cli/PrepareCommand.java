package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.file.CsvTable;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prepare Curves by itself. */
@Command(name = "prepare", description = "Write any layout as one curve a row, on a common grid.")
final class PrepareCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A CSV file, or - for standard input.")
  Path file = Path.of("");

  @Option(names = "--output", paramLabel = "FILE", description = "In place of standard output.")
  @Nullable Path output;

  @Option(
      names = "--changes",
      paramLabel = "FILE",
      description = "Lists each curve that was dropped or changed, and why.")
  @Nullable Path changes;

  @ArgGroup(validate = false, heading = "%nCurves (default: one a row):%n", order = 1)
  CurveOptions curves = new CurveOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 2)
  FileOptions files = new FileOptions();

  @Override
  void run(Terminal terminal) {
    List<String> warnings = new ArrayList<>();
    CsvTable table = terminal.open(file, files.settings());
    curves.check(table);
    PrepareCurves.Result result = curves.prepare(table, Set.of(), List.of(), warnings);
    terminal.warn(warnings.stream().distinct().toList());
    if (changes != null) {
      terminal.write(result.changes(), changes);
    }
    terminal.write(result.curves(), output);
  }
}
