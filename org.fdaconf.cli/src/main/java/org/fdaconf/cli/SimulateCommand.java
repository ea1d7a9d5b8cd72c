package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.List;
import org.fdaconf.analysis.simulate.SimulateCurves;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Samples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Simulate Curves. */
@Command(name = "simulate", description = "Write random curves, from a pilot or a Matern process.")
final class SimulateCommand extends PilotCommand {
  private static final SimulateCurves.Settings DEFAULTS = SimulateCurves.Settings.DEFAULTS;

  @Option(
      names = "--curves",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "N[,M]",
      description = "Two numbers give the groups A and B. Default: 25.")
  List<Integer> counts = List.of(DEFAULTS.groups().curves());

  @Option(
      names = "--spread",
      paramLabel = "FACTOR",
      description = "Group B's standard deviation, relative to A's. Default: 1.")
  double spread = DEFAULTS.groups().spreadOfB();

  @Option(
      names = "--mean",
      paramLabel = "zero|polynomial|peak",
      description = "Without a pilot. Default: polynomial.")
  MeanCurve mean = DEFAULTS.mean();

  @Option(
      names = "--effect",
      paramLabel = "shift|scale|local-shift",
      description = "How the first group departs from the mean. Default: shift.")
  String effect = "shift";

  @Option(names = "--delta", paramLabel = "SIZE", description = "Of the effect. Default: 0.")
  double delta = DEFAULTS.delta();

  @Option(names = "--offset", paramLabel = "NUMBER", description = "Added to every value.")
  double offset = DEFAULTS.offset();

  @Option(names = "--output", paramLabel = "FILE", description = "In place of standard output.")
  @Nullable Path output;

  @Override
  void run(Terminal terminal) {
    Values.require(counts.size() <= 2, "--curves needs one number, or two for two groups.");
    Estimate pilot = pilot(terminal);
    Samples samples = counts.size() == 2 ? Samples.TWO : Samples.ONE;
    SimulateCurves.Settings settings =
        new SimulateCurves.Settings(
            matern.process(pilot != null),
            mean,
            Values.choice(Alternative.class, effect, "--effect"),
            delta,
            new SimulateCurves.Groups(
                samples, counts.get(0), counts.get(counts.size() - 1), spread),
            scores,
            offset,
            seed);
    SimulateCurves.Result result = SimulateCurves.run(pilot, settings, Progress.NONE);
    terminal.note(result.notes());
    terminal.write(result.curves(), output);
  }
}
