package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.power.Effect;
import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.analysis.power.StudyPower;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.write.CsvOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Power Analysis. */
@Command(name = "power", description = "Power by sample size, and the size that reaches a target.")
final class PowerCommand extends PilotCommand {
  private static final PowerAnalysis.Settings DEFAULTS = PowerAnalysis.Settings.DEFAULTS;

  /** Beside the groups of options for a process and for an estimate. */
  private static final Set<String> NOT_FOR_DESIGNS =
      Set.of(
          "--estimate",
          "--effect-file",
          "--plan",
          "--scores",
          "--region",
          "--band",
          "--variance",
          "--components",
          "--rho");

  @Option(
      names = "--effect",
      paramLabel = "pilot|shift|scale|local-shift",
      description = "The true difference. Default: the pilot's estimate, or else a shift.")
  String effect = "automatic";

  @ArgGroup(
      validate = false,
      heading = "%nAny design of compare, with its test, from a PILOT (also takes --subject):%n",
      order = 3)
  StudyOptions study = new StudyOptions();

  @Option(
      names = "--dropout",
      paramLabel = "SHARE",
      description =
          "Of the subjects, who leave before the end. For a design of compare. Default: 0.")
  double dropout;

  @Option(names = "--effect-file", paramLabel = "FILE", description = "One effect curve a row.")
  @Nullable Path effectFile;

  @Option(
      names = "--delta",
      paramLabel = "SIZE",
      description = "Of a shift or scaling. Default: 0.1.")
  @Nullable Double delta;

  @Option(
      names = "--multiple",
      paramLabel = "FACTOR",
      description = "On the pilot's estimate or the file's curves. Default: 1.")
  double multiple = DEFAULTS.effect().multiple();

  @Option(
      names = "--plan",
      paramLabel = "one-sample|two-samples",
      description = "The planned study. Default: like the pilot, or else one sample.")
  String plan = "automatic";

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "Curves, or a design's subjects, in each group. Default: ${DEFAULT-VALUE}.")
  List<Integer> sizes = DEFAULTS.plan().sizes();

  @Option(names = "--target", paramLabel = "POWER", description = "Default: ${DEFAULT-VALUE}.")
  double target = DEFAULTS.plan().targetPower();

  @Option(
      names = "--search-limit",
      paramLabel = "N",
      description = "The largest size to try. Default: ${DEFAULT-VALUE}.")
  int searchLimit = DEFAULTS.plan().searchLimit();

  @Option(names = "--repetitions", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int repetitions = DEFAULTS.repetitions();

  @Option(names = "--region", split = ",", paramLabel = "NAME", description = "Default: Ecs.")
  List<String> regions = DEFAULTS.methods().regions().stream().map(RegionType::symbol).toList();

  @Option(names = "--band", split = ",", paramLabel = "NAME", description = "Default: none.")
  List<String> bands = List.of();

  @Option(names = "--level", paramLabel = "LEVEL", description = "Default: ${DEFAULT-VALUE}.")
  double level = RegionOptions.DEFAULTS.level();

  @Option(names = "--variance", paramLabel = "SHARE", description = "As for analyze.")
  @Nullable Double variance;

  @Option(names = "--components", paramLabel = "J", description = "As for analyze.")
  @Nullable Integer components;

  @Option(names = "--rho", paramLabel = "NUMBER", description = "As for analyze.")
  double rho = RegionOptions.DEFAULTS.rho();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "For a design, Eflip, Bs, Bt and Bskew, in each repetition. Default: ${DEFAULT-VALUE}.")
  int draws = DEFAULTS.methods().draws().count();

  @Option(names = "--json", description = "JSON on standard output, in place of the summary.")
  boolean json;

  @Option(names = "--tables", paramLabel = "FOLDER", description = "Write both tables as CSV.")
  @Nullable Path tables;

  @Override
  void run(Terminal terminal) {
    List<OptionSpec> given =
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions();
    boolean designed =
        given.stream()
            .anyMatch(
                option ->
                    isIn(option, StudyOptions.class) || option.longestName().equals("--dropout"));
    PowerAnalysis.Result result = designed ? ofDesign(given, terminal) : ofEstimate(terminal);
    terminal.note(result.notes());
    if (tables != null) {
      CsvOutput.createFolder(tables);
      terminal.write(result.power(), tables.resolve("power.csv"));
      terminal.write(result.sampleSizes(), tables.resolve("sample-sizes.csv"));
    }
    if (json) {
      JsonReport.write(result, terminal.notes(), terminal.out());
    } else {
      terminal
          .out()
          .print(Summary.of(result.power()) + "\n\n" + Summary.of(result.sampleSizes()) + "\n");
    }
  }

  private PowerAnalysis.Result ofEstimate(Terminal terminal) {
    Estimate pilot = pilot(terminal);
    Table effects =
        effectFile == null
            ? null
            : terminal.open(effectFile, input.files.settings().forOtherFile());
    return PowerAnalysis.run(pilot, effects, settings(pilot != null), terminal.progress());
  }

  private PowerAnalysis.Result ofDesign(List<OptionSpec> given, Terminal terminal) {
    Values.require(!pilotFiles.isEmpty(), "A design is planned from a pilot study. Name its file.");
    for (OptionSpec option : given) {
      String name = option.longestName();
      Values.require(
          !NOT_FOR_DESIGNS.contains(name)
              && !isIn(option, ProcessOptions.class)
              && (!isIn(option, DesignOptions.class) || name.equals("--subject")),
          name
              + " does not go with the design options of compare, which bring their own test. Remove it.");
    }
    CompareCurves.Settings analysis =
        study.settings(
            design.subject,
            "",
            input.curves.missing,
            level,
            Draws.defaults().withCount(draws).withSeed(seed));
    CurveInput.Opened opened =
        input.open(terminal, pilotFiles, StudyOptions.columns(analysis.study()));
    var notes = new Notes();
    CurveInput.Curves curves = opened.curves(opened.table(), notes);
    terminal.note(notes.list());
    return StudyPower.run(
        curves.table(),
        analysis.withCurveColumns(curves.curveColumns()),
        dropout,
        settings(true),
        terminal.progress());
  }

  private static boolean isIn(OptionSpec option, Class<?> group) {
    return option.group() != null && option.group().typeInfo().getType() == group;
  }

  private PowerAnalysis.Settings settings(boolean hasPilot) {
    return new PowerAnalysis.Settings(
        matern.process(hasPilot),
        effect(),
        new PowerAnalysis.Plan(
            Values.choice(PowerAnalysis.Layout.class, plan, "--plan"), sizes, target, searchLimit),
        new PowerAnalysis.Methods(
            Values.methods(regions, RegionType::ofSymbol),
            Values.methods(bands, BandType::ofSymbol),
            regionOptions(),
            Draws.defaults().withCount(draws)),
        scores,
        repetitions,
        seed);
  }

  /** A --delta by itself asks for a shift, also where there is a pilot. */
  private Effect effect() {
    Effect.Source source = Values.choice(Effect.Source.class, effect, "--effect");
    return new Effect(
        source == Effect.Source.AUTOMATIC && delta != null ? Effect.Source.SHIFT : source,
        multiple,
        Values.optional(delta).orElse(DEFAULTS.effect().delta()));
  }

  private RegionOptions regionOptions() {
    MethodOptions.requireOneRule(variance, components);
    RegionOptions options = RegionOptions.DEFAULTS.withLevel(level).withRho(rho);
    if (components != null) {
      return options.withComponents(Components.count(components));
    }
    return variance == null ? options : options.withComponents(Components.share(variance));
  }
}
