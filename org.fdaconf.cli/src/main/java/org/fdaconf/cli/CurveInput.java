package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdaconf.analysis.file.CsvTable;
import org.fdaconf.analysis.file.SizeCheck;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.table.Table;
import picocli.CommandLine.ArgGroup;

/** A mixin with the options for files and layout, which leads from files to a curve table. */
final class CurveInput {
  /** Describes a command's FILE parameters. */
  static final String FILES = "Delimited text; - for standard input.";

  @ArgGroup(validate = false, heading = "%nCurves (default: one a row):%n", order = 2)
  CurveOptions curves = new CurveOptions();

  @ArgGroup(validate = false, heading = FileOptions.HEADING, order = 9)
  FileOptions files = new FileOptions();

  /**
   * A curve table, with the settings by which a step reads it.
   *
   * @param curveColumns empty where the step is to guess them
   * @param changes the second table of Prepare Curves, if that ran
   */
  record Curves(
      Table table, List<String> curveColumns, MissingValues missing, Optional<Table> changes) {}

  /** The files as one table, which may be split by {@code roles.by()}. Warnings are printed. */
  Opened open(Terminal terminal, List<Path> paths, ColumnRoles roles) {
    return open(terminal, paths, roles, SizeCheck.NONE);
  }

  Opened open(Terminal terminal, List<Path> paths, ColumnRoles roles, SizeCheck size) {
    Values.require(paths.size() == 1, "Name one file.");
    CsvTable table = terminal.open(paths.get(0), files.settings(), size);
    curves.check(table);
    Stream.of(roles.labels(), roles.categories(), List.of(roles.by()))
        .flatMap(List::stream)
        .forEach(table::requireDistinctNames);
    roles.covariates().stream()
        .filter(name -> !roles.categories().contains(name))
        .forEach(table::requireNoStrayText);
    return new Opened(table, curves, roles);
  }

  /** What was read, before the curves are put on one grid. */
  record Opened(Table table, CurveOptions options, ColumnRoles roles) {
    /** The curves of {@link #table}, or of one part of it. Adds to the warnings. */
    Curves curves(Table part, List<String> warnings) {
      if (!options.needsPreparing()) {
        return new Curves(part, options.chosen(part.columns()), options.missing, Optional.empty());
      }
      PrepareCurves.Result prepared = prepare(part, warnings);
      return new Curves(
          prepared.curves(),
          prepared.pointColumns(),
          options.missing,
          Optional.of(prepared.changes()));
    }

    PrepareCurves.Result prepare(Table part, List<String> warnings) {
      return options.prepare(part, roles.reserved(), roles.labels(), same -> same, warnings);
    }

    Opened with(ColumnRoles otherRoles) {
      return new Opened(table, options, otherRoles);
    }

    /** As {@link #curves}, but no curve is dropped: one with gaps keeps them. */
    Curves allCurves(List<String> warnings) {
      if (!options.needsPreparing() && options.missing == MissingValues.DROP) {
        return curves(table, warnings);
      }
      PrepareCurves.Result all =
          options.prepare(
              table,
              roles.reserved(),
              roles.labels(),
              PrepareCurves.Settings::keepingAll,
              warnings);
      return new Curves(
          all.curves(), all.pointColumns(), options.missing, Optional.of(all.changes()));
    }
  }
}
