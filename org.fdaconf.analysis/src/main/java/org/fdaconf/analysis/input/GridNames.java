package org.fdaconf.analysis.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Names the columns of a curve table. */
public final class GridNames {
  private static final int SHORT_DIGITS = 12;
  private static final int ALL_DIGITS = 17;

  private GridNames() {}

  /**
   * One name for each point, such that {@link NamedGrid#parse} finds the same positions again.
   * Labels and axis names are written too, unless they would be taken for other positions.
   */
  public static List<String> columnNames(Grid grid) {
    List<String> labels = grid.axes().get(0).labels();
    if (!grid.isSurface() && !labels.isEmpty() && spell(labels, grid)) {
      return labels;
    }
    for (int digits : new int[] {SHORT_DIGITS, ALL_DIGITS}) {
      List<String> titled = names(grid, digits, true);
      if (spell(titled, grid)) {
        return titled;
      }
    }
    return names(grid, ALL_DIGITS, false);
  }

  private static List<String> names(Grid grid, int digits, boolean titled) {
    List<List<String>> parts = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      AxisTitle title = AxisTitle.of(titled ? axis.name() : AxisTitle.POSITION);
      parts.add(
          Arrays.stream(axis.positions())
              .mapToObj(position -> title.columnName(Text.number(position, digits)))
              .toList());
    }
    if (!grid.isSurface()) {
      return parts.get(0);
    }
    return parts.get(0).stream()
        .flatMap(x -> parts.get(1).stream().map(y -> x + "; " + y))
        .toList();
  }

  private static boolean spell(List<String> names, Grid grid) {
    try {
      NamedGrid parsed = NamedGrid.parse(names);
      return grid.matches(parsed.grid())
          && IntStream.range(0, names.size()).allMatch(i -> parsed.order()[i] == i)
          && names.stream().distinct().count() == names.size();
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }
}
