package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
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
  enum Spread {
    UNEQUAL,
    EQUAL
  }

  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--factors",
      split = ",",
      paramLabel = "COLUMN",
      description = "All their main effects and interactions. With none, the mean curve is tested.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--subject",
      paramLabel = "COLUMN",
      description =
          "The independent unit. A factor that varies within subjects is repeated; trials are averaged.")
  String subject = "";

  @Option(
      names = "--covariates",
      split = ",",
      paramLabel = "COLUMN",
      description = "Adjusted for, and tested.")
  List<String> covariates = new ArrayList<>();

  @Option(
      names = "--channel",
      paramLabel = "COLUMN",
      description = "Rows that differ only here are channels of one curve, tested together.")
  String channel = "";

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One analysis for each value, with p-values adjusted across them.")
  String by = "";

  @Option(
      names = "--variances",
      paramLabel = "unequal|equal",
      description = "Default: unequal. equal gives the classical statistics.")
  Spread variances = Spread.UNEQUAL;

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
    var study = new Roles(stripped(factors), subject, stripped(covariates), channel, by);
    var settings =
        new CompareCurves.Settings(
            List.of(),
            study,
            input.curves.missing,
            variances == Spread.EQUAL ? Variances.POOLED : Variances.WELCH,
            level,
            Draws.defaults().withCount(draws).withSeed(seed));
    output.check();

    List<String> labels =
        Stream.concat(study.factors().stream(), Stream.of(subject, channel)).toList();
    CurveInput.Opened opened =
        input.open(terminal, paths, new ColumnRoles(labels, List.of(), study.covariates(), by));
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
    List<String> warnings = new ArrayList<>();
    CurveInput.Curves curves = opened.curves(part, warnings);
    return CompareCurves.runPart(
        curves.table(),
        settings.withCurveColumns(curves.curveColumns()),
        Notes.ofTexts(warnings),
        progress);
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
