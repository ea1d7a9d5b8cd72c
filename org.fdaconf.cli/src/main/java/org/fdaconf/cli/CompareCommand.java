package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compare Curves on files. */
@Command(
    name = "compare",
    description = "Compare curves in any design: whether, where, between which levels, how much.")
final class CompareCommand extends Subcommand {

  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @ArgGroup(validate = false, heading = "%nDesign:%n", order = 1)
  StudyOptions design = new StudyOptions();

  @Option(
      names = "--subject",
      paramLabel = "COLUMN",
      description =
          "The independent unit. A factor that varies within subjects is repeated; trials are averaged.")
  String subject = "";

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One analysis for each value, with p-values adjusted across them.")
  String by = "";

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "Of the intervals and bands. Default: ${DEFAULT-VALUE}.")
  double level = CompareCurves.Settings.DEFAULTS.level();

  @Option(names = "--draws", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int draws = Draws.defaults().count();

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = Draws.defaults().seed();

  @Mixin CurveInput input = new CurveInput();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 4)
  CompareOutput output = new CompareOutput();

  @Override
  void run(Terminal terminal) {
    CompareCurves.Settings settings =
        design.settings(
            subject,
            by,
            input.curves.missing,
            level,
            Draws.defaults().withCount(draws).withSeed(seed));
    output.check();

    CurveInput.Opened opened = input.open(terminal, paths, StudyOptions.columns(settings.study()));
    ByGroup<Part> parts =
        ByGroup.run(
            opened.table(),
            by,
            terminal.progress(),
            (part, progress) -> compare(opened, part, settings, progress));
    output.write(StudyResult.of(parts, settings), terminal);
  }

  private static Part compare(
      CurveInput.Opened opened, Table part, CompareCurves.Settings settings, Progress progress) {
    Notes notes = new Notes();
    CurveInput.Curves curves = opened.curves(part, notes);
    return CompareCurves.runPart(
        curves.table(), settings.withCurveColumns(curves.curveColumns()), notes.list(), progress);
  }
}
