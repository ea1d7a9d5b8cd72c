package org.fdaconf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fdaconf.analysis.hypothesis.Margin;
import org.fdaconf.analysis.hypothesis.TestEquivalence;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.importestimate.ImportEstimate;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.BandOptions.Quantile;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choices of Build Region and Test Hypothesis. */
final class MethodOptions {
  private static final BuildRegion.Settings DEFAULTS = BuildRegion.Settings.DEFAULTS;

  @Option(
      names = "--null",
      paramLabel = "NUMBER|FILE",
      description = "A constant, or a file of any number of null curves. Default: 0.")
  String nullCurve = "0";

  @Option(
      names = "--region",
      split = ",",
      paramLabel = "NAME",
      description =
          "The tests: Eflip, which resamples; Enorm, Epc, Ec, Ec1, Rz, Rz1, Rc or Rc1, with an s added for the small-sample version; or none. Default: Ecs.")
  List<String> regions = DEFAULTS.regions().stream().map(RegionType::symbol).toList();

  @Option(
      names = "--band",
      split = ",",
      paramLabel = "NAME",
      description =
          "BEc, BEc1 or BEpc, each also with an s; Bs, Bt, Bskew, Bgkf, Bff, pointwise; or none. Default: BEcs, or Bt for one side.")
  @Nullable List<String> bands;

  @Option(
      names = "--side",
      paramLabel = "both|upper|lower",
      description = "Bands with only an upper or a lower limit. Default: both.")
  Side side = DEFAULTS.side();

  @Option(
      names = "--margin",
      paramLabel = "NUMBER|FILE",
      description =
          "Also test equivalence: that the curve lies this near to the null curve everywhere. A file holds one curve, or a lower and an upper one.")
  @Nullable String margin;

  @Option(
      names = "--level",
      split = ",",
      paramLabel = "LEVEL",
      description = "Confidence levels. Default: " + RegionOptions.DEFAULT_LEVEL + ".")
  List<Double> levels = DEFAULTS.levels();

  @Option(
      names = "--variance",
      paramLabel = "SHARE",
      description = "Tests use the fewest components that reach this share. Default: 0.99.")
  @Nullable Double variance;

  @Option(names = "--components", paramLabel = "J", description = "In place of --variance.")
  @Nullable Integer components;

  @Option(names = "--rho", paramLabel = "NUMBER", description = "The exponent of Rz. Default: 1.")
  double rho = DEFAULTS.rho();

  @Option(
      names = "--band-components",
      paramLabel = "J",
      description = "For the ellipsoids' bands. Default: all.")
  @Nullable Integer bandComponents;

  @Option(
      names = "--quantile",
      paramLabel = "exact|gamma",
      description = "For BEc, BEc1 and BEpc. Default: exact.")
  Quantile quantile = DEFAULTS.quantile();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "For Eflip, Bs, Bt and Bskew. Default: ${DEFAULT-VALUE}.")
  int draws = DEFAULTS.draws().count();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the same. Default: ${DEFAULT-VALUE}.")
  long seed = DEFAULTS.draws().seed();

  @Option(
      names = "--resampling",
      paramLabel = "guarded|flips",
      description =
          "Guarded keeps the level of Eflip, Bt and --margin on skewed curves. Default: flips.")
  Resampling resampling = DEFAULTS.resampling();

  @Option(names = "--sub-intervals", paramLabel = "N", description = "For Bff. Default: 4.")
  int subIntervals = DEFAULTS.subIntervals();

  @Option(
      names = "--known-covariance",
      paramLabel = "FILE",
      description = "Take the eigenfunctions of this covariance, and estimate only eigenvalues.")
  @Nullable Path knownCovariance;

  static void requireOneRule(@Nullable Double variance, @Nullable Integer components) {
    Values.require(
        variance == null || components == null,
        "--variance and --components both choose the number of components. Remove one.");
  }

  BuildRegion.Settings settings() {
    requireOneRule(variance, components);
    List<BandType> defaultBands = side == Side.BOTH ? DEFAULTS.bands() : List.of(BandType.BT);
    return new BuildRegion.Settings(
        Values.methods(regions, RegionType::ofSymbol),
        bands == null ? defaultBands : Values.methods(bands, BandType::ofSymbol),
        levels,
        Values.optional(variance).orElse(DEFAULTS.varianceShare()),
        Values.optional(components),
        rho,
        Values.optional(bandComponents),
        quantile,
        DEFAULTS.draws().withCount(draws).withSeed(seed),
        resampling,
        subIntervals,
        side);
  }

  private static boolean isConstant(String value, String option) {
    boolean constant = Cells.isNumber(value);
    Values.require(
        constant || value.equals("-") || Files.exists(Path.of(value)),
        "%s needs a number such as 0.5, or a file; there is no file %s."
            .formatted(option, Text.quote(value)));
    return constant;
  }

  private static Margin margin(String value, Terminal terminal, FileOptions files) {
    return isConstant(value, "--margin")
        ? Margin.of(Double.parseDouble(value))
        : Margin.of(terminal.open(Path.of(value), files.settings().forOtherFile()));
  }

  /** Reads the files that the options name, once for any number of estimates. */
  BiFunction<String, Estimated, Analysis> analyser(Terminal terminal, FileOptions files) {
    BuildRegion.Settings settings = settings();
    boolean constant = isConstant(nullCurve, "--null");
    Optional<Margin> within =
        Optional.ofNullable(margin).map(value -> margin(value, terminal, files));
    TestHypothesis.Settings test =
        constant
            ? new TestHypothesis.Settings(Double.parseDouble(nullCurve))
            : TestHypothesis.Settings.DEFAULTS;
    Table nullCurves =
        constant ? null : terminal.open(Path.of(nullCurve), files.settings().forOtherFile());
    Estimate known =
        knownCovariance == null
            ? null
            : ImportEstimate.run(
                    null,
                    terminal.open(knownCovariance, files.settings().forOtherFile()),
                    ImportEstimate.Settings.DEFAULTS,
                    Progress.NONE)
                .estimate();
    return (by, estimated) -> {
      BuildRegion.Result built =
          BuildRegion.run(estimated.result().estimate(), known, settings, Progress.NONE);
      TestHypothesis.Result tested =
          TestHypothesis.run(built.regions(), nullCurves, test, Progress.NONE);
      return new Analysis(
          by,
          estimated,
          built,
          tested,
          within
              .map(
                  given ->
                      TestEquivalence.run(
                          built.regions(), tested.nullCurves(), given, Progress.NONE))
              .orElse(TestEquivalence.Result.NONE));
    };
  }
}
