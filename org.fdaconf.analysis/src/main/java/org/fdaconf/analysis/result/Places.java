package org.fdaconf.analysis.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;

/** Parts of a grid, within a sentence. */
public final class Places {
  private Places() {}

  /** "from 12.4 to 30.1", "at MAY", or on a surface "in an area with x from 1 to 2 and y …". */
  public static String of(Grid grid, List<Extent> extents) {
    List<Axis> axes = grid.axes();
    List<String> spans =
        IntStream.range(0, axes.size()).mapToObj(i -> span(axes.get(i), extents.get(i))).toList();
    return grid.isSurface()
        ? "in an area with %s %s and %s %s"
            .formatted(axes.get(0).name(), spans.get(0), axes.get(1).name(), spans.get(1))
        : spans.get(0);
  }

  /** As {@link #of}, with ends no finer than about a tenth of the grid's smallest step. */
  public static String rounded(Grid grid, Exclusion stretch) {
    return of(
        grid,
        IntStream.range(0, grid.axes().size())
            .mapToObj(i -> rounded(grid.axes().get(i), stretch.extents().get(i)))
            .toList());
  }

  private static Extent rounded(Axis axis, Extent extent) {
    if (!axis.labels().isEmpty()) {
      return extent;
    }
    double step =
        IntStream.range(1, axis.size())
            .mapToDouble(i -> axis.position(i) - axis.position(i - 1))
            .min()
            .orElse(1);
    double unit = Math.pow(10, Math.floor(Math.log10(step) + 1e-9) - 1);
    return new Extent(
        Math.rint(extent.from() / unit) * unit,
        Math.rint(extent.to() / unit) * unit,
        extent.largestAt());
  }

  /** The longest stretches in the order of the axis, and the number of the others. */
  public static String list(List<Exclusion> stretches, Function<Exclusion, String> words) {
    List<String> longest =
        stretches.stream()
            .sorted(Comparator.comparingDouble(stretch -> stretch.from() - stretch.to()))
            .limit(Text.LISTED_NAMES)
            .sorted(Comparator.comparingDouble(Exclusion::from))
            .map(words)
            .toList();
    return Text.list(longest, stretches.size());
  }

  private static String span(Axis axis, Extent extent) {
    double[] positions = axis.positions();
    if (axis.labels().isEmpty()) {
      // Four digits of the axis's span, however far from zero the axis lies.
      double size = Math.max(Math.abs(extent.from()), Math.abs(extent.to()));
      double span = positions[positions.length - 1] - positions[0];
      int digits = 4 + (int) Math.max(0, Math.log10(size / span));
      return between(Text.number(extent.from(), digits), Text.number(extent.to(), digits));
    }
    int from = Arrays.binarySearch(positions, extent.from());
    int to = Arrays.binarySearch(positions, extent.to());
    return between(
        axis.labels().get(from < 0 ? -from - 1 : from), axis.labels().get(to < 0 ? -to - 2 : to));
  }

  private static String between(String first, String last) {
    return first.equals(last) ? "at " + first : "from " + first + " to " + last;
  }
}
