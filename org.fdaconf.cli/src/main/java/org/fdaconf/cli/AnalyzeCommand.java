package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.table.SizeCheck;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The whole chain of steps on one file. */
@Command(
    name = "analyze",
    aliases = "analyse",
    description = "Estimate a mean, difference or slope curve, with its test and band.")
final class AnalyzeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One analysis for each value, with adjusted p-values.")
  String by = "";

  @ArgGroup(validate = false, heading = "%nDesign (default: the mean of all curves):%n", order = 1)
  DesignOptions design = new DesignOptions();

  @Mixin CurveInput input = new CurveInput();

  @ArgGroup(validate = false, heading = "%nMethods:%n", order = 3)
  MethodOptions methods = new MethodOptions();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 4)
  OutputOptions output = new OutputOptions();

  @ArgGroup(validate = false, heading = "%nPlots:%n", order = 5)
  PlotOptions plots = new PlotOptions();

  @Override
  void run(Terminal terminal) {
    Values.require(
        !design.reserved().contains(by),
        "The --by column " + Text.quote(by) + " has another role too. Choose different columns.");
    plots.check(methods);
    SizeCheck size = by.isEmpty() ? design.sizeCheck(input.curves) : SizeCheck.NONE;
    CurveInput.Opened opened = input.open(terminal, paths, design.roles(by), size);
    BiFunction<String, Estimated, Analysis> analyser = methods.analyser(terminal, input.files);
    ByGroup<Analysis> analyses =
        ByGroup.run(
                opened.table(),
                by,
                (value, part) -> {
                  Estimated estimated = design.estimate(opened, part);
                  boolean drawn = by.isEmpty() || plots.eachApart();
                  return analyser.apply(value, drawn ? estimated : estimated.withoutCurves());
                })
            .comparing(analysis -> analysis.estimate().label())
            .together(Analysis::adjustTogether);
    plots.draw(analyses, terminal);
    output.write(analyses, terminal);
  }
}
