package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdaconf.analysis.file.CsvOutput;
import org.fdaconf.analysis.file.SavedEstimate;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.support.Text;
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

  /**
   * Writes files first, so that standard output stays empty if one cannot be written.
   *
   * @param by the --by column; empty without one
   * @param general the warnings that concern the whole run
   */
  void write(List<Analysis> analyses, String by, List<String> general, Terminal terminal) {
    if (tables != null) {
      writeTables(analyses, by, tables, terminal);
    }
    if (saved != null) {
      FileNames.forEach(
          analyses,
          saved,
          (one, path) -> SavedEstimate.write(one.estimate(), terminal.writable(path)));
    }
    List<String> shared = Stream.concat(terminal.warnings().stream(), general.stream()).toList();
    terminal.warn(merged(analyses, by, general));
    if (json) {
      JsonReport.write(analyses, !by.isEmpty(), shared, terminal.out());
    } else {
      Summary.write(analyses, by, terminal.out());
    }
  }

  /** A warning that every analysis has is given once. */
  private static List<String> merged(List<Analysis> analyses, String by, List<String> general) {
    List<String> common = new ArrayList<>(analyses.get(0).warnings());
    analyses.forEach(analysis -> common.retainAll(analysis.warnings()));
    List<String> all = new ArrayList<>(common);
    for (Analysis analysis : analyses) {
      analysis.warnings().stream()
          .filter(warning -> !common.contains(warning))
          .forEach(
              warning -> all.add("For " + by + " " + Text.quote(analysis.by()) + ": " + warning));
    }
    all.addAll(general);
    return all.stream().distinct().toList();
  }

  private static void writeTables(
      List<Analysis> analyses, String by, Path folder, Terminal terminal) {
    CsvOutput.createFolder(folder);
    Folder out = new Folder(analyses, by, folder, terminal);
    out.write("estimate", analysis -> analysis.estimated().result().estimateTable());
    out.write("eigenvalues", analysis -> analysis.estimated().result().eigenvalueTable());
    out.write("bands", analysis -> analysis.built().bandTable());
    out.write("components", analysis -> analysis.built().componentTable());
    out.write("tests", analysis -> analysis.tested().testTable());
    out.write("intervals", analysis -> analysis.tested().intervalTable());
    if (analyses.get(0).estimated().changes().isPresent()) {
      out.write("changes", analysis -> analysis.estimated().changes().orElseThrow());
    }
    // Each analysis has its own grid, and so its own columns in this table.
    Path pattern = folder.resolve(by.isEmpty() ? "eigenfunctions.csv" : "eigenfunctions-{}.csv");
    FileNames.forEach(
        analyses,
        pattern,
        (analysis, path) ->
            terminal.write(analysis.estimated().result().eigenfunctionTable(), path));
  }

  private record Folder(List<Analysis> analyses, String by, Path path, Terminal terminal) {
    void write(String name, Function<Analysis, Table> table) {
      List<Table> parts =
          analyses.stream()
              .map(
                  a ->
                      by.isEmpty() ? table.apply(a) : Tables.labelled(table.apply(a), "By", a.by()))
              .toList();
      terminal.write(Tables.stacked(parts), path.resolve(name + ".csv"));
    }
  }
}
