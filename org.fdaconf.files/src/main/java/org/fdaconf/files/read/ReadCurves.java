package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.table.SizeCheck;

/** Reads one file, several or a folder as a curve table, with their labels as its first columns. */
public final class ReadCurves {
  public static final String FILE = "File";

  /** Only where the files lie in several folders. */
  public static final String FOLDER = "Folder";

  /** What is said of a single curve, from which nothing can be estimated. */
  public static final String ONE_CURVE =
      "This is one curve. Several such files make a sample: choose all of them, or their folder.";

  /** So many columns may hold labels, which do not count as values. */
  private static final int LABELS = 10;

  /** Whichever way round the table lies, all its values are held. */
  public static final SizeCheck HELD =
      (columns, rows) -> {
        if (rows * (columns.size() - LABELS) > 1.1 * Limits.MAX_HELD_VALUES) {
          throw new InvalidInputException(
              String.format(
                  Locale.ROOT,
                  "It has about %,d rows of %,d columns, past the limit of %,d values in memory. Choose fewer curves or a coarser grid, or some of the columns (--columns).",
                  rows,
                  columns.size(),
                  Limits.MAX_HELD_VALUES));
        }
      };

  private ReadCurves() {}

  /**
   * Whatever is left open is detected.
   *
   * @param detectLayout whether a source with one curve a row may give way to a layout that fits
   *     better
   * @param columns the curve columns, as FIRST:LAST or A,B,C; empty for a guess. It takes the place
   *     of the source's list, since each file has its own columns
   * @param prepare the layout, and what is done to the curves. Names may be in any letter case
   */
  public record Settings(
      FileSettings file,
      FolderSettings folder,
      boolean detectLayout,
      String columns,
      PrepareCurves.Settings prepare) {
    public static final Settings DEFAULTS =
        new Settings(
            FileSettings.DETECTED,
            FolderSettings.DEFAULTS,
            true,
            "",
            PrepareCurves.Settings.DEFAULTS);

    public Settings {
      if (prepare.source().layout() == Source.Layout.LISTS) {
        throw new InvalidInputException("Files hold no list cells. Choose another layout.");
      }
    }

    Settings withLayoutAsGiven() {
      return new Settings(file, folder, false, columns, prepare);
    }
  }

  /**
   * Reads all the files.
   *
   * @param paths files and folders, of any file system
   * @throws InvalidInputException whose message also gives the warnings before it
   */
  public static PrepareCurves.Result run(List<Path> paths, Settings settings, Progress progress) {
    return run(paths, false, settings, progress);
  }

  static PrepareCurves.Result run(
      List<Path> paths, boolean listed, Settings settings, Progress progress) {
    List<String> warnings = new ArrayList<>();
    try {
      FileList list =
          new FileList(paths, listed, FileList.MOST_FILES, settings.folder(), warnings, progress);
      CurveFiles files =
          new FileReading(list, settings, needs(settings)).run(warnings, progress.part(0, 0.8));
      PrepareCurves.Result result = files.prepare(files.table(), warnings, progress.part(0.8, 1));
      if (result.curves().rowCount() == 1 && result.changes().rowCount() == 0) {
        warnings.add(ONE_CURVE);
      }
      return new PrepareCurves.Result(
          result.curves(), result.pointColumns(), result.changes(), Notes.ofTexts(warnings));
    } catch (InvalidInputException refusal) {
      throw warnings.isEmpty()
          ? refusal
          : new InvalidInputException(
              refusal.getMessage() + " Before that: " + String.join(" ", warnings), refusal);
    }
  }

  /**
   * What the first file is taken for. It reads only that file's first rows, and refuses nothing.
   */
  public static Detected detect(List<Path> paths, Settings settings) {
    return detect(paths, settings, Progress.NONE);
  }

  /** The same, where listing the folders may be cancelled. */
  public static Detected detect(List<Path> paths, Settings settings, Progress listing) {
    return Detected.of(paths, settings, listing);
  }

  static Needs needs(Settings settings) {
    List<String> ids = settings.prepare().source().idColumns();
    return new Needs(Set.of(), "", true, HELD, file -> ids.forEach(file::requireDistinctNames));
  }
}
