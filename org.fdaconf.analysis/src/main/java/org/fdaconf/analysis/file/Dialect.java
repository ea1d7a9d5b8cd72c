package org.fdaconf.analysis.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.file.Lines.Line;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** A file's delimiter, with the first rows as it cuts them. */
record Dialect(Lines lines, List<Line> sample) {
  /** In order of preference: a file with tabs or semicolons may have decimal commas too. */
  private static final String DELIMITERS = "\t;,|";

  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int FEWEST_SAMPLE_ROWS = 3;

  /** The delimiter that leaves the most numbers. */
  static Dialect of(TextFile file, FileSettings options) throws IOException {
    int skip = options.skip() == null ? 0 : options.skip();
    if (skip < 0) {
      throw new InvalidInputException("--skip is a number of lines. Give 0 or more.");
    }
    if (options.delimiter() != null) {
      return sampled(new Lines(file, delimiter(options.delimiter()), skip));
    }
    Dialect best = sampled(new Lines(file, DELIMITERS.charAt(0), skip));
    for (char delimiter : DELIMITERS.substring(1).toCharArray()) {
      Dialect dialect = sampled(new Lines(file, delimiter, skip));
      if (dialect.score() > best.score()) {
        best = dialect;
      }
    }
    return best;
  }

  /** The median number of cells in a row, up to its last value. */
  int width() {
    int[] widths = sample.stream().mapToInt(Line::width).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private long score() {
    return sample.stream()
        .filter(line -> line.width() > 1)
        .mapToLong(
            line ->
                1
                    + 4
                        * Arrays.stream(line.cells())
                            .filter(c -> NumberShape.of(c).isNumber())
                            .count())
        .sum();
  }

  private static Dialect sampled(Lines lines) throws IOException {
    List<Line> sample = new ArrayList<>();
    long[] size = {0};
    try {
      lines.read(
          line -> {
            sample.add(line);
            size[0] += line.cells().length + line.cell(0).length() / 8;
            return sample.size() < FEWEST_SAMPLE_ROWS
                || (sample.size() < SAMPLE_ROWS && size[0] < SAMPLE_CELLS);
          });
    } catch (InvalidInputException misplacedQuote) {
      // A wrong delimiter breaks quotes too. If this one is right, the full reading reports it.
      return new Dialect(lines, sample);
    }
    return new Dialect(lines, sample);
  }

  private static char delimiter(String name) {
    return switch (name) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1 || "\"\r\n".contains(name)) {
          throw new InvalidInputException(
              "--delimiter cannot be %s. Give comma, semicolon, tab, space or one character."
                  .formatted(Text.quote(name)));
        }
        yield name.charAt(0);
      }
    };
  }
}
