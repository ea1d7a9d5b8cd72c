package org.fdaconf.analysis.file;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.file.FileSettings.Header;
import org.fdaconf.analysis.file.Lines.Line;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Finds the row that names the columns, below any title. */
final class HeaderRow {
  private HeaderRow() {}

  /** A file without a header gets one, numbered just before its first row. */
  static Line find(Dialect dialect, FileSettings options, List<String> warnings)
      throws IOException {
    List<Line> sample = dialect.sample();
    int width = dialect.width();
    if (sample.stream().noneMatch(line -> line.width() > 1)) {
      // Meets a misplaced quotation mark, if that is the cause.
      dialect.lines().read(line -> true);
      throw new InvalidInputException(
          sample.isEmpty()
              ? "It is empty. A table needs a row of column names, and rows of values."
              : "It has only one column: no comma, semicolon or tab separates its cells. Name what does with --delimiter, such as --delimiter space.");
    }
    int index = 0;
    while (options.skip() == null && index < sample.size() - 1 && isTitle(sample, index, width)) {
      index++;
    }
    Line first = sample.get(index);
    if (index > 0 && !(index == 1 && sample.get(0).cell(0).startsWith("sep="))) {
      warnings.add(
          "The table starts in %s; what stands above it is left out: %s."
              .formatted(first.key(), Text.quote(sample.get(0).cell(0))));
    }
    if (options.header() == Header.NO) {
      int widest = sample.stream().mapToInt(Line::width).max().orElseThrow();
      String[] names =
          IntStream.rangeClosed(1, widest).mapToObj(i -> "V" + i).toArray(String[]::new);
      return new Line(first.number() - 1, names, widest);
    }
    if (options.header() == Header.AUTO
        && isData(first, sample.subList(index + 1, sample.size()))) {
      throw new InvalidInputException(
          "Its first row, %s, looks like values, not like column names. Add a header, or give --header no; if it is the header, give --header yes."
              .formatted(first.key()));
    }
    return first;
  }

  private static boolean isTitle(List<Line> sample, int index, int width) {
    Line line = sample.get(index);
    long filled = Arrays.stream(line.cells()).filter(cell -> !cell.isEmpty()).count();
    if (line.width() >= width && (filled > 1 || (width <= 2 && line.width() == 2))) {
      return false;
    }
    // A row that is only a little short is a faulty header, unless a row of names follows it.
    return filled < 2
        || 2 * line.width() <= width
        || line.cell(0).startsWith("#")
        || Arrays.stream(sample.get(index + 1).cells()).allMatch(cell -> Double.isNaN(value(cell)));
  }

  /** Whether the row is like those below it, and unlike positions and names. */
  private static boolean isData(Line first, List<Line> below) {
    int[] numeric =
        IntStream.range(0, first.width())
            .filter(i -> !Double.isNaN(value(first.cell(i))))
            .toArray();
    double[] numbers = values(first, numeric);
    if (numbers.length < 3
        || isEven(numbers)
        || IntStream.range(0, first.width()).anyMatch(i -> isName(first.cell(i), i, below))) {
      return false;
    }
    // Numbers in order are positions, unless the curves are in order too, as heights are.
    int trend = trend(numbers);
    if (trend != 0
        && 2 * below.stream().filter(line -> trend(values(line, numeric)) == trend).count()
            <= below.size()) {
      return false;
    }
    long fitting = Arrays.stream(numeric).filter(i -> fits(value(first.cell(i)), i, below)).count();
    return fitting >= 0.9 * numeric.length;
  }

  /** A text above numbers, or above a few recurring texts of which it is none. */
  private static boolean isName(String cell, int column, List<Line> below) {
    if (NumberShape.of(cell) != NumberShape.TEXT) {
      return false;
    }
    List<String> texts =
        below.stream().map(line -> line.cell(column)).filter(c -> Double.isNaN(value(c))).toList();
    return !texts.contains(cell) && 3 * texts.stream().distinct().count() <= below.size();
  }

  /** 1 if the numbers rise throughout, -1 if they fall, and else 0. */
  private static int trend(double[] numbers) {
    int steps = numbers.length - 1;
    return IntStream.range(0, steps).map(i -> (int) Math.signum(numbers[i + 1] - numbers[i])).sum()
        / steps;
  }

  private static double[] values(Line line, int[] columns) {
    return Arrays.stream(columns).mapToDouble(i -> value(line.cell(i))).toArray();
  }

  private static boolean fits(double number, int column, List<Line> below) {
    DoubleSummaryStatistics values =
        below.stream()
            .mapToDouble(line -> value(line.cell(column)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double range = values.getMax() - values.getMin();
    return number >= values.getMin() - range && number <= values.getMax() + range;
  }

  /** Up to the rounding of positions such as 0.33, 0.67, 1. */
  private static boolean isEven(double[] numbers) {
    double[] positions = Arrays.stream(numbers).sorted().toArray();
    double step = (positions[positions.length - 1] - positions[0]) / (positions.length - 1);
    return step > 0
        && IntStream.range(1, positions.length)
            .allMatch(i -> Math.abs(positions[i] - positions[i - 1] - step) <= 0.1 * step);
  }

  private static double value(String cell) {
    NumberShape shape = NumberShape.of(cell);
    return shape.isNumber() ? shape.value(cell, false, false) : Double.NaN;
  }
}
