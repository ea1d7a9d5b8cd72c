package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.write.CsvOutput;
import org.fdaconf.report.compare.ComparisonPlot;
import org.fdaconf.report.view.ComparisonReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of compare go. */
final class CompareOutput extends PictureOptions {
  @Option(names = "--json", description = "JSON on standard output, in place of the summary.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "The design, effects, figures and paragraphs for a paper, in one file.")
  @Nullable Path report;

  @Option(
      names = "--tables",
      paramLabel = "FOLDER",
      description = "Write the effects, intervals, statistics and bands as CSV files.")
  @Nullable Path tables;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "The figure, as .svg, .png or interactive .html. With --by, {} in the name gives one for each value.")
  @Nullable Path plot;

  CompareOutput() {
    height = ComparisonPlot.HEIGHT;
  }

  /** Refuses what cannot be written, before the work is done. */
  void check() {
    requireFormat(plot);
    Values.require(
        report == null || List.of("html", "htm").contains(extension(report)),
        "The report %s needs the ending .html. For a PDF, print it from a browser."
            .formatted(Text.quote(String.valueOf(report))));
    appearance();
  }

  /** Writes files first, so that standard output stays empty if one cannot be written. */
  void write(StudyResult result, Terminal terminal) {
    List<String> ofFiles = terminal.warnings();
    List<String> warnings = new ArrayList<>();
    if (tables != null) {
      CsvOutput.createFolder(tables);
      for (ComparisonTables table : ComparisonTables.values()) {
        terminal.write(
            table.of(result), tables.resolve(table.name().toLowerCase(Locale.ROOT) + ".csv"));
      }
      terminal.write(
          ComparisonTables.bands(result, Effect::interactionContrasts),
          tables.resolve("interaction-bands.csv"));
    }
    if (plot != null && FileNames.hasSlot(plot)) {
      FileNames.forEach(
          result.parts(),
          plot,
          (part, path) ->
              save(ComparisonPlot.of(ByGroup.whole(part), appearance()), path, terminal, warnings));
    } else if (plot != null) {
      save(ComparisonPlot.of(result.parts(), appearance()), plot, terminal, warnings);
    }
    if (report != null) {
      List<String> all =
          Stream.of(ofFiles, Wording.warnings(result.notes()), warnings)
              .flatMap(List::stream)
              .toList();
      String html = ComparisonReport.html(result, appearance(), all, Progress.NONE);
      terminal.write(html.getBytes(UTF_8), report);
    }

    terminal.note(result.notes());
    terminal.warn(warnings);
    if (json) {
      CompareJson.write(result, ofFiles, terminal.out());
    } else {
      CompareSummary.write(result, terminal.out());
    }
  }
}
