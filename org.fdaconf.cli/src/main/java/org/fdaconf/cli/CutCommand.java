package org.fdaconf.cli;

import static org.fdaconf.cli.Values.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.cut.AtEvents;
import org.fdaconf.analysis.cut.AtThreshold;
import org.fdaconf.analysis.cut.ByPeriod;
import org.fdaconf.analysis.cut.Cleaning;
import org.fdaconf.analysis.cut.CutCurves;
import org.fdaconf.analysis.cut.Cuts;
import org.fdaconf.analysis.cut.Length;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.transform.TransformCurves;
import org.fdaconf.analysis.transform.TransformKind;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.read.Needs;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.read.TimeList;
import org.fdaconf.files.table.SizeCheck;
import org.fdaconf.report.signal.CutPlot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Cut Curves, and Transform Curves after it. */
@Command(name = "cut", description = "Cut recordings, one instant a row, into one curve a cycle.")
final class CutCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--time",
      required = true,
      paramLabel = "COLUMN",
      description = "Numbers, clock times or dates.")
  String time = "";

  @Option(
      names = "--signals",
      required = true,
      paramLabel = "A,B",
      description = "The columns to cut, also as FIRST:LAST.")
  List<String> signals = new ArrayList<>();

  @Option(
      names = "--id",
      split = ",",
      paramLabel = "COLUMN",
      description = "Identifies a recording. Each file is one in any case.")
  List<String> ids = new ArrayList<>();

  @ArgGroup(
      validate = false,
      heading = "%nCuts (one of --threshold, --events and --every):%n",
      order = 1)
  CutOptions cuts = new CutOptions();

  @ArgGroup(validate = false, heading = "%nBefore cutting:%n", order = 2)
  CleaningOptions cleaning = new CleaningOptions();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Of each curve. Default: 101, or with --keep-time the recording's own.")
  int points;

  @Option(
      names = "--keep-time",
      description = "Do not stretch cycles to 0-100%%. Shorter ones end early.")
  boolean keepTime;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "Leave out cycles whose duration is further from the median. Default: 0.3, or 3 robust SD if that is more.")
  @Nullable Double tolerance;

  @Option(
      names = "--transform",
      paramLabel = "STEP",
      description = "Applied to the cut curves, as by prepare. Repeat it for several steps.")
  List<String> transforms = new ArrayList<>();

  @Option(names = "--output", paramLabel = "FILE", description = "In place of standard output.")
  @Nullable Path output;

  @Option(
      names = {"--left-out", "--changes"},
      paramLabel = "FILE",
      description = "Lists each cycle that was left out, and why.")
  @Nullable Path leftOut;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "The cuts on the signal, as .svg, .png or .html.")
  @Nullable Path plot;

  @ArgGroup(validate = false, heading = "%nThe picture:%n", order = 8)
  PictureOptions picture = new PictureOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 9)
  FileOptions files = new FileOptions();

  static final class CutOptions {
    @Option(
        names = "--threshold",
        paramLabel = "COLUMN=VALUE",
        description = "A curve starts at each rise through the value.")
    String threshold = "";

    @Option(
        names = "--until",
        paramLabel = "next|fall",
        description = "It ends at the next rise, or at the fall. Default: next.")
    AtThreshold.@Nullable Until until;

    @Option(
        names = "--events",
        paramLabel = "FILE",
        description =
            "A curve runs from each event to the next, and has its labels. Repeat it for several files.")
    List<Path> events = new ArrayList<>();

    @Option(
        names = "--window",
        paramLabel = "FROM:TO",
        description = "Or over this window around the event, such as -0.2:1.")
    String window = "";

    @Option(
        names = "--event-time",
        paramLabel = "COLUMN",
        description = "Default: named as --time, or the only likely one.")
    String eventTime = "";

    @Option(
        names = "--event-where",
        paramLabel = "COLUMN=VALUE,...",
        description = "Only these events start a curve.")
    String starts = "";

    @Option(
        names = "--to-event",
        paramLabel = "COLUMN=VALUE,...",
        description = "These events end it.")
    String ends = "";

    @Option(
        names = "--event-table",
        paramLabel = "NAME|N",
        description =
            "The sheet or table with the events. Default: the first, or a C3D file's events.")
    String eventTable = "";

    @Option(
        names = "--every",
        paramLabel = "PERIOD",
        description =
            "One curve a period, such as 60, 15min or 1day, counted from zero or midnight.")
    String every = "";

    @Option(names = "--from-start", description = "Count periods from each recording's first row.")
    boolean fromStart;

    Cuts cuts() {
      require(
          Stream.of(threshold.isEmpty(), events.isEmpty(), every.isEmpty())
                  .filter(absent -> !absent)
                  .count()
              == 1,
          "Say where to cut, by exactly one of --threshold, --events and --every.");
      require(until == null || !threshold.isEmpty(), "--until goes with --threshold. Remove it.");
      require(!fromStart || !every.isEmpty(), "--from-start goes with --every. Remove it.");
      require(
          (window + eventTime + starts + ends + eventTable).isEmpty() || !events.isEmpty(),
          "--window, --to-event and the --event- options go with --events. Remove them.");
      if (!events.isEmpty()) {
        return new AtEvents(
            eventTime, starts, ends, window.isEmpty() ? List.of() : Length.window(window));
      } else if (!every.isEmpty()) {
        return new ByPeriod(Length.parse(every), fromStart);
      }
      int sign = threshold.lastIndexOf('=');
      String value = threshold.substring(sign + 1).strip();
      require(
          sign > 0 && Cells.isNumber(value),
          "--threshold is written COLUMN=VALUE, such as force=20.");
      return new AtThreshold(
          threshold.substring(0, sign),
          Double.parseDouble(value),
          until == null ? AtThreshold.Until.NEXT : until);
    }
  }

  static final class CleaningOptions {
    @Option(
        names = "--repeats",
        paramLabel = "mean|first|fail",
        description = "For two rows at one time. Default: fail.")
    Repeats repeats = Cleaning.NONE.repeats();

    @Option(
        names = "--pad-gaps",
        paramLabel = "LENGTH",
        description = "Discard the values this near to a missing one.")
    @Nullable String padGaps;

    @Option(
        names = "--max-gap",
        paramLabel = "LENGTH",
        description = "Fill gaps whose two sides are at most this far apart.")
    @Nullable String maxGap;

    @Option(
        names = "--missing",
        paramLabel = "drop|interpolate|keep|fail",
        description = "For a cycle with a gap. Default: drop.")
    MissingValues missing = Cleaning.NONE.missing();

    @Option(
        names = "--highpass",
        paramLabel = "CUTOFF",
        description = "Filter the signals, in cycles per unit of time.")
    @Nullable Double highPass;

    @Option(names = "--rectify", description = "Then take their absolute values.")
    boolean rectify;

    @Option(
        names = "--lowpass",
        paramLabel = "CUTOFF",
        description = "Then smooth them, and the threshold's column.")
    @Nullable Double lowPass;

    Cleaning cleaning() {
      return new Cleaning(
          repeats,
          Optional.ofNullable(padGaps).map(Length::parse),
          Optional.ofNullable(maxGap).map(Length::parse),
          missing,
          Values.optional(highPass),
          rectify,
          Values.optional(lowPass));
    }
  }

  @Override
  void run(Terminal terminal) {
    Cuts where = cuts.cuts();
    Cleaning before = cleaning.cleaning();
    var steps = transforms.stream().map(TransformKind::parse).toList();
    PictureOptions.requireFormat(plot);
    files.keepNa = true;
    Table recording = open(terminal, paths, files.settings());
    List<String> identifying = new ArrayList<>(ids);
    Stream.of(ReadCurves.FOLDER, ReadCurves.FILE)
        .filter(name -> isSeveral() && Table.find(recording.columns(), name) >= 0)
        .forEach(identifying::add);
    List<String> chosen =
        signals.stream()
            .flatMap(choice -> ColumnNames.range(choice, recording.columns()).stream())
            .toList();
    var settings =
        new CutCurves.Settings(
            time, chosen, identifying, where, before, keepTime, points, Values.optional(tolerance));
    CutCurves.Result result =
        CutCurves.run(recording, events(terminal), settings, terminal.progress());
    terminal.note(result.notes());
    Table curves = result.curves();
    if (!steps.isEmpty()) {
      var transformed =
          TransformCurves.run(
              curves,
              new TransformCurves.Settings(result.pointColumns(), GapRules.NONE, steps),
              terminal.progress());
      terminal.note(transformed.notes());
      curves = transformed.curves();
    }
    if (leftOut != null) {
      terminal.write(result.leftOut(), leftOut);
    }
    if (plot != null) {
      PictureOptions.save(CutPlot.of(result, picture.appearance()), plot, terminal);
    }
    terminal.write(curves, output);
  }

  private boolean isSeveral() {
    return paths.size() > 1 || Files.isDirectory(paths.get(0));
  }

  private @Nullable Table events(Terminal terminal) {
    if (cuts.events.isEmpty()) {
      return null;
    }
    cuts.events.forEach(terminal::protect);
    Optional<Table> list =
        cuts.events.size() == 1 ? TimeList.read(cuts.events.get(0)) : Optional.empty();
    if (list.isPresent()) {
      return list.get();
    }
    FileOptions options = new FileOptions();
    boolean c3d = PictureOptions.extension(cuts.events.get(0)).equals("c3d");
    options.sheet = cuts.eventTable.isEmpty() && c3d ? "Events" : cuts.eventTable;
    options.dateFormat = files.dateFormat;
    options.keepNa = true;
    return open(terminal, cuts.events, options.settings());
  }

  private Table open(Terminal terminal, List<Path> from, FileSettings format) {
    var settings =
        new ReadCurves.Settings(
            format,
            files.folder(),
            ReadCurves.Layout.RECORDING,
            "",
            PrepareCurves.Settings.DEFAULTS);
    return terminal
        .open(
            from, settings, new Needs(Set.copyOf(ids), Set.of(), "", false, false, SizeCheck.NONE))
        .table();
  }
}
