package org.fdaconf.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Line;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the table ends and settings or another table follow. Rows that may be the start of
 * those are held back, and passed on if the table's values go on after them.
 */
final class Tail {
  private static final int MOST_HELD = 1_000;
  private static final NoteKind ENDS =
      NoteKind.warning(
          "table-ends", "The table ends before %s; what stands below it is left out: {names}.");
  private static final NoteKind ENDS_ABOVE_ANOTHER =
      ENDS.remedy("For the table in line %s, skip the lines above it (--skip %s).");

  private final Body body;
  private final Line header;
  private final Line topRow;

  private final Consumer<Line> data;
  private final List<Line> held = new ArrayList<>();

  private LaterTables later;
  private boolean valuesLeft;
  private long previous;
  private int breaks;
  private boolean spread;
  private List<String> firstLabels = List.of("");
  private boolean afterNote;
  private @Nullable Line headerAgain;
  private boolean setOff;
  private boolean ended;

  Tail(Body body, Line header, Line topRow, Consumer<Line> data) {
    this.body = body;
    this.header = header;
    this.topRow = topRow;

    this.data = data;
    later = new LaterTables(body);
  }

  void note(Line line) {
    if (line.repeats(topRow)) {
      headerAgain = afterNote || line.number() > previous + 1 || !held.isEmpty() ? line : null;
    }
    seek(line);
    afterNote = true;
  }

  /** For a row that is dealt with elsewhere, and is no break in the table. */
  void pass(Line line) {
    previous = previous > 0 && line.number() == previous + 1 ? line.number() : previous;
  }

  boolean hasEnded() {
    return ended;
  }

  void add(Line line) {
    boolean broke = previous > 0 && line.number() > previous + 1;
    if (ended) {
      seek(line);
    } else if (previous == 0) {
      firstLabels = labels(line);
      data.accept(line);
    } else if (headerAgain != null && labels(line).equals(firstLabels)) {
      held.add(headerAgain);
      ended = true;
      seek(line);
    } else if (held.isEmpty() && !(broke || !body.isPlain(line))) {
      data.accept(line);
    } else {
      judge(line, broke);
    }
    breaks += broke ? 1 : 0;
    spread |= breaks > 1 && held.isEmpty();
    previous = line.number();
    afterNote = false;
    headerAgain = null;
  }

  /** Whether the row belongs to what follows the table. */
  boolean hasBegun(long line) {
    return !held.isEmpty() && line >= held.get(0).number();
  }

  /**
   * After the last row. Refuses a file whose first table is not clearly its main one.
   *
   * @param chosen whether the user has named the table, or its start
   * @param sectioned whether the file calls its tables sections, of which none is the main one
   */
  void finish(LaterTables.Found own, boolean chosen, boolean sectioned, Notes notes) {
    if (held.isEmpty()) {
      return;
    }
    Line first = held.get(0);
    if (!ended && !setOff && held.size() == 1 && first.width() >= header.width()) {
      release();
      return;
    }
    List<LaterTables.Found> others = later.finish();
    List<LaterTables.Found> all = Stream.concat(Stream.of(own), others.stream()).toList();
    List<String> titles =
        all.stream()
            .map(LaterTables.Found::title)
            .filter(title -> !title.isEmpty())
            .distinct()
            .toList();
    boolean titled = all.size() > 1 && titles.size() == all.size();
    if (titled) {
      notes.add(Formats.listing(titles));
    }
    LaterTables.Found largest =
        others.stream().max(Comparator.comparingLong(LaterTables.Found::cells)).orElse(own);
    boolean larger = largest.cells() > own.cells();
    boolean rival =
        others.stream()
            .anyMatch(
                other ->
                    other.width() == body.width()
                        || (sectioned && titled && other.rows() >= own.rows()));
    if ((larger || rival) && !chosen) {
      throw new InvalidInputException(
          "It holds %s. Choose one %sby the number of lines to skip (--skip): %s."
              .formatted(
                  !larger
                      ? Text.count(all.size(), "table") + ", one below the other"
                      : "a table in line %s, and a larger one in line %s"
                          .formatted(own.top(), largest.top()),
                  titled ? "by its name (--sheet): " + Text.names(titles) + "; or " : "",
                  Text.list(
                      all.stream().map(table -> "" + (table.top() - 1)).toList(), all.size())));
    }
    NoteKind kind = !others.isEmpty() ? ENDS_ABOVE_ANOTHER : ENDS;
    boolean sure = others.isEmpty() ? !valuesLeft : chosen;
    notes.add(
        (sure ? kind.asInformation() : kind)
            .about(List.of(first.start()))
            .with(first.key(), largest.top(), largest.top() - 1));
  }

  private void judge(Line line, boolean broke) {
    // Where blank lines stand between all rows, one more says nothing.
    boolean marked = broke && (afterNote || breaks == 0);
    boolean heading = body.isWords(line) || (marked && isNumberedHeader(line));
    boolean named = body.isNumeric(0) && Body.isWord(line.cell(0));
    boolean misfit =
        line.width() > header.cells().length || (!body.isWide(line) && !body.isNumeric(0));
    if (held.isEmpty()) {
      if (heading || (named && (broke || !body.isValues(line))) || (marked && misfit)) {
        setOff = broke;
        hold(line, heading && marked);
      } else {
        data.accept(line);
      }
    } else if (startsOtherShape(line)) {
      hold(line, true);
    } else if (heading || named || misfit || !body.isValues(line)) {
      setOff |= heading && afterNote;
      hold(line, heading && setOff && (marked || afterNote));
    } else {
      release();
      data.accept(line);
    }
  }

  /** Whether the row fits the words right above it, and not the table. */
  private boolean startsOtherShape(Line line) {
    Line above = held.get(held.size() - 1);
    return line.width() == above.width()
        && (line.width() > 2 || Body.count(line) == 2)
        && line.width() != body.width()
        && line.width() != header.width()
        && Arrays.stream(above.cells(), 0, above.width()).allMatch(Body::isWord);
  }

  private static List<String> labels(Line line) {
    return Stream.concat(Stream.of(line.cell(0)), Stream.of(line.cells()).filter(Body::isWord))
        .toList();
  }

  private boolean isNumberedHeader(Line line) {
    boolean corner =
        (line.cell(0).isEmpty() && !firstLabels.get(0).isEmpty())
            || (line.cell(0).equals(topRow.cell(0)) && Body.isWord(line.cell(0)));
    return corner && new FirstRow(line, List.of()).isPositions();
  }

  private void hold(Line line, boolean last) {
    held.add(line);
    seek(line);
    ended = last || (setOff && held.size() > MOST_HELD);
    if (!ended && held.size() > MOST_HELD) {
      release();
    }
  }

  private void release() {
    held.forEach(data);
    held.clear();
    valuesLeft = false;
    later = new LaterTables(body);
  }

  private void seek(Line line) {
    boolean heading = line.repeats(topRow) || isNumberedHeader(line);
    valuesLeft |=
        !heading
            && body.hasSameShape(line)
            && !body.isWords(line)
            && !(body.isNumeric(0) && Body.isWord(line.cell(0)));
    later.add(line, heading, spread ? 2 : 1);
  }
}
