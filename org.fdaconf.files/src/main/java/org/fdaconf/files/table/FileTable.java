package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.FileFaults;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;

/**
 * The chosen table of a file in any format.
 *
 * @param description what was found, in a sentence or two
 * @param layout where the format says how the curves lie
 * @param marksFound those of the user's words for a missing value that the file has
 */
public record FileTable(
    Path path, Table rows, String description, Optional<Source> layout, Set<String> marksFound) {
  /**
   * Goes through the file once, and notes whatever it assumed or left out.
   *
   * @param preview whether only the first few hundred rows count, whatever the file's size
   */
  public static FileTable open(
      Path path,
      FileSettings options,
      boolean preview,
      SizeCheck size,
      Notes notes,
      Progress progress) {
    try {
      Opening file = Opening.of(path, options, preview, notes);
      Section section = Formats.section(file);
      if (section instanceof Section.Stated stated) {
        notes.addAll(stated.notes());
        return new FileTable(
            path,
            stated.table(),
            "It is " + stated.description() + ".",
            Optional.of(stated.layout()),
            Set.of());
      }
      TablePlan plan = TablePlan.guess(file, (Section.Cells) section, size, progress);
      Table rows = new PlannedTable(path, plan, plan.columns(), new BitSet(), options.keepNa());
      return new FileTable(path, rows, plan.description(), Optional.empty(), plan.lines().found());
    } catch (IOException | InvalidInputException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** A table that is no sample of curves, and each of whose columns needs a name of its own. */
  public static Table read(Path path, FileSettings options, Notes notes) {
    FileTable file = open(path, options, false, SizeCheck.NONE, notes, Progress.NONE);
    file.requireNames(name -> true);
    return MissingCodes.of(options).in(file.rows, name -> true);
  }

  /** Whether {@link #open} refused a file for holding no table at all. */
  public static boolean isNoTable(InvalidInputException refusal) {
    return refusal.getCause() instanceof NoTable;
  }

  /** Whether any of its first rows has a number, a date or a time. */
  public boolean hasValues() {
    return !(rows instanceof PlannedTable table) || table.plan().hasValues();
  }

  /**
   * The rows, with labels such as 1.10 and 007 as they are typed.
   *
   * @param isLabel whether a column holds neither values nor positions
   * @param isName whether it is known to name curves or groups
   * @param asText whether any label may be text, if that reads as the same number again
   */
  public Table withLabels(
      Predicate<String> isLabel, Predicate<String> isName, boolean asText, Notes notes) {
    return rows instanceof PlannedTable table
        ? table.withLabels(isLabel, isName, asText, notes)
        : rows;
  }

  /** Refuses a header that names a column in use twice, or not at all. */
  public void requireNames(Predicate<String> used) {
    if (rows instanceof PlannedTable table) {
      table
          .plan()
          .namingFaults()
          .forEach(
              (name, fault) -> {
                if (used.test(name)) {
                  throw FileFaults.reading(path, new InvalidInputException(fault));
                }
              });
    }
  }

  /** Refuses a column of numbers with a stray text, which would make it one of categories. */
  public void requireNoStrayText(String name) {
    int index = ColumnNames.find(rows.columns(), name);
    String place =
        index >= 0 && rows instanceof PlannedTable table
            ? table.plan().profile(index).strayText(name)
            : "";
    if (!place.isEmpty()) {
      throw new InvalidInputException(
          place
              + ", although most of its cells are numbers. If that text stands for a missing value, say so (--missing-text).");
    }
  }
}
