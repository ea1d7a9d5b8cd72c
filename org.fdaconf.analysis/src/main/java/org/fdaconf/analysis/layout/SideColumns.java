package org.fdaconf.analysis.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.table.Column;

/** Among columns that would each be a curve, finds those that are none. */
public final class SideColumns {
  /** Fewer equal positions than this may be a curve's values by chance. */
  private static final int TELLING_POINTS = 5;

  private final List<String> names;
  private final double[][] values;
  private final double[] argument;
  private final NavigableSet<Integer> positions = new TreeSet<>();
  private final NavigableMap<Integer, String> leftOut = new TreeMap<>();

  /**
   * Takes the columns in the table's order.
   *
   * @param argument the chosen positions, NaN where missing
   */
  public SideColumns(List<String> names, double[][] values, double[] argument) {
    this.names = names;
    this.values = values;
    this.argument = argument;
    findPositions();
    leaveOut(this::isCounter, 1, "a second position column");
    if (NameKinds.hasFewConditions(rest().mapToObj(names::get))) {
      leaveOut(i -> NameKinds.isCondition(names.get(i)), 1, "a side measurement");
    }
    if (rest().anyMatch(i -> NameKinds.isSummary(names.get(i)))) {
      leaveOut(
          i -> NameKinds.isSummary(names.get(i)) || NameKinds.isSpread(names.get(i)),
          2,
          "a summary");
    }
    findStrangers();
  }

  /**
   * The columns that stand for the argument again by their names: "Wavelength 2" for "Wavelength
   * 1", at a fixed distance from each other.
   */
  public static List<Integer> namedLikeArgument(List<String> names, int argument) {
    String form = NameKinds.form(names.get(argument));
    List<Integer> alike =
        IntStream.range(0, names.size())
            .filter(i -> NameKinds.form(names.get(i)).equals(form))
            .boxed()
            .toList();
    int period = alike.size() < 2 ? 0 : alike.get(1) - alike.get(0);
    boolean regular =
        period >= 2
            && alike.get(alike.size() - 1) < names.size() - 1
            && IntStream.range(0, alike.size())
                .allMatch(k -> alike.get(k) == alike.get(0) + k * period);
    return regular ? alike : List.of(argument);
  }

  /** The columns that hold the positions of the curves to their right. */
  public NavigableSet<Integer> positions() {
    return positions;
  }

  /** The other columns that are no curves, each with what it is. */
  public Map<Integer, String> leftOut() {
    return leftOut;
  }

  private void findPositions() {
    int count = values.length;
    boolean pairs =
        count >= 3
            && count % 2 == 1
            && IntStream.range(0, count).allMatch(i -> isLikeArgument(i) == (i % 2 == 1))
            && IntStream.range(0, count / 2).noneMatch(pair -> isLikeNeighbours(2 * pair + 1));
    boolean telling = Series.present(argument).length >= TELLING_POINTS;
    IntStream.range(0, count)
        .filter(i -> telling && (pairs ? i % 2 == 1 : Arrays.equals(values[i], argument)))
        .forEach(positions::add);
    if (positions.size() == count) {
      positions.clear();
    }
  }

  /** Whether the column runs as the argument does, over much the same stretch. */
  private boolean isLikeArgument(int column) {
    int trend = Series.trend(Series.present(values[column]));
    return trend != 0
        && trend == Series.trend(Series.present(argument))
        && overlap(values[column], argument) >= 0.5;
  }

  /** A growth curve may rise over the stretch of the times, but is more like its replicates. */
  private boolean isLikeNeighbours(int column) {
    double[] own = values[column];
    return !NameKinds.isArgument(names.get(column))
        && Math.max(overlap(own, values[column - 1]), overlap(own, values[column + 1]))
            > overlap(own, argument);
  }

  /** The share of their joint stretch that both cover. */
  private static double overlap(double[] first, double[] second) {
    DoubleSummaryStatistics a = Series.extent(first);
    DoubleSummaryStatistics b = Series.extent(second);
    return (Math.min(a.getMax(), b.getMax()) - Math.max(a.getMin(), b.getMin()))
        / (Math.max(a.getMax(), b.getMax()) - Math.min(a.getMin(), b.getMin()));
  }

  private boolean isCounter(int column) {
    String name = names.get(column);
    return NameKinds.isOnlyArgument(name)
        ? Series.runsOneWay(Series.present(values[column]))
            || NameKinds.form(name).contains("frame")
        : CurveNames.isIdLike(Column.number(name)) && Series.counts(values[column]);
  }

  /** Among many numbered columns, one that is named otherwise and whose values give it away. */
  private void findStrangers() {
    int[] numbered = rest().filter(i -> NameKinds.isNumbered(names.get(i))).toArray();
    int[] strangers = rest().filter(i -> !NameKinds.isNumbered(names.get(i))).toArray();
    if (numbered.length < 4 || strangers.length == 0 || strangers.length > 3) {
      return;
    }
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    Arrays.stream(numbered).forEach(i -> all.combine(Series.extent(values[i])));
    double range = all.getMax() - all.getMin();
    for (int column : strangers) {
      DoubleSummaryStatistics own = Series.extent(values[column]);
      if (isSummaryOf(numbered, values[column])) {
        leftOut.put(column, "a summary");
      } else if (own.getCount() > 0
          && (own.getMin() > all.getMax() + 3 * range || own.getMax() < all.getMin() - 3 * range)) {
        leftOut.put(column, "on another scale");
      }
    }
  }

  /** Whether the column is the others' mean or standard deviation, up to rounding. */
  private boolean isSummaryOf(int[] others, double[] column) {
    double spread = 0;
    double offMean = 0;
    double offDeviation = 0;
    for (int row = 0; row < column.length; row++) {
      int at = row;
      double[] cells =
          Series.present(Arrays.stream(others).mapToDouble(i -> values[i][at]).toArray());
      double mean = Arrays.stream(cells).average().orElse(0);
      double variance =
          Arrays.stream(cells).map(v -> Series.square(v - mean)).sum() / (cells.length - 1);
      if (cells.length > 1 && !Double.isNaN(column[row])) {
        spread += variance;
        offMean += Series.square(column[row] - mean);
        offDeviation += Series.square(column[row] - Math.sqrt(variance));
      }
    }
    return column.length >= TELLING_POINTS && Math.min(offMean, offDeviation) < 1e-3 * spread;
  }

  /** Unless too few would be left, since then such names are those of the curves. */
  private void leaveOut(IntPredicate kind, int fewestLeft, String reason) {
    int[] found = rest().filter(kind).toArray();
    if (rest().count() - found.length >= fewestLeft) {
      Arrays.stream(found).forEach(column -> leftOut.put(column, reason));
    }
  }

  private IntStream rest() {
    return IntStream.range(0, values.length)
        .filter(i -> !positions.contains(i) && !leftOut.containsKey(i));
  }
}
