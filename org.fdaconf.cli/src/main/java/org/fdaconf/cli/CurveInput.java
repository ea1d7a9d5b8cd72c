package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.transform.Transforming;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.read.CurveFiles;
import org.fdaconf.files.read.Needs;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.table.SizeCheck;
import picocli.CommandLine.ArgGroup;

/** A mixin with the options for files and layout, which leads from files to a curve table. */
final class CurveInput {
  /** Describes a command's FILE parameters. */
  static final String FILES = "Delimited text, .xlsx or a folder; - for standard input.";

  @ArgGroup(
      validate = false,
      heading = "%nCurves (default: one a row, or as detected):%n",
      order = 2)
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
    return open(terminal, paths, roles, size, false);
  }

  /** For a command that holds the curves, and writes them again with their labels as typed. */
  Opened openToRewrite(Terminal terminal, List<Path> paths, ColumnRoles roles) {
    // Whatever reads the output decides whether NA is a label.
    files.keepNa = true;
    return open(terminal, paths, roles, ReadCurves.HELD, true);
  }

  private Opened open(
      Terminal terminal, List<Path> paths, ColumnRoles roles, SizeCheck size, boolean rewrites) {
    boolean stems =
        curves.stems
            || Stream.concat(roles.reserved().stream(), Stream.of(roles.by()))
                .anyMatch(PrepareCurves.GROUP::equalsIgnoreCase);
    LayoutRules rules = new LayoutRules(OptionalInt.empty(), files.keepAll, stems);
    ReadCurves.Settings settings =
        new ReadCurves.Settings(
            files.settings(),
            files.folder(),
            ReadCurves.Layout.DETECTED,
            curves.columns,
            curves.settings(roles.labels(), rules));
    Set<String> reserved = new HashSet<>(roles.reserved());
    reserved.addAll(Transforming.columns(curves.transformations()));
    Set<String> covariates = new HashSet<>(roles.covariates());
    covariates.addAll(Transforming.columns(curves.transformations()));
    roles.categories().forEach(covariates::remove);
    roles.labels().forEach(covariates::remove);
    Needs needs = new Needs(reserved, covariates, roles.by(), false, rewrites, size);
    return new Opened(terminal.open(paths, settings, needs), curves.missing);
  }

  /** What was read, before the curves are put on one grid. */
  record Opened(CurveFiles files, MissingValues missing) {
    Table table() {
      return files.table();
    }

    /** The curves of {@link #table}, or of one part of it, once. */
    Curves curves(Table part, Notes notes) {
      if (files.isCurveTable()) {
        return new Curves(part, files.chosenPoints(part, notes), missing, Optional.empty());
      }
      PrepareCurves.Result prepared = files.prepare(part, notes, Progress.NONE);
      return new Curves(
          prepared.named(), prepared.pointColumns(), missing, Optional.of(prepared.changes()));
    }

    /** With more columns that tell curves apart. */
    Opened with(ColumnRoles roles) {
      return new Opened(files.labelledBy(roles.labels()), missing);
    }

    /** As {@link #curves}, but no curve is dropped: one with gaps keeps them. */
    Curves allCurves(Notes notes) {
      boolean asItIs = files.isCurveTable() && missing == MissingValues.DROP;
      return new Opened(asItIs ? files : files.keepingAll(), missing).curves(table(), notes);
    }
  }
}
