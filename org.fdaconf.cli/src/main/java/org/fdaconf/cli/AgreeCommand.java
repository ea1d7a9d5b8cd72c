package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.analysis.agreement.Agreement;
import org.fdaconf.analysis.agreement.MeasureAgreement;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Draws;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measure Agreement on files. */
@Command(
    name = "agree",
    description = "Measure how well devices, raters or days agree on single curves.")
final class AgreeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--subject",
      required = true,
      paramLabel = "COLUMN",
      description = "Who or what was measured.")
  String subject = "";

  @Option(
      names = "--across",
      required = true,
      paramLabel = "COLUMN",
      description = "Holds the devices, raters or days.")
  String across = "";

  @Option(
      names = "--pair",
      paramLabel = "COLUMN",
      description = "Matches single trials, which are otherwise averaged.")
  String pair = "";

  @Option(
      names = "--margin",
      paramLabel = "NUMBER",
      description = "The largest acceptable difference, in the curves' unit.")
  @Nullable Double margin;

  @Option(names = "--by", paramLabel = "COLUMN", description = "One analysis for each value.")
  String by = "";

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "Of the limits and bands. Default: ${DEFAULT-VALUE}.")
  double level = RegionOptions.DEFAULT_LEVEL;

  @Option(names = "--draws", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int draws = Draws.DEFAULT_COUNT;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = Draws.DEFAULT_SEED;

  @Mixin CurveInput input = new CurveInput();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 4)
  AgreeOutput output = new AgreeOutput();

  @Override
  void run(Terminal terminal) {
    var settings =
        new MeasureAgreement.Settings(
            List.of(),
            subject,
            across,
            pair,
            by,
            input.curves.missing,
            margin == null ? OptionalDouble.empty() : OptionalDouble.of(margin),
            level,
            Draws.defaults().withCount(draws).withSeed(seed));
    output.check();
    CurveInput.Opened opened =
        input.open(
            terminal,
            paths,
            new ColumnRoles(List.of(subject, across, pair), List.of(), List.of(), by));
    ByGroup<Agreement> parts =
        ByGroup.run(
            opened.table(),
            by,
            terminal.progress(),
            (part, progress) -> {
              Notes notes = new Notes();
              CurveInput.Curves curves = opened.curves(part, notes);
              return MeasureAgreement.runPart(
                  curves.table(),
                  settings.withCurveColumns(curves.curveColumns()),
                  notes.list(),
                  progress);
            });
    output.write(parts, terminal);
  }
}
