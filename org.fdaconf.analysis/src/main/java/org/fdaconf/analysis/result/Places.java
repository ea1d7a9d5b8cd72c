package org.fdaconf.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;

/** Parts of a grid within a sentence, with their unit and no finer than the grid can tell. */
public final class Places {
  private Places() {}

  /** "from 12.4% to 30.1%", "at MAY", or on a surface "in an area with x from 1 to 2 and y …". */
  public static String of(Grid grid, List<Extent> extents) {
    List<Axis> axes = grid.axes();
    List<String> spans =
        IntStream.range(0, axes.size()).mapToObj(i -> span(axes.get(i), extents.get(i))).toList();
    return grid.isSurface()
        ? "in an area with %s %s and %s %s"
            .formatted(axes.get(0).name(), spans.get(0), axes.get(1).name(), spans.get(1))
        : spans.get(0);
  }

  /** "72%", or on a surface "(2 s, 3 Hz)". */
  public static String point(Grid grid, int point) {
    String first = point(grid.axes().get(0), grid.index(point, 0));
    return grid.isSurface()
        ? "(" + first + ", " + point(grid.axes().get(1), grid.index(point, 1)) + ")"
        : first;
  }

  /** "51 points from 0% to 100%". */
  public static String whole(Grid grid) {
    return grid.axes().stream()
        .map(
            axis ->
                axis.size() + " points " + between(point(axis, 0), point(axis, axis.size() - 1)))
        .collect(Collectors.joining(" by "));
  }

  /** The longest stretches in the order of the axis, and the number of the others. */
  public static String list(List<Exclusion> stretches, Function<Exclusion, String> words) {
    return Text.list(longest(stretches, Text.LISTED_NAMES).map(words).toList(), stretches.size());
  }

  /** "from 1 to 5 and from 9 to 12", with at most so many of the stretches; empty for none. */
  public static String list(Grid grid, List<Exclusion> stretches, int most) {
    List<String> places =
        new ArrayList<>(longest(stretches, most).map(one -> of(grid, one.extents())).toList());
    if (stretches.size() > most) {
      places.add("in " + Text.count(stretches.size() - most, "shorter place"));
    }
    int last = places.size() - 1;
    return last < 1
        ? String.join("", places)
        : String.join(", ", places.subList(0, last)) + " and " + places.get(last);
  }

  private static Stream<Exclusion> longest(List<Exclusion> stretches, int most) {
    return stretches.stream()
        .sorted(Comparator.comparingDouble(stretch -> stretch.from() - stretch.to()))
        .limit(most)
        .sorted(Comparator.comparingDouble(Exclusion::from));
  }

  private static String span(Axis axis, Extent extent) {
    if (axis.labels().isEmpty()) {
      String from = position(axis, extent.from());
      String to = position(axis, extent.to());
      boolean once = new Quantity(axis.name()).isCounted() && !from.equals(to);
      return between(from, once ? to.substring(to.indexOf(' ') + 1) : to);
    }
    double[] positions = axis.positions();
    int from = Arrays.binarySearch(positions, extent.from());
    int to = Arrays.binarySearch(positions, extent.to());
    return between(point(axis, from < 0 ? -from - 1 : from), point(axis, to < 0 ? -to - 2 : to));
  }

  private static String point(Axis axis, int index) {
    return axis.labels().isEmpty()
        ? position(axis, axis.position(index))
        : axis.labels().get(index);
  }

  /** To about a tenth of the smallest step, and at most to five digits of the axis's span. */
  private static String position(Axis axis, double position) {
    double step =
        IntStream.range(1, axis.size())
            .mapToDouble(i -> axis.position(i) - axis.position(i - 1))
            .min()
            .orElse(1);
    double span = axis.position(axis.size() - 1) - axis.position(0);
    double unit = Math.pow(10, Math.floor(Math.log10(Math.max(step / 10, span / 1e4)) + 1e-9));
    return new Quantity(axis.name()).of(Text.number(Math.rint(position / unit) * unit, 15));
  }

  private static String between(String first, String last) {
    return first.equals(last) ? "at " + first : "from " + first + " to " + last;
  }
}
