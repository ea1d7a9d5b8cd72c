package org.fdaconf.cli;

import org.fdaconf.core.simulation.MaternProcess;
import picocli.CommandLine.Option;

/** The Matérn process that is simulated where there is no pilot. */
final class ProcessOptions {
  static final String HEADING = "%nMatern process, where there is no pilot:%n";

  @Option(
      names = "--smoothness",
      paramLabel = "NU",
      description = "0.5 is rough. Default: ${DEFAULT-VALUE}.")
  double smoothness = MaternProcess.DEFAULTS.smoothness();

  @Option(
      names = "--sd",
      paramLabel = "NUMBER",
      description = "The standard deviation. Default: ${DEFAULT-VALUE}.")
  double standardDeviation = MaternProcess.DEFAULTS.standardDeviation();

  @Option(
      names = "--correlation-range",
      paramLabel = "NUMBER",
      description = "On a domain of length 1. Default: ${DEFAULT-VALUE}.")
  double range = MaternProcess.DEFAULTS.range();

  @Option(
      names = "--warp",
      paramLabel = "EXPONENT",
      description = "10 turns from smooth to rough. Default: ${DEFAULT-VALUE}.")
  double warp = MaternProcess.DEFAULTS.warp();

  @Option(names = "--points", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int points = MaternProcess.DEFAULTS.points();

  MaternProcess process(boolean hasPilot) {
    MaternProcess process = new MaternProcess(smoothness, standardDeviation, range, warp, points);
    Values.require(
        !hasPilot || process.equals(MaternProcess.DEFAULTS),
        "A pilot takes the place of the Matern process. Remove the pilot, or that process's options.");
    return process;
  }
}
