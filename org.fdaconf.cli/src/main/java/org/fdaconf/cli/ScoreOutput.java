package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.reference.ScoredCurve;
import org.fdaconf.analysis.reference.ShownCurves;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.files.write.CsvOutput;
import org.fdaconf.report.reference.ReferencePlot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of score go. */
final class ScoreOutput extends PictureOptions {
  @Option(names = "--json", description = "JSON on standard output, in place of the summary.")
  boolean json;

  @Option(
      names = "--tables",
      paramLabel = "FOLDER",
      description = "Write the scores, the intervals and the band as CSV files.")
  @Nullable Path tables;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "The curves over the band, as .svg, .png or interactive .html.")
  @Nullable Path plot;

  @Option(
      names = "--plot-curves",
      paramLabel = "N",
      description = "How many are drawn, the most unusual first. Default: ${DEFAULT-VALUE}.")
  int count = ShownCurves.Choice.DEFAULTS.count();

  @Option(
      names = "--plot-only",
      split = ",",
      paramLabel = "CURVE",
      description = "Draw only the curves of these names.")
  List<String> only = new ArrayList<>();

  /** Refuses what cannot be drawn, before the work is done. Returns the curves to draw. */
  ShownCurves.Choice check() {
    requireFormat(plot);
    appearance();
    return new ShownCurves.Choice(only, count);
  }

  /** Writes files first, so that standard output stays empty if one cannot be written. */
  void write(CurveScorer scorer, List<ScoredCurve> scores, Terminal terminal) {
    Table table = ReferenceTables.scoreTable(scores, scorer.reference());
    if (tables != null) {
      CsvOutput.createFolder(tables);
      terminal.write(table, tables.resolve("scores.csv"));
      terminal.write(ReferenceTables.intervalTable(scores), tables.resolve("intervals.csv"));
      terminal.write(ReferenceTables.bands(scorer.reference()), tables.resolve("bands.csv"));
    }
    if (plot != null) {
      save(ReferencePlot.of(scorer, appearance()), plot, terminal);
    }
    terminal.note(scorer.notes());
    if (json) {
      ScoreJson.write(scorer.reference(), scores, terminal.notes(), terminal.out());
    } else {
      terminal.out().print(Summary.of(table) + "\n\n" + Summary.wrapped(scorer.sentence()) + "\n");
    }
  }
}
