package org.fdaconf.files.text;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;

/** The rows of a delimited text. With {@code gaps}, each further space is an empty cell. */
record TextLines(TextFile file, char separator, int skipped, boolean gaps) implements Lines {
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final int LONGEST_LINE = 40_000_000;

  TextLines(TextFile file, char separator, int skipped) {
    this(file, separator, skipped, false);
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.of(separator);
  }

  @Override
  public String describe() {
    String name =
        switch (separator) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          case ' ' -> "spaces";
          default -> "\"" + separator + "\"";
        };
    return "text in " + file.charset() + ", with cells separated by " + name;
  }

  @Override
  public long roughCount() throws IOException {
    return file.linesWithDigits();
  }

  @Override
  public void read(Predicate<Line> action) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    long next = skipped + 1L;
    try (BufferedReader reader = new BufferedReader(new WidthGuard(file.reader(), separator));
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
            "In line %s, a quotation mark is not closed at the end of its cell. If the line stands above the table, give the lines to skip (--skip). Otherwise export the file again."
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
    boolean asParsed = separator != ' ' || gaps;
    return Line.of(
        number,
        asParsed
            ? parsed
            : Stream.of(parsed).filter(cell -> !cell.isEmpty()).toArray(String[]::new));
  }

  /** Refuses an overlong row before the parser holds it. */
  private static final class WidthGuard extends FilterReader {
    private final char delimiter;
    private int cells;
    private int characters;
    private char last;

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
          characters = 0;
        } else if (++characters > LONGEST_LINE) {
          throw tooWide(LONGEST_LINE, "characters");
        } else if (buffer[i] == delimiter
            && (delimiter != ' ' || last != ' ')
            && ++cells >= Limits.MAX_POINTS) {
          throw tooWide(Limits.MAX_POINTS, "cells");
        }
        last = buffer[i];
      }
      return count;
    }
  }

  /** Unlike a misplaced quotation mark, this is no sign of a wrongly guessed delimiter. */
  private static IOException tooWide(int limit, String unit) {
    return new IOException(
        String.format(
            Locale.ROOT,
            "A row is past the limit of %,d %s. Save the curves on a coarser grid.",
            limit,
            unit));
  }
}
