package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fdaconf.analysis.estimate.EstimateTables;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Components;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.write.CsvOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go, pictures aside. */
final class OutputOptions {
  @Option(names = "--json", description = "JSON on standard output, in place of the summary.")
  boolean json;

  @Option(
      names = "--tables",
      paramLabel = "FOLDER",
      description =
          "Write the estimate, eigenvalues, eigenfunctions, bands, components, tests and intervals as CSV files.")
  @Nullable Path tables;

  @Option(
      names = "--save-estimate",
      paramLabel = "FILE",
      description = "Keep the estimate, as a pilot for simulate and power.")
  @Nullable Path saved;

  /** Writes files first, so that standard output stays empty if one cannot be written. */
  void write(ByGroup<Analysis> analyses, Terminal terminal) {
    if (tables != null) {
      writeTables(analyses, tables, terminal);
    }
    if (saved != null) {
      FileNames.forEach(
          analyses, saved, (one, path) -> terminal.write(one.estimate()::writeTo, path));
    }
    List<Note> shared = new Notes().addAll(terminal.notes()).addAll(analyses.notes()).list();
    terminal.note(analyses.notes(Analysis::notes));

    if (json) {
      JsonReport.write(analyses.results(), analyses.isSplit(), shared, terminal.out());
    } else {
      Summary.write(analyses.results(), analyses.column(), terminal.out());
    }
  }

  private static void writeTables(ByGroup<Analysis> analyses, Path folder, Terminal terminal) {
    CsvOutput.createFolder(folder);
    BiConsumer<String, Function<Analysis, Table>> out =
        (name, table) -> terminal.write(analyses.table(table), folder.resolve(name + ".csv"));
    out.accept("estimate", analysis -> EstimateTables.estimate(analysis.estimate()));
    out.accept(
        "eigenvalues",
        analysis -> EstimateTables.eigenvalues(analysis.estimate(), Components.all()));
    out.accept("bands", analysis -> analysis.built().bandTable());
    out.accept("components", analysis -> analysis.built().componentTable());
    out.accept("tests", analysis -> analysis.tested().testTable());
    out.accept("intervals", analysis -> analysis.tested().intervalTable());
    if (!analyses.results().get(0).equivalence().verdicts().isEmpty()) {
      out.accept("equivalence", analysis -> analysis.equivalence().verdictTable());
      out.accept("equivalence-bands", analysis -> analysis.equivalence().bandTable());
    }
    if (analyses.results().get(0).estimated().changes().isPresent()) {
      out.accept("changes", analysis -> analysis.estimated().changes().orElseThrow());
    }
    // Each analysis has its own grid, and so its own columns in this table.
    FileNames.forEach(
        analyses,
        folder.resolve(analyses.isSplit() ? "eigenfunctions-{}.csv" : "eigenfunctions.csv"),
        (analysis, path) ->
            terminal.write(
                analysis.estimated().result().eigenfunctionTable(Components.all()), path));
  }
}
