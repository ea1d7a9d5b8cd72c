package org.fdaconf.files.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;

/** Any file that no other format knows. Finds what separates its cells. */
public final class DelimitedText implements Format {
  /** In order of preference: a file with tabs or semicolons may have decimal commas too. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_ROWS = 200;
  private static final int LONG_SAMPLE_ROWS = 2_000;

  /** Two numbers that another delimiter separates. */
  private static final Pattern UNCUT = Pattern.compile("\\d *+[\t;] *+[-+]?\\d");

  private static final Pattern OTHER_DELIMITER =
      Pattern.compile("[\t;|]|,(?!\\d)|(?<!\\d),|,.*,|\\..*,|,.*\\.");

  @Override
  public boolean recognises(Opening file) {
    return true;
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    TextLines lines = cut(TextFile.open(file), file.settings());
    return List.of(
        new Section.Cells("", lines.separator() == ' ' ? AlignedLines.of(lines) : lines, false));
  }

  /** With the delimiter that leaves the most numbers. */
  private static TextLines cut(TextFile file, FileSettings options) throws IOException {
    int skip = options.skipped();
    if (options.delimiter() != null) {
      return new TextLines(file, delimiter(options.delimiter()), skip);
    }
    Choice first = best(file, skip, SAMPLE_ROWS);
    // An instrument's settings may fill the whole of a short sample.
    return first.convincing ? first.lines : best(file, skip, LONG_SAMPLE_ROWS).lines;
  }

  private record Choice(TextLines lines, long score, boolean convincing) {}

  private static Choice best(TextFile file, int skip, int rows) throws IOException {
    Choice best = new Choice(new TextLines(file, ',', skip), 0, false);
    for (char delimiter : DELIMITERS) {
      TextLines lines = new TextLines(file, delimiter, skip);
      List<Line> sample = file.mayHold(delimiter) ? lines.sample(rows) : List.of();
      long score = sample.stream().mapToLong(DelimitedText::score).sum();
      if (score > best.score) {
        best = new Choice(lines, score, endsInNumbers(sample, rows));
      }
    }
    TextLines spaced = new TextLines(file, ' ', skip);
    List<Line> sample = file.mayHold(' ') ? spaced.sample(rows) : List.of();
    Set<Long> tabbed = best.lines.separator() == '\t' ? tabbed(best.lines, rows) : Set.of();
    List<Line> clean =
        sample.stream()
            .filter(line -> hasOnlySpaces(line) && !tabbed.contains(line.number()))
            .toList();
    long score = clean.stream().mapToLong(DelimitedText::score).sum();
    boolean numbers = clean.stream().filter(line -> numbers(line) >= 2).count() >= 2;
    boolean better = numbers ? score >= best.score : best.score == 0 && score > clean.size();
    // Prose has spaces too, but its lines differ in length.
    long widths = clean.stream().skip(clean.size() / 2).mapToInt(Line::width).distinct().count();
    return better && (numbers || widths == 1)
        ? new Choice(spaced, score, endsInNumbers(sample, rows))
        : best;
  }

  /** The rows that tabs cut into numbers alone, so that any spaces in them are padding. */
  private static Set<Long> tabbed(TextLines lines, int rows) throws IOException {
    return lines.sample(rows).stream()
        .filter(line -> line.width() > 1 && numbers(line) == line.width())
        .map(Line::number)
        .collect(Collectors.toSet());
  }

  private static boolean endsInNumbers(List<Line> sample, int rows) {
    return sample.size() < rows
        || sample.subList(rows - 20, rows).stream().allMatch(line -> numbers(line) >= 2);
  }

  private static long score(Line line) {
    boolean uncut =
        line.width() < 50
            && Arrays.stream(line.cells()).anyMatch(cell -> UNCUT.matcher(cell).find());
    return line.width() < 2 || uncut ? 0 : 1 + 4 * numbers(line);
  }

  private static long numbers(Line line) {
    return Arrays.stream(line.cells()).filter(cell -> NumberShape.of(cell).isNumber()).count();
  }

  /** Whether no cell holds another delimiter, a decimal comma aside. */
  private static boolean hasOnlySpaces(Line line) {
    return Arrays.stream(line.cells())
        .noneMatch(cell -> cell.length() > 200 || OTHER_DELIMITER.matcher(cell).find());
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
              "The delimiter (--delimiter) cannot be %s. Give comma, semicolon, tab, space or one character."
                  .formatted(Text.quote(name)));
        }
        yield name.charAt(0);
      }
    };
  }
}
