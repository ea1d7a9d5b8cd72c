package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.write.CsvOutput;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of a command with a report go. */
class ReportOutput extends PictureOptions {
  @Option(names = "--json", description = "JSON on standard output, in place of the summary.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "The answer, figures and paragraphs for a paper, in one file.")
  @Nullable Path report;

  @Option(
      names = "--tables",
      paramLabel = "FOLDER",
      description = "Write the result tables as CSV files.")
  @Nullable Path tables;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "The figure, as .svg, .png or interactive .html. With --by, {} in the name gives one for each value.")
  @Nullable Path plot;

  /** Refuses what cannot be written, before the work is done. */
  final void check() {
    requireFormat(plot);
    Values.require(
        report == null || List.of("html", "htm").contains(extension(report)),
        "The report %s needs the ending .html. For a PDF, print it from a browser."
            .formatted(Text.quote(String.valueOf(report))));
    appearance();
  }

  /** Each table's file has the name of its constant. */
  final <E extends Enum<E>> void writeTables(
      E[] kinds, Function<E, Table> table, Terminal terminal) {
    if (tables != null) {
      CsvOutput.createFolder(tables);
      for (E kind : kinds) {
        terminal.write(
            table.apply(kind), tables.resolve(kind.name().toLowerCase(Locale.ROOT) + ".csv"));
      }
    }
  }

  final <R> void writePlots(
      ByGroup<R> parts, BiFunction<ByGroup<R>, Appearance, Plot> draw, Terminal terminal) {
    if (plot != null && FileNames.hasSlot(plot)) {
      FileNames.forEach(
          parts,
          plot,
          (part, path) -> save(draw.apply(ByGroup.whole(part), appearance()), path, terminal));
    } else if (plot != null) {
      save(draw.apply(parts, appearance()), plot, terminal);
    }
  }
}
