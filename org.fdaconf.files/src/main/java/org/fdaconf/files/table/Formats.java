package org.fdaconf.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.c3d.C3d;
import org.fdaconf.files.eyelink.EyeLink;
import org.fdaconf.files.format.Foreign;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;
import org.fdaconf.files.jcamp.JcampDx;
import org.fdaconf.files.mat.MatFile;
import org.fdaconf.files.text.DelimitedText;
import org.fdaconf.files.workbook.Xlsx;

/** The formats, and the choice of one of a file's tables. */
public final class Formats {
  /** The first that recognises a file reads it. */
  private static final List<Format> ALL =
      List.of(
          new Xlsx(),
          new JcampDx(),
          new MatFile(),
          new C3d(),
          new Foreign(),
          new EyeLink(),
          // Takes whatever is left.
          new DelimitedText());

  /** Its subjects are what the setting for the sheet may name. */
  public static final NoteKind TABLES = NoteKind.information("tables", "Its tables are {names}.");

  private static final NoteKind ONE_OF_SEVERAL =
      NoteKind.warning("one-of-several-tables", "The %s is read, and not {names}.")
          .remedy("Choose another (--sheet) if that is wrong.");
  private static final int SAMPLE_ROWS = 500;

  private Formats() {}

  /** The chosen table, or else the first visible one with values. */
  static Section section(Opening file) throws IOException {
    List<Section> all =
        ALL.stream().filter(format -> format.recognises(file)).findFirst().orElseThrow().open(file);
    List<String> names = all.stream().map(Section::name).toList();
    if (names.equals(List.of(""))) {
      return all.get(0);
    } else if (names.size() > 1) {
      file.notes().add(listing(names));
    }
    String choice = file.settings().sheet();
    if (!choice.isEmpty()) {
      return all.get(chosen(choice, names));
    }
    List<Section> tables = new ArrayList<>();
    Section scant = null;
    for (int i = 0; i < all.size() && tables.size() < 2; i++) {
      long rows = rowsOfValues(all.get(i));
      if (rows >= Body.SHORTEST_RUN) {
        tables.add(all.get(i));
      }
      scant = scant == null && rows > 0 ? all.get(i) : scant;
    }
    Section best = tables.isEmpty() ? scant : tables.get(0);
    if (best == null) {
      throw new NoTable(
          "No visible sheet holds a table of numbers. Its sheets (--sheet) are "
              + Text.names(names)
              + ".");
    }
    NoteKind kind = tables.size() == 1 ? ONE_OF_SEVERAL.asInformation() : ONE_OF_SEVERAL;
    List<String> others =
        all.stream()
            .filter(other -> !isPart(other))
            .map(Section::name)
            .filter(name -> !name.equals(best.name()))
            .toList();
    file.notes()
        .addIfAny(
            kind,
            others,
            (best instanceof Section.Cells ? "sheet " : "table ") + Text.quote(best.name()));
    return best;
  }

  /** Unlike other notes, it keeps all its subjects, for a dialog to offer. */
  static Note listing(List<String> names) {
    return new Note(TABLES, names, names.size(), List.of(), Note.Scope.WHOLE, List.of());
  }

  private static boolean isPart(Section section) {
    return section instanceof Section.Stated stated && stated.part();
  }

  private static long rowsOfValues(Section section) throws IOException {
    if (!(section instanceof Section.Cells cells)) {
      return isPart(section) ? 0 : Long.MAX_VALUE;
    }
    List<Line> sample = cells.hidden() ? List.of() : cells.lines().sample(SAMPLE_ROWS);
    Body body = Body.of(sample);
    long rows = sample.stream().filter(line -> body.isValues(line) && body.isPlain(line)).count();
    return body.hasValues() ? Math.max(rows, 1) : 0;
  }

  /** By its name, in any letter case, or by its number from 1. */
  private static int chosen(String choice, List<String> names) {
    return Stream.<IntPredicate>of(
            i -> choice.equals(names.get(i)),
            i -> choice.equalsIgnoreCase(names.get(i)),
            i -> choice.equals(String.valueOf(i + 1)))
        .flatMapToInt(match -> IntStream.range(0, names.size()).filter(match))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "It has no sheet %s. Choose one of %s (--sheet)."
                        .formatted(Text.quote(choice), Text.names(names))));
  }
}
