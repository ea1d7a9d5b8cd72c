package org.fdaconf.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.FileSettings.Header;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/** Finds the header rows: upwards from the values, so that any title or settings stay above. */
final class HeaderSearch {
  private static final int MOST_ROWS = 12;

  private final List<Line> sample;
  private final Body body;
  private final FileSettings options;
  private final boolean spaced;

  /** The header rows are those of the sample from {@code top} to before {@code end}. */
  int top;

  int end;
  List<Line> rows;
  final List<Line> written;

  HeaderSearch(List<Line> sample, Body body, FileSettings options, boolean spaced) {
    this.sample = sample;
    this.body = body;
    this.options = options;
    this.spaced = spaced;
    if (options.skip() != null || !body.hasValues()) {
      fromTop();
    } else {
      fromValues();
    }
    if (options.headerRows() != null) {
      top =
          options.skip() != null || end == top
              ? top
              : Math.min(top, Math.max(end - options.headerRows(), 0));
      end = Math.min(top + options.headerRows(), sample.size());
    }
    rows = sample.subList(top, end);
    int first = top;
    preferTimesToCounts();
    written = sample.subList(first, end);
  }

  private void fromTop() {
    while (top < sample.size() - 1 && isTitle(sample.get(top))) {
      top++;
    }
    if (options.header() == Header.NO || !body.isWords(sample.get(top))) {
      startWithNumbers(top);
    } else {
      end = top + 1;
    }
    takeInRowsBelow();
  }

  private boolean isTitle(Line line) {
    return (line.filled() < 2 && (line.width() != 2 || body.width() > 2))
        || (options.skip() == null && !body.isWide(line));
  }

  private void fromValues() {
    int first = body.start();
    int above = climb(first);
    for (int i = body.start(); i > above; i--) {
      first = body.isValues(sample.get(i)) ? i : first;
    }
    FirstRow numbers = firstRow(first);
    // Notes may stand between the header and the values.
    int words = above;
    while (words > 0 && isTitle(sample.get(words)) && sample.get(words).filled() < 2) {
      words--;
    }
    boolean headed =
        words >= 0
            && isHeader(words, first, numbers)
            && (words == above || sample.get(words).width() >= body.width());
    if (headed && options.header() != Header.NO) {
      top = words;
      end = words + 1;
    } else if (headed) {
      top = above + 1;
      end = top;
    } else {
      startWithNumbers(first);
    }
    takeInRowsAbove();
    takeInRowsBelow();
  }

  /** The nearest row above that has words in place of numbers; or -1. */
  private int climb(int from) {
    int index = from - 1;
    while (index >= 0 && !body.isWords(sample.get(index)) && !isSetting(index)) {
      index--;
    }
    // A spoilt row among the first few is no header, if there are values and a header above it.
    boolean spoilt =
        index > 0
            && sample.get(index).width() == body.width()
            && ((index > 1 && isPlainData(index - 1)) || isNamedRowBelowPositions(index));
    return spoilt ? climb(index) : index;
  }

  /** Whether the row has a curve's name, and words where the header above has positions. */
  private boolean isNamedRowBelowPositions(int index) {
    Line line = sample.get(index);
    return !body.isNumeric(0)
        && body.hasSameShape(sample.get(index - 1))
        && !line.cell(0).isEmpty()
        && !NameKinds.isUnit(line.cell(line.width() - 1))
        && line.filled() == body.width()
        && (index == 1 || firstRow(index - 1).isPositions());
  }

  private boolean isPlainData(int index) {
    Line line = sample.get(index);
    return body.hasSameShape(line)
        && body.words(line) == 0
        && !line.cell(0).isEmpty()
        && !firstRow(index).isPositions()
        && (body.width() > 2 || !body.isNumeric(0) || body.start() < MOST_ROWS);
  }

  /** A name and a number, above a table whose rows begin with a number. */
  private boolean isSetting(int index) {
    Line line = sample.get(index);
    return body.isNumeric(0)
        && body.width() <= 4
        && Body.isWord(line.cell(0))
        && !body.isValues(line);
  }

