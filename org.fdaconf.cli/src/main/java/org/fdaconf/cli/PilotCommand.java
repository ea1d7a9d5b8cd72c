package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.files.write.SavedEstimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that draws random curves, like those of a pilot study or from a Matérn process. */
abstract class PilotCommand extends Subcommand {
  @Parameters(arity = "0..*", paramLabel = "PILOT", description = "Files, read as by analyze.")
  List<Path> pilotFiles = new ArrayList<>();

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

  @Mixin CurveInput input = new CurveInput();

  final @Nullable Estimate pilot(Terminal terminal) {
    if (pilotFiles.isEmpty()) {
      Values.require(
          design.reserved().equals(Set.of()) && !input.curves.needsPreparing(),
          "Options that describe a pilot are given, but no pilot. Name its CSV file.");
      if (saved == null) {
        return null;
      }
      terminal.protect(saved);
      return SavedEstimate.read(saved);
    }
    Values.require(saved == null, "--estimate takes the place of the pilot's file. Remove one.");
    CurveInput.Opened opened =
        input.open(terminal, pilotFiles, design.roles(""), design.sizeCheck(input.curves));
    Estimated estimated = design.estimate(opened, opened.table());
    terminal.note(estimated.notes());
    return estimated.result().estimate();
  }
}
