package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.fdaconf.files.format.FileSettings;

/** What a file's first rows tell: how its cells are cut, and where its table begins. */
record TableStart(Lines lines, boolean isSheet, Body body, HeaderBlock header, UnitSuffix suffix) {
  private static final int SAMPLE_ROWS = 600;
  private static final String ZIP = "504b0304";

  static TableStart of(Path path, FileSettings options, boolean whole, List<String> warnings)
      throws IOException {
    byte[] start = TextFile.start(path);
    boolean sheet = TextFile.magic(start).equals(ZIP);
    Lines cut =
        sheet
            ? SheetLines.open(path, options, warnings)
            : Dialect.of(TextFile.open(path, start, options.encoding(), whole, warnings), options);
    Lines lines = new Edited(cut, options.missingTexts(), UnitSuffix.NONE, Long.MAX_VALUE);
    List<Line> sample = lines.sample(SAMPLE_ROWS);
    if (sample.stream().noneMatch(line -> line.width() > 1)) {
      // Meets a misplaced quotation mark, if that is the cause.
      lines.read(line -> line.number() <= options.skipped() + 10L * SAMPLE_ROWS);
      throw new NoTable(
          sample.isEmpty()
              ? "It is empty. A table needs a row of column names, and rows of values."
              : "It has only one column, but a table of curves needs positions and values. If something else separates its cells, name the delimiter (--delimiter).");
    }
    UnitSuffix suffix = UnitSuffix.of(sample);
    sample.forEach(suffix::removeFrom);
    Body body = Body.of(sample);
    long last = whole ? Long.MAX_VALUE : sample.get(sample.size() - 1).number();
    return new TableStart(
        new Edited(cut, options.missingTexts(), suffix, last),
        sheet,
        body,
        new HeaderBlock(sample, body, options, lines.delimiter(), warnings),
        suffix);
  }

  String describe(String decimalMark) {
    List<Line> rows = header.rows();
    String where =
        switch (rows.size()) {
          case 0 -> "It has no header, and its values start in line " + (header.lastLine() + 1);
          case 1 -> "Its header is " + rows.get(0).key();
          default -> "Its header runs from " + rows.get(0).key() + " to " + header.lastLine();
        };
    return "It is %s%s. %s."
        .formatted(lines.describe(), isSheet ? "" : " and a decimal " + decimalMark, where);
  }

  /** Up to a last line, with bare positions, and the user's marks for a missing value respelt. */
  private record Edited(Lines lines, List<String> marks, UnitSuffix suffix, long last)
      implements Lines {
    @Override
    public void read(Predicate<Line> action) throws IOException {
      lines.read(
          line -> {
            for (int i = 0; i < line.width() && !marks.isEmpty(); i++) {
              line.cells()[i] = marks.contains(line.cells()[i]) ? "NA" : line.cells()[i];
            }
            suffix.removeFrom(line);
            return action.test(line) && line.number() < last;
          });
    }

    @Override
    public char delimiter() {
      return lines.delimiter();
    }

    @Override
    public String describe() {
      return lines.describe();
    }

    @Override
    public long roughCount() throws IOException {
      return lines.roughCount();
    }
  }
}
