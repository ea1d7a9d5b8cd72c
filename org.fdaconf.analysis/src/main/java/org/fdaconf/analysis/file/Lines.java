package org.fdaconf.analysis.file;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;

/** The rows of a file that are not blank, cut into trimmed cells. */
record Lines(TextFile file, char delimiter, int skipped) {

  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char DOS_END_OF_FILE = 0x1a;

  /** A row; its width leaves out the empty cells at its end. */
  record Line(long number, String[] cells, int width) {
    String cell(int index) {
      return index < cells.length ? cells[index] : "";
    }

    String key() {
      return "line " + number;
    }

    boolean repeats(Line other) {
      return Arrays.equals(cells, 0, width, other.cells, 0, other.width);
    }
  }

  /** Reads for as long as the action answers true. */
  void read(Predicate<Line> action) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    long next = skipped + 1L;
    try (BufferedReader reader = new BufferedReader(new WidthGuard(file.reader(), delimiter));
        CSVParser parser = format.parse(atFirstRow(reader))) {
      for (CSVRecord record : parser) {
        Line line = line(next, record.values());
        next = skipped + parser.getCurrentLineNumber() + 1;
        if (line.width() > 0 && !action.test(line)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InvalidInputException(
            "In line %s, a quotation mark is not closed at the end of its cell. Close or remove it; within quotes, write it twice."
                .formatted(next),
            e);
      }
      throw e.getCause();
    }
  }

  private Reader atFirstRow(BufferedReader reader) throws IOException {
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    int line = 0;
    while (line < skipped && reader.readLine() != null) {
      line++;
    }
    return reader;
  }

  private Line line(long number, String[] parsed) {
    // Columns that are aligned by spaces have any number of them in between.
    String[] cells =
        delimiter == ' '
            ? Arrays.stream(parsed).filter(cell -> !cell.isEmpty()).toArray(String[]::new)
            : parsed;
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = trim(cells[i]);
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return new Line(number, cells, width);
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    if (c > ' ' && c <= '~') {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || c == DOS_END_OF_FILE;
  }

  /** Refuses an overlong row before the parser holds it. */
  private static final class WidthGuard extends FilterReader {
    private final char delimiter;
    private int cells;

    WidthGuard(Reader in, char delimiter) {
      super(in);
      this.delimiter = delimiter;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          cells = 0;
        } else if (buffer[i] == delimiter && ++cells >= Limits.MAX_POINTS) {
          throw new TooWide();
        }
      }
      return count;
    }
  }

  /** Unlike other faults, this one is no sign of a wrongly guessed delimiter. */
  static final class TooWide extends IOException {
    private static final long serialVersionUID = 1L;

    TooWide() {
      super(
          String.format(
              Locale.ROOT,
              "A row is past the limit of %,d cells. Save the curves on a coarser grid.",
              Limits.MAX_POINTS));
    }
  }
}