  private boolean isHeader(int index, int first, FirstRow numbers) {
    Line line = sample.get(index);
    if (!body.isWide(line) || isTitle(line) || isAssignment(line)) {
      return false;
    } else if (body.width() == 2
        && index > 0
        && (line.cell(0).matches(".*[:=]") || NumberShape.of(line.cell(1)).isNumber())) {
      return false;
    }
    boolean complete =
        line.width() >= body.width()
            && Arrays.stream(line.cells(), 0, line.width()).distinct().count() >= line.width() - 1;
    boolean positions =
        numbers.isPositions() && !NumberShape.of(numbers.first().cell(0)).isNumber();
    boolean named =
        body.words(numbers.first()) > 0 && first == index + 1 && line.width() < body.width();
    return complete || !(positions || named) || NameKinds.isUnit(line.cell(body.width() - 1));
  }

  /** Spaces cut "gain = 4 auto" into as many cells as a header has. */
  private boolean isAssignment(Line line) {
    return spaced
        && body.isNumeric(0)
        && (Arrays.stream(line.cells()).anyMatch(cell -> cell.endsWith("="))
            || (line.width() != body.width()
                && Arrays.stream(line.cells()).anyMatch(cell -> cell.endsWith(":"))
                && Body.count(line) > 0));
  }

  private void startWithNumbers(int first) {
    top = first;
    end = first + 1;
    FirstRow numbers = firstRow(first);
    if (options.header() == Header.NO) {
      end = first;
    } else if (options.header() == Header.AUTO && options.headerRows() == null) {
      if (numbers.startsPositions()) {
        end = first;
      } else if (numbers.isData()) {
        throw new InvalidInputException(
            "Its first row, %s, looks like values, not like column names. Say that there is no header (--header no), or that this is it (--header yes)."
                .formatted(sample.get(first).key()));
      }
    }
  }

  private void takeInRowsAbove() {
    while (end > top && top > 0 && end - top < MOST_ROWS && isStackedOn(top - 1)) {
      top--;
    }
    // Where the header is repeated among the values, the first one counts.
    for (int i = 0; i < top && end > top; i++) {
      if (sample.get(i).repeats(sample.get(top))) {
        end -= top - i;
        top = i;
      }
    }
  }

  private boolean isStackedOn(int index) {
    Line line = sample.get(index);
    int last = sample.size() - 1;
    long usualGap = Math.min(gap(Math.min(end, last - 1)), gap(Math.min(end + 1, last - 1)));
    // Rows of labels leave the corner empty, so a blank line between two does not part them.
    boolean alike =
        line.cell(0).isEmpty()
            && sample.get(top).cell(0).isEmpty()
            && line.width() == body.width()
            && body.isWords(line);
    if (gap(index) > usualGap + (alike ? 1 : 0)
        || line.cell(0).startsWith("#")
        || isAssignment(line)
        || !body.isWide(line)) {
      return false;
    }
    boolean aboveUnits =
        index + 2 == end
            && Arrays.stream(sample.get(end - 1).cells()).skip(1).anyMatch(NameKinds::isUnit)
            && line.width() >= body.width();
    if (body.width() == 2 || aboveUnits) {
      return aboveUnits
          && (body.width() > 2 || body.isWords(line))
          && (body.width() > 2
              || NameKinds.isUnit(sample.get(end - 1).cell(0))
              || sample.get(end - 1).cell(0).isEmpty());
    }
    boolean merged =
        line.filled() < line.width() && line.filled() >= 2 && !line.cell(0).matches(".*[:=]");
    return line.width() == sample.get(top).width()
        || line.width() == body.width()
        || (merged && line.width() < body.width());
  }

