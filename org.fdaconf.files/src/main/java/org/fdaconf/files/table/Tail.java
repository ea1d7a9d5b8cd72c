package org.fdaconf.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the table ends and settings or another table follow. Rows that may be the start of
 * those are held back, and passed on if the table's values go on after them.
 */
final class Tail {
  private static final int MOST_HELD = 1_000;
  private static final int SHORTEST_TABLE = 3;

  private final Body body;
  private final Line header;
  private final Line topRow;
  private final long firstLine;
  private final Consumer<Line> data;
  private final List<Line> held = new ArrayList<>();
  private final List<Long> otherHeaders = new ArrayList<>();
  private OtherTable other;
  private long cells;
  private long previous;
  private int breaks;
  private List<String> firstLabels = List.of("");
  private boolean afterNote;
  private @Nullable Line headerAgain;
  private boolean setOff;
  private boolean ended;
  private long lastForeign;
  private boolean lastWasWide;
  private int run;

  Tail(Body body, Line header, Line topRow, long firstLine, Consumer<Line> data) {
    this.body = body;
    this.header = header;
    this.topRow = topRow;
    this.firstLine = firstLine;
    this.data = data.andThen(line -> cells += line.width());
    other = new OtherTable(body);
  }

  void note(Line line) {
    if (line.repeats(topRow)) {
      headerAgain = afterNote || line.number() > previous + 1 || !held.isEmpty() ? line : null;
      lastForeign = line.number();
      run = 0;
    }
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
      seekOtherTables(line);
    } else if (previous == 0) {
      firstLabels = labels(line);
      data.accept(line);
    } else if (headerAgain != null && labels(line).equals(firstLabels)) {
      held.add(headerAgain);
      ended = true;
      seekOtherTables(line);
    } else if (held.isEmpty() && !(broke || !body.isPlain(line))) {
      data.accept(line);
    } else {
      judge(line, broke);
    }
    breaks += broke ? 1 : 0;
    previous = line.number();
    afterNote = false;
    headerAgain = null;
  }

  /** Whether the row belongs to what follows the table. */
  boolean hasBegun(long line) {
    return !held.isEmpty() && line >= held.get(0).number();
  }

  /** After the last row. {@code chosen} says that the user named the table's start. */
  void finish(boolean chosen, List<String> warnings) {
    if (held.isEmpty()) {
      return;
    }
    Line first = held.get(0);
    if (!ended && !setOff && held.size() == 1 && first.width() >= header.width()) {
      release();
    } else if (!otherHeaders.isEmpty() && !chosen) {
      List<String> skips = otherHeaders.stream().map(line -> String.valueOf(line - 1)).toList();
      throw new InvalidInputException(
          "It holds %s of one shape, one below the other. Choose one by the number of lines to skip (--skip): %s, %s."
              .formatted(
                  Text.count(skips.size() + 1L, "table"),
                  firstLine - 1,
                  Text.list(skips, skips.size())));
    } else if (other.cells() > cells && !chosen) {
      throw new InvalidInputException(
          "It holds a table in line %s, and a larger one in line %s. Choose one by the number of lines to skip (--skip): %s, %s."
              .formatted(firstLine, other.firstLine(), firstLine - 1, other.firstLine() - 1));
    } else {
      String another =
          other.cells() == 0
              ? ""
              : " For the table in line %s, skip the lines above it (--skip %s)."
                  .formatted(other.firstLine(), other.firstLine() - 1);
      warnings.add(
          "The table ends before %s; what stands below it is left out: %s.%s"
              .formatted(first.key(), Text.quote(HeaderBlock.shortened(first.start())), another));
    }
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
    lastForeign = line.number();
    other.add(line);
    ended = last || (setOff && held.size() > MOST_HELD);
    if (!ended && held.size() > MOST_HELD) {
      release();
    }
  }

  private void release() {
    held.forEach(data);
    held.clear();
    other = new OtherTable(body);
  }

  private void seekOtherTables(Line line) {
    other.add(line);
    if (!body.isValues(line) || body.isWords(line) || isNumberedHeader(line)) {
      if (body.isWords(line) || body.isValues(line)) {
        lastForeign =
            run == 0 && line.number() == previous + 1 && body.isWide(line) && lastWasWide
                ? lastForeign
                : line.number();
        run = 0;
      }
      lastWasWide = body.isWide(line);
    } else if (body.hasSameShape(line)
        && ++run == SHORTEST_TABLE
        && otherHeaders.size() < MOST_HELD) {
      otherHeaders.add(lastForeign);
    }
  }
}
