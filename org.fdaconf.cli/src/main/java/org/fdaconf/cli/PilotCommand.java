package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.Set;
import org.fdaconf.analysis.file.CsvTable;
import org.fdaconf.analysis.file.SavedEstimate;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.simulation.Scores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that draws random curves, like those of a pilot study or from a Matérn process. */
abstract class PilotCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "PILOT", description = "A CSV file, read as by analyze.")
  @Nullable Path pilotFile;

  @Option(
      names = "--estimate",
      paramLabel = "FILE",
      description = "In place of PILOT: what --save-estimate wrote.")
  @Nullable Path saved;

  @Option(names = "--scores", paramLabel = "gaussian|skewed", description = "Default: gaussian.")
  Scores scores = Scores.GAUSSIAN;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @ArgGroup(validate = false, heading = ProcessOptions.HEADING, order = 1)
  ProcessOptions matern = new ProcessOptions();

  @ArgGroup(validate = false, heading = "%nThe pilot's design:%n", order = 2)
  DesignOptions design = new DesignOptions();

  @ArgGroup(validate = false, heading = "%nThe pilot's curves:%n", order = 3)
  CurveOptions pilotCurves = new CurveOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 4)
  FileOptions files = new FileOptions();

  final @Nullable Estimate pilot(Terminal terminal) {
    if (pilotFile == null) {
      Values.require(
          design.reserved().equals(Set.of()) && !pilotCurves.needsPreparing(),
          "Options that describe a pilot are given, but no pilot. Name its CSV file.");
      return saved == null ? null : SavedEstimate.read(saved);
    }
    Values.require(saved == null, "--estimate takes the place of the pilot's file. Remove one.");
    CsvTable table = terminal.open(pilotFile, files.settings(), design.sizeCheck(pilotCurves));
    design.check(table, pilotCurves);
    Estimated estimated = design.estimate(table, pilotCurves);
    terminal.warn(estimated.warnings().stream().distinct().toList());
    return estimated.result().estimate();
  }
}
