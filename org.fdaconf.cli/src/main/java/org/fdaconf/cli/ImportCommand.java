package org.fdaconf.cli;

import java.nio.file.Path;
import org.fdaconf.analysis.importestimate.ImportEstimate;
import org.fdaconf.analysis.importestimate.ImportEstimate.CovarianceOf;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The chain of steps from Import Estimate on. */
@Command(name = "import", description = "Test and band for your own estimate and its covariance.")
final class ImportCommand extends Subcommand {
  private static final ImportEstimate.Settings DEFAULTS = ImportEstimate.Settings.DEFAULTS;

  @Parameters(
      index = "0",
      paramLabel = "ESTIMATE",
      description = "The curve: one row, or one column after a column of positions.")
  Path curve = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "COVARIANCE",
      description = "A square table whose column names are the positions.")
  Path covariance = Path.of("");

  @Option(
      names = "--covariance-of",
      required = true,
      paramLabel = "estimate|one-curve",
      description =
          "Whether its diagonal holds squared standard errors, or squared standard deviations.")
  String covarianceOf = "";

  @Option(names = "--curves", paramLabel = "N", description = "For one-curve: the sample size.")
  @Nullable Integer curves;

  @Option(
      names = "--df",
      paramLabel = "NUMBER",
      description = "The covariance's degrees of freedom. Default: it is known.")
  @Nullable Double df;

  @Option(
      names = "--columns",
      paramLabel = "FIRST:LAST",
      description = "The covariance's columns. Default: guessed, and reported.")
  String columns = "";

  @Option(
      names = "--estimate-column",
      paramLabel = "COLUMN",
      description = "Where the estimate's file has several.")
  String estimateColumn = DEFAULTS.estimateColumn();

  @Option(names = "--label", paramLabel = "TEXT", description = "What results call the estimate.")
  String label = DEFAULTS.label();

  @ArgGroup(validate = false, heading = "%nMethods:%n", order = 1)
  MethodOptions methods = new MethodOptions();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 2)
  OutputOptions output = new OutputOptions();

  @ArgGroup(validate = false, heading = "%nPlots:%n", order = 3)
  PlotOptions plots = new PlotOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 4)
  FileOptions files = new FileOptions();

  @Override
  void run(Terminal terminal) {
    CovarianceOf kind = Values.choice(CovarianceOf.class, covarianceOf, "--covariance-of");
    Values.require(
        (kind == CovarianceOf.ONE_CURVE) == (curves != null),
        "--covariance-of one-curve and --curves go together: that covariance is divided by the number of curves.");
    plots.check(methods);
    Table centre = terminal.open(curve, files.settings());
    Table matrix = terminal.open(covariance, files.settings());
    ImportEstimate.Settings settings =
        new ImportEstimate.Settings(
            kind,
            Values.optional(curves).orElse(DEFAULTS.curves()),
            Values.optional(df),
            df == null,
            ColumnNames.range(columns, matrix.columns()),
            estimateColumn,
            label);
    Estimate estimate = ImportEstimate.run(centre, matrix, settings, Progress.NONE).estimate();
    ByGroup<Analysis> analyses =
        ByGroup.whole(methods.analyser(terminal, files).apply("", Estimated.imported(estimate)));
    plots.draw(analyses, terminal);
    output.write(analyses, terminal);
  }
}
