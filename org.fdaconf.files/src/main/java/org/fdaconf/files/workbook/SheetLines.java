package org.fdaconf.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;
import org.fdaconf.files.format.Opening;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook, as a stream. */
final class SheetLines implements Lines {
  static final int MOST_COLUMNS = 16_384;

  private static final String RESAVE =
      "Open the workbook in a spreadsheet program, and save it again.";
  private static final NoteKind HIDDEN_READ =
      NoteKind.warning(
              "hidden-cells-read", "The sheet hides {names}, which are read like the rest.")
          .remedy("Hidden rows and columns can be left out (--skip-hidden).");
  private static final NoteKind HIDDEN_LEFT_OUT =
      NoteKind.warning("hidden-cells-left-out", "What the sheet hides is left out: {names}.")
          .exclusion();
  private static final NoteKind NO_RESULTS =
      NoteKind.warning(
              "formulas-without-results",
              "The results of {count formula} were not saved, and count as missing: {names}.")
          .remedy(RESAVE);

  private final Opening file;
  private final String sheet;
  private final String part;
  private final SheetCells spelling;
  private @Nullable MergedCells merged;
  private List<Note> notes = List.of();

  SheetLines(Opening file, String sheet, String part, SheetCells spelling) {
    this.file = file;
    this.sheet = sheet;
    this.part = part;
    this.spelling = spelling;
  }

  @Override
  public void read(Predicate<Line> action) throws IOException {
    Archive.with(
        file.path(),
        archive -> {
          merged = merged != null ? merged : new MergedCells(archive.bytes(part));
          return new Pass(archive.xml(part), merged).read(action);
        });
  }

  @Override
  public String describe() {
    return "the sheet " + Text.quote(sheet) + " of a workbook";
  }

  @Override
  public List<Note> notes() {
    return notes;
  }

  /** Of a reference such as AB12, from 0. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private static String letters(int column) {
    return column < 0 ? "" : letters(column / 26 - 1) + (char) ('A' + column % 26);
  }

  private record Carried(String text, long lastRow) {}

  /** One reading of the sheet. */
  private final class Pass {
    private final Xml xml;
    private final MergedCells merges;
    private final String[] cells = new String[MOST_COLUMNS];
    private final Map<Integer, Carried> carried = new HashMap<>();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private final List<String> hiddenRows = new ArrayList<>();
    private final List<String> uncomputed = new ArrayList<>();
    private long hiddenCount;
    private long uncomputedCount;
    private long numbers;
    private long row;
    private int widest;

    Pass(Xml xml, MergedCells merges) {
      this.xml = xml;
      this.merges = merges;
      Arrays.fill(cells, "");
    }

    boolean read(Predicate<Line> action) throws XMLStreamException {
      boolean goesOn = true;
      while (goesOn && xml.nextIn("sheetData")) {
        if (xml.is("col") && xml.isSet("hidden")) {
          hiddenColumns.set(xml.number("min", 1) - 1, Math.min(xml.number("max", 1), MOST_COLUMNS));
        } else if (xml.is("row")) {
          goesOn = row(action);
        }
      }
      if (goesOn && uncomputedCount > numbers) {
        throw new InvalidInputException("Its formulas were saved without their results. " + RESAVE);
      } else if (goesOn || file.preview()) {
        notes = found();
      }
      return goesOn;
    }

    private boolean row(Predicate<Line> action) throws XMLStreamException {
      row = Math.max(row + 1, xml.number("r", 0));
      boolean hidden = xml.isSet("hidden");
      long numbersBefore = numbers;
      int width = 0;
      for (int column = -1; xml.nextIn("row"); ) {
        if (xml.is("c")) {
          String reference = xml.attribute("r");
          column = reference.isEmpty() ? column + 1 : column(reference);
          cell(column);
          width = Math.max(width, column + 1);
        }
      }
      // A merged label counts for its rows of values. In a header, it would be said twice.
      carried.values().removeIf(label -> label.lastRow < row);
      if (numbers > numbersBefore) {
        for (Map.Entry<Integer, Carried> label : carried.entrySet()) {
          cells[label.getKey()] = label.getValue().text;
          width = Math.max(width, label.getKey() + 1);
        }
      }
      Line line = line(width);
      if (row <= file.settings().skipped() || line.width() == 0) {
        return true;
      } else if (hidden && hiddenCount++ < Text.LISTED_NAMES) {
        hiddenRows.add("row " + row);
      }
      try {
        return (hidden && file.settings().skipHidden()) || action.test(line);
      } catch (RuntimeException e) {
        throw new Archive.CallerFault(e);
      }
    }

    private void cell(int column) throws XMLStreamException {
      String type = xml.attribute("t");
      int style = xml.number("s", 0);
      String stored = "";
      boolean formula = false;
      while (xml.nextIn("c")) {
        formula |= xml.is("f");
        stored = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : stored;
      }
      cells[column] = spelling.of(type, style, stored);
      boolean numeric = type.isEmpty() || type.equals("n");
      if (!stored.isEmpty()) {
        numbers += numeric ? 1 : 0;
        filledColumns.set(column);
        if (merges.lastRow(row, column) > row) {
          carried.put(column, new Carried(cells[column], merges.lastRow(row, column)));
        }
      } else if (formula && numeric && uncomputedCount++ < Text.LISTED_NAMES) {
        uncomputed.add(letters(column) + row);
      }
    }

    /** A sheet leaves out the empty cells at a row's end, which is no fault. */
    private Line line(int width) {
      String[] shown = new String[Math.max(width, widest)];
      Arrays.fill(shown, "");
      for (int column = 0, place = 0; column < width; column++) {
        if (!file.settings().skipHidden() || !hiddenColumns.get(column)) {
          shown[place++] = cells[column];
        }
      }
      Arrays.fill(cells, 0, width, "");
      int filled = Line.of(row, shown).width();
      widest = Math.max(widest, filled);
      return new Line(row, Arrays.copyOf(shown, filled == 1 ? 1 : widest), filled);
    }

    private List<Note> found() {
      List<String> hidden = new ArrayList<>();
      hiddenColumns.stream()
          .filter(filledColumns::get)
          .forEach(column -> hidden.add("column " + letters(column)));
      long count = hidden.size() + hiddenCount;
      hidden.addAll(hiddenRows);
      Notes found = new Notes();
      if (count > 0) {
        found.add(
            (file.settings().skipHidden() ? HIDDEN_LEFT_OUT : HIDDEN_READ).about(hidden, count));
      }
      if (uncomputedCount > 0) {
        found.add(NO_RESULTS.about(uncomputed, uncomputedCount));
      }
      return found.list();
    }
  }
}
