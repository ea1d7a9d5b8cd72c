package org.fdaconf.files.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/** The shape that most of a file's values lie in, against which each row is judged. */
final class Body {
  static final int SHORTEST_RUN = 3;
  private static final int TYPING_ROWS = 40;

  private final int width;
  private final int values;
  private final int start;
  private final int end;
  private final int[] numeric;

  private Body(List<Line> sample) {
    int[] counts = sample.stream().mapToInt(line -> line.width() < 2 ? 0 : count(line)).toArray();
    values = weightedMedian(counts, i -> counts[i]);
    width =
        values > 0
            ? weightedMedian(counts, i -> sample.get(i).width())
            : weightedMedian(
                IntStream.range(0, counts.length).map(i -> 1).toArray(),
                i -> sample.get(i).width());
    int[] runs = new int[counts.length + 1];
    for (int i = counts.length - 1; i >= 0; i--) {
      runs[i] = 2 * counts[i] > values && isWide(sample.get(i)) ? runs[i + 1] + 1 : 0;
    }
    int longest = Arrays.stream(runs).max().orElse(0);
    // Settings can look like the rows of a narrow table, but there are few of them in a row.
    int wanted =
        Math.min(
            longest, width <= 4 ? Math.max(SHORTEST_RUN, Math.min(longest / 4, 12)) : SHORTEST_RUN);
    start = IntStream.range(0, runs.length).filter(i -> runs[i] >= wanted).findFirst().orElse(0);
    end = start + runs[start];
    List<Line> rows =
        sample.subList(
            start + (runs[start] > 1 ? 1 : 0), start + Math.min(runs[start], TYPING_ROWS));
    int widest = rows.stream().mapToInt(Line::width).max().orElse(0);
    numeric = IntStream.range(0, widest).filter(i -> holdsValues(rows, i)).toArray();
  }

  /** Of the first table, also where a narrower one below it has most of the values. */
  static Body of(List<Line> sample) {
    Body body = new Body(sample);
    List<Line> first = sample.subList(body.start, body.end);
    boolean wider =
        first.size() >= SHORTEST_RUN && first.stream().allMatch(line -> line.width() > body.width);
    return wider ? new Body(sample.subList(0, body.end)) : body;
  }

  /** A number, or the seconds of a date or time; NaN for anything else. */
  static double value(String cell) {
    NumberShape shape = NumberShape.of(cell);
    return shape.isNumber() ? shape.value(cell, false, false) : Clocks.secondsOrMoment(cell);
  }

  static boolean isWord(String cell) {
    return NumberShape.of(cell) == NumberShape.TEXT && Double.isNaN(Clocks.secondsOrMoment(cell));
  }

  int width() {
    return width;
  }

  boolean hasValues() {
    return values > 0;
  }

  /** The index in the sample of a row of values near the table's top. */
  int start() {
    return start;
  }

  boolean isNumeric(int column) {
    return Arrays.binarySearch(numeric, column) >= 0;
  }

  boolean isWide(Line line) {
    return 2 * line.width() > width && line.width() > 1;
  }

  boolean isValues(Line line) {
    return isWide(line) && 2 * count(line) > values;
  }

  boolean hasSameShape(Line line) {
    return line.width() == width && isValues(line);
  }

  /** A quick test that most rows pass: numbers at the ends and in the middle. */
  boolean isPlain(Line line) {
    return numeric.length == 0
        || (isValue(line.cell(numeric[0]))
            && isValue(line.cell(numeric[numeric.length / 2]))
            && isValue(line.cell(numeric[numeric.length - 1])));
  }

  /** Whether the row has more words than numbers where the table has numbers. */
  boolean isWords(Line line) {
    return words(line) > Arrays.stream(numeric).filter(i -> isValue(line.cell(i))).count();
  }

  long words(Line line) {
    return Arrays.stream(numeric).filter(i -> isWord(line.cell(i))).count();
  }

  private static boolean isValue(String cell) {
    NumberShape shape = NumberShape.of(cell);
    return shape.isNumber() || (shape == NumberShape.TEXT && !isWord(cell));
  }

  /** How many of the cells are numbers, dates or times. */
  static int count(Line line) {
    return (int) Arrays.stream(line.cells(), 0, line.width()).filter(Body::isValue).count();
  }

  private static boolean holdsValues(List<Line> rows, int column) {
    long words = rows.stream().filter(line -> isWord(line.cell(column))).count();
    return rows.stream().filter(line -> isValue(line.cell(column))).count() > words;
  }

  private static int weightedMedian(int[] weights, IntUnaryOperator measure) {
    long half = Arrays.stream(weights).asLongStream().sum() / 2;
    List<Integer> order =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingInt(measure::applyAsInt))
            .toList();
    for (int index : order) {
      half -= weights[index];
      if (half < 0) {
        return measure.applyAsInt(index);
      }
    }
    return 0;
  }
}
