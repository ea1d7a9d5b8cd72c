package org.fdaconf.files.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/** A row of numbers at the top of a table, which may hold positions or values. */
record FirstRow(Line first, List<Line> below) {
  private static final int TELLING_ROWS = 8;

  /** Whether the row is like those below it, and unlike positions and names. */
  boolean isData() {
    int[] numeric = numeric();
    double[] numbers = values(first, numeric);
    if (numbers.length < 3
        || isPositions()
        || IntStream.range(0, first.width()).anyMatch(this::isName)) {
      return false;
    }
    return Arrays.stream(numeric).filter(this::fits).count() >= 0.9 * numeric.length;
  }

  /** Numbers in order are positions, unless the curves are in order too, as heights are. */
  boolean isPositions() {
    int[] numeric = numeric();
    double[] numbers = values(first, numeric);
    if (numbers.length < 3) {
      return false;
    }
    int trend = Series.trend(numbers);
    long alike =
        below.stream().filter(line -> Series.trend(values(line, numeric)) == trend).count();
    return Series.isEven(numbers) || (trend != 0 && 2 * alike <= below.size());
  }

  /** Whether the first column holds positions, of which this row has the first. */
  boolean startsPositions() {
    double[] column =
        Stream.concat(Stream.of(first), below.stream())
            .mapToDouble(line -> Body.value(line.cell(0)))
            .takeWhile(Double::isFinite)
            .toArray();
    boolean pair = first.width() == 2;
    double[] x = pair ? Series.firstRun(column) : column;
    if (x.length < (pair ? 4 : TELLING_ROWS)
        || Arrays.stream(first.cells()).anyMatch(Body::isWord)
        || !Series.runsOneWay(x)) {
      return false;
    }
    double step = Math.abs(x[1] - x[0]);
    double next = Math.abs(x[3] - x[1]) / 2;
    boolean names =
        pair
            ? Series.counts(values(first, numeric())) && !fits(1)
            : Series.isEven(values(first, numeric()));
    return step <= 3 * next && !names && (pair || !Series.counts(x));
  }

  /** Whether the first column goes on in even steps that are no whole numbers, as no names do. */
  boolean isAboveFractionalGrid() {
    double[] x =
        below.stream()
            .mapToDouble(line -> Body.value(line.cell(0)))
            .dropWhile(Double::isNaN)
            .takeWhile(Double::isFinite)
            .toArray();
    return x.length >= TELLING_ROWS
        && Series.trend(x) != 0
        && Series.isEven(x)
        && Series.hasFractions(x);
  }

  /** Whether the row's numbers are measured ones, from which their columns go on in small steps. */
  boolean startsCurves() {
    int[] numeric = numeric();
    return below.size() >= 3
        && Series.hasFractions(values(first, numeric))
        && Arrays.stream(numeric).filter(this::leadsOn).count() >= 0.9 * numeric.length;
  }

  private boolean leadsOn(int column) {
    double[] next =
        below.stream()
            .limit(TELLING_ROWS)
            .mapToDouble(line -> Body.value(line.cell(column)))
            .toArray();
    double[] steps =
        IntStream.range(1, next.length).mapToDouble(i -> Math.abs(next[i] - next[i - 1])).toArray();
    return Math.abs(Body.value(first.cell(column)) - next[0]) <= 2 * Series.extent(steps).getMax();
  }

  /** Whether the row's numbers are 1, 2, 3…. */
  boolean counts() {
    return numeric().length >= 3 && Series.counts(values(first, numeric()));
  }

  /** A text above numbers, or above a few recurring texts of which it is none. */
  private boolean isName(int column) {
    String cell = first.cell(column);
    if (NumberShape.of(cell) != NumberShape.TEXT) {
      return false;
    }
    List<String> texts =
        below.stream()
            .map(line -> line.cell(column))
            .filter(c -> !NumberShape.of(c).isNumber())
            .toList();
    return !texts.contains(cell) && 3 * texts.stream().distinct().count() <= below.size();
  }

  private boolean fits(int column) {
    DoubleSummaryStatistics values =
        Series.extent(below.stream().mapToDouble(line -> Body.value(line.cell(column))).toArray());
    double range = values.getMax() - values.getMin();
    double number = Body.value(first.cell(column));
    return number >= values.getMin() - range && number <= values.getMax() + range;
  }

  private int[] numeric() {
    return IntStream.range(0, first.width())
        .filter(i -> NumberShape.of(first.cell(i)).isNumber())
        .toArray();
  }

  private static double[] values(Line line, int[] columns) {
    return Arrays.stream(columns).mapToDouble(i -> Body.value(line.cell(i))).toArray();
  }
}