  /** Rows of words, and of numbers that have a word or nothing in place of a position. */
  private void takeInRowsBelow() {
    while (end > top && end < sample.size() - 1 && end - top < MOST_ROWS) {
      Line line = sample.get(end);
      boolean labels =
          body.isNumeric(0)
              && Body.isWord(line.cell(0))
              && (NameKinds.isArgument(line.cell(0))
                  || NameKinds.isArgument(sample.get(top).cell(0))
                  || sample.get(top).cell(0).isEmpty()
                  || isSettingOfChannels(end))
              && !line.cell(0).matches("[-+]?\\d.*");
      boolean words =
          (body.isWords(line) && (!body.isNumeric(0) || Double.isNaN(Body.value(line.cell(0)))))
              || isReplicateNumbers(line);
      if (!body.isWide(line)
          || !(words || labels)
          || line.repeats(sample.get(top))
          || isNamedRowBelowPositions(end)) {
        return;
      } else if (!words && options.headerRows() == null) {
        refuseSpoiltPosition(line);
      }
      end++;
    }
  }

  /** Whole numbers without a position, which tell apart columns of the same name. */
  private boolean isReplicateNumbers(Line line) {
    Line names = sample.get(end - 1);
    return body.isNumeric(0)
        && line.cell(0).isEmpty()
        && Stream.of(line.cells()).allMatch(cell -> cell.matches("\\d{0,3}"))
        && IntStream.range(1, line.width()).mapToObj(names::cell).distinct().count()
            < line.width() - 1;
  }

  /** As labels, the first values of the curves would be lost. */
  private void refuseSpoiltPosition(Line line) {
    String cell = line.cell(0);
    if (!NameKinds.isArgument(cell)
        && !NameKinds.isSummary(cell)
        && !NameKinds.isCondition(cell)
        && firstRow(end).startsCurves()) {
      throw new InvalidInputException(
          "In %s, %s stands in place of a position, but the numbers beside it look like values. If the row holds labels, count it as a header row (--header-rows %s). To leave it out, name that text as missing (--missing-text)."
              .formatted(line.key(), Text.quote(Line.shortened(cell)), end - top + 1));
    }
  }

  /**
   * Such as each channel's rate: a few recurring numbers, above rows that begin with their time.
   */
  private boolean isSettingOfChannels(int index) {
    Line line = sample.get(index);
    long distinct = Arrays.stream(line.cells(), 1, Math.max(line.width(), 1)).distinct().count();
    return body.isWords(sample.get(top))
        && 3 * distinct < line.width()
        && firstRow(index).isAboveFractionalGrid();
  }

  /**
   * Below a row that counts the readings, and any that describe them, a row may give their times.
   */
  private void preferTimesToCounts() {
    if (rows.size() != 1 || options.headerRows() != null || !firstRow(top).counts()) {
      return;
    }
    for (int index = end; index < Math.min(sample.size() - 1, end + MOST_ROWS); index++) {
      Line next = sample.get(index);
      int corner = 0;
      while (corner < next.width() - 1 && !NumberShape.of(next.cell(corner + 1)).isNumber()) {
        corner++;
      }
      if (NameKinds.isOnlyArgument(next.cell(corner)) && firstRow(index).isPositions()) {
        rows = List.of(asNames(next, corner));
        top = index;
        end = index + 1;
        return;
      } else if (!NameKinds.isCondition(next.cell(corner))
          && Arrays.stream(next.cells(), corner + 1, next.cells().length)
                  .filter(cell -> !cell.isEmpty())
                  .distinct()
                  .count()
              > 1) {
        return;
      }
    }
  }

  /** The cell at the corner names the times to its right, and gives them its unit. */
  private static Line asNames(Line times, int corner) {
    String unit = NameKinds.inBrackets(times.cell(corner));
    String[] names = times.cells().clone();
    names[corner] = "";
    Arrays.setAll(names, i -> i <= corner || names[i].isEmpty() ? names[i] : names[i] + " " + unit);
    return Line.of(times.number(), names);
  }

  private FirstRow firstRow(int index) {
    List<Line> below = sample.subList(index + 1, Math.min(sample.size(), index + 200));
    return new FirstRow(sample.get(index), below);
  }

  /** Above 1 where blank lines follow. */
  private long gap(int index) {
    return sample.get(index + 1).number() - sample.get(index).number();
  }
}
