package org.fdaconf.cli;

import static org.fdaconf.cli.Values.require;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Regridding;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.prepare.Smoothing;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.prepare.Window;
import org.fdaconf.analysis.transform.TransformKind;
import org.fdaconf.analysis.transform.Transformation;
import org.fdaconf.analysis.transform.Transforming;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the curves are, and what Prepare Curves does to them. */
final class CurveOptions {
  @Option(
      names = "--columns",
      paramLabel = "FIRST:LAST",
      description = "The curve columns, as a range or as A,B,C. Default: guessed, and reported.")
  String columns = "";

  @Option(
      names = "--long",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "CURVE,ARGUMENT,VALUE",
      description = "One value a row. The argument holds numbers, dates or times.")
  List<String> longForm = new ArrayList<>();

  @Option(
      names = "--id",
      split = ",",
      paramLabel = "COLUMN",
      description = "With --long: more columns that identify a curve, such as the trial.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--argument",
      paramLabel = "COLUMN",
      description = "One curve a column, with the positions in this one.")
  String argument = "";

  @Option(names = "--transpose", description = "One curve a column, at the positions 1, 2, 3, ...")
  boolean transpose;

  @Option(
      names = "--second-argument",
      paramLabel = "COLUMN",
      description = "With --long or --argument: the second axis of surfaces.")
  String secondArgument = "";

  @Option(
      names = "--stems",
      description = "With one curve a column: add the column Group, dry for dry_3.")
  boolean stems;

  @Option(
      names = "--unwrap",
      paramLabel = "PERIOD",
      description = "The values are angles, with a full turn such as 360.")
  @Nullable Double unwrap;

  @Option(
      names = "--missing",
      paramLabel = "drop|interpolate|keep|fail",
      description = "What happens to a curve with a gap. Default: drop.")
  MissingValues missing = PrepareCurves.Settings.DEFAULTS.missing();

  @Option(
      names = "--max-gap",
      paramLabel = "LENGTH",
      description =
          "Fill gaps whose two sides are at most this far apart; --missing settles the rest.")
  @Nullable Double maxGap;

  @Option(
      names = "--pad-gaps",
      paramLabel = "LENGTH",
      description = "First discard the values this near to a missing one, as around a blink.")
  double padGaps = GapRules.NONE.padding();

  @Option(
      names = "--repeats",
      paramLabel = "mean|first|fail",
      description = "Where a curve has two values at one position. Default: fail.")
  Repeats repeats = LayoutRules.DEFAULTS.repeats();

  @Option(
      names = "--resample",
      arity = "0..1",
      fallbackValue = "0",
      paramLabel = "POINTS",
      description =
          "Interpolate to an even grid, where all curves overlap; with --missing keep, over all.")
  @Nullable Integer resample;

  @Option(
      names = {"--normalise-time", "--normalize-time"},
      arity = "0..1",
      fallbackValue = "0",
      paramLabel = "POINTS",
      description =
          "Stretch each cycle to 0-100%%, which erases its duration. Default: "
              + Regridding.PERCENT_POINTS
              + " points.")
  @Nullable Integer normalise;

  @Option(names = "--from-start", description = "Count positions from each curve's own start.")
  boolean fromStart;

  @Option(
      names = "--range",
      paramLabel = "FROM:TO",
      description =
          "Keep this part of the grid. Either end may be left out. Repeat it for several windows.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--splines",
      paramLabel = "N|auto",
      description = "Smooth each curve with N B-splines; auto cross-validates.")
  String splines = "";

  @Option(
      names = "--degree",
      paramLabel = "N",
      description = "Of the B-splines. Default: " + Smoothing.CUBIC + ".")
  @Nullable Integer degree;

  @Option(
      names = "--derivative",
      paramLabel = "ORDER",
      description = "Take this derivative of each smoothed curve.")
  int derivative;

  @Option(
      names = "--transform",
      paramLabel = "STEP",
      completionCandidates = TransformForms.class,
      description =
          "Repeat it for several steps, which are taken in order, last of all: ${COMPLETION-CANDIDATES}.")
  List<String> transforms = new ArrayList<>();

  static final class TransformForms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return TransformKind.forms().iterator();
    }
  }

  List<Transformation> transformations() {
    return transforms.stream().map(TransformKind::parse).toList();
  }

  /** The columns that tell a long table's curves apart. */
  Stream<String> identifying() {
    return Stream.concat(longForm.stream().limit(1), ids.stream());
  }

  /** Without any of these options, a table with one curve a row is streamed as it is. */
  boolean needsPreparing() {
    return !settings(List.of(), LayoutRules.DEFAULTS)
        .equals(PrepareCurves.Settings.DEFAULTS.with(missing));
  }

  /** The {@code labels}, such as group and subject, also identify a long table's curves. */
  PrepareCurves.Settings settings(List<String> labels, LayoutRules rules) {
    return PrepareCurves.Settings.of(source(labels).with(rules.with(repeats)))
        .with(regridding())
        .with(missing)
        .with(smoothing())
        .with(new GapRules(Values.optional(maxGap), padGaps))
        .then(Transforming.of(transformations()))
        .withPeriod(Values.optional(unwrap));
  }

  private Source source(List<String> labels) {
    boolean inColumns = transpose || !argument.isEmpty();
    require(ids.isEmpty() || !longForm.isEmpty(), "--id goes with --long. Add that, or remove it.");
    require(
        secondArgument.isEmpty() || !longForm.isEmpty() || !argument.isEmpty(),
        "--second-argument goes with --long or --argument. Add one of those, or remove it.");
    if (longForm.isEmpty()) {
      return inColumns
          ? Source.columns(argument, List.of()).withSecondArgument(secondArgument)
          : Source.DEFAULTS;
    }
    require(
        longForm.size() == 3,
        "--long needs three columns, CURVE,ARGUMENT,VALUE. Name more identifying ones with --id.");
    require(
        !inColumns && columns.isEmpty(),
        "--long does not go with --columns, --argument or --transpose. Choose one layout.");
    List<String> identifying =
        Stream.of(longForm.subList(0, 1), ids, labels).flatMap(List::stream).distinct().toList();
    return Source.longForm(identifying, longForm.get(1), longForm.get(2))
        .withSecondArgument(secondArgument);
  }

  private Regridding regridding() {
    require(
        resample == null || normalise == null,
        "--normalise-time resamples by itself. Remove --resample.");
    List<Window> windows = ranges.stream().map(Window::parse).toList();
    Regridding.Origin origin = fromStart ? Regridding.Origin.CURVE_START : Regridding.Origin.COMMON;
    if (resample != null) {
      return new Regridding(Regridding.Method.RESAMPLE, resample, origin, windows);
    }
    return normalise == null
        ? new Regridding(Regridding.Method.NONE, 0, origin, windows)
        : new Regridding(Regridding.Method.NORMALISE_TIME, normalise, origin, windows);
  }

  private Smoothing smoothing() {
    if (splines.isEmpty() && derivative == 0) {
      require(degree == null, "--degree goes with --splines. Add that, or remove it.");
      return Smoothing.DEFAULTS;
    }
    boolean auto = splines.isEmpty() || splines.equalsIgnoreCase(Values.AUTO);
    if (!auto && !splines.matches("\\d{1,9}")) {
      throw new InvalidInputException(
          "--splines needs a whole number or auto in place of " + Text.quote(splines) + ".");
    }
    return new Smoothing(
        Smoothing.Method.B_SPLINES,
        auto ? 0 : Integer.parseInt(splines),
        Values.optional(degree).orElse(Smoothing.DEFAULTS.degree()),
        derivative);
  }
}
