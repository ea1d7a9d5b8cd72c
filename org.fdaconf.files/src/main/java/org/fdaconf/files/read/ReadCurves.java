package org.fdaconf.files.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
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

  static final Needs NEEDS = new Needs(Set.of(), Set.of(), "", true, false, HELD);
  private static final NoteKind SINGLE = NoteKind.warning("one-curve", ONE_CURVE);

  private ReadCurves() {}

  /** What decides where the curves lie. */
  public enum Layout {
    /** A source with one curve a row may give way to a layout that fits better. */
    DETECTED,
    AS_GIVEN,
    /** The files hold no curves yet, but one instant a row. They are stacked as they are. */
    RECORDING
  }

  /**
   * Whatever is left open is detected.
   *
   * @param columns the curve columns, as FIRST:LAST or A,B,C; empty for a guess. It takes the place
   *     of the source's list, since each file has its own columns
   * @param prepare the layout, and what is done to the curves. Names may be in any letter case
   */
  public record Settings(
      FileSettings file,
      FolderSettings folder,
      Layout layout,
      String columns,
      PrepareCurves.Settings prepare) {
    public static final Settings DEFAULTS =
        new Settings(
            FileSettings.DETECTED,
            FolderSettings.DEFAULTS,
            Layout.DETECTED,
            "",
            PrepareCurves.Settings.DEFAULTS);

    public Settings {
      if (prepare.source().layout() == Source.Layout.LISTS) {
        throw new InvalidInputException("Files hold no list cells. Choose another layout.");
      }
    }

    public Settings with(PrepareCurves.Settings newPrepare) {
      return new Settings(file, folder, layout, columns, newPrepare);
    }

    boolean leavesLayoutOpen() {
      return layout == Layout.DETECTED && prepare.source().layout() == Source.Layout.ROWS;
    }

    boolean isRecording() {
      return layout == Layout.RECORDING;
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
    Notes notes = new Notes();
    try {
      FileList list =
          new FileList(paths, listed, FileList.MOST_FILES, settings.folder(), notes, progress);
      CurveFiles files =
          new FileReading(list, settings, NEEDS, false).run(notes, progress.part(0, 0.8));
      return finish(files, settings, notes, progress.part(0.8, 1));
    } catch (InvalidInputException refusal) {
      List<String> warnings = Wording.warnings(notes.list());
      throw warnings.isEmpty()
          ? refusal
          : new InvalidInputException(
              refusal.getMessage() + " Before that: " + String.join(" ", warnings), refusal);
    }
  }

  static PrepareCurves.Result finish(
      CurveFiles files, Settings settings, Notes notes, Progress progress) {
    if (settings.isRecording()) {
      Table none = ComputedTable.of(PrepareCurves.changeColumns(), List.of());
      return new PrepareCurves.Result(files.table(), List.of(), none, notes.list());
    }
    PrepareCurves.Result result = files.prepare(files.table(), notes, progress);
    if (result.curves().rowCount() == 1 && result.changes().rowCount() == 0) {
      notes.add(SINGLE.with());
    }
    return new PrepareCurves.Result(
        result.curves(), result.pointColumns(), result.changes(), notes.list());
  }
}
