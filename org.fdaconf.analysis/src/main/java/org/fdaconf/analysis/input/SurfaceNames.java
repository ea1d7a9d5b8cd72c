package org.fdaconf.analysis.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/** Names with two changing numbers, such as "x1_y2", "r1c2" or "1;2". */
final class SurfaceNames {
  private static final NoteKind SURFACE =
      NoteKind.warning(
          "read-as-surface",
          "Column names like %s hold two positions, so each row is read as a surface of %s by %s points.");

  private SurfaceNames() {}

  /** Empty where the pairs fill no more than half a rectangle, as the bins "0-5, 5-10" do. */
  static Optional<NamedGrid> parse(
      List<String> names, List<NumberedName> parsed, int xSlot, int ySlot) {
    double[] x = Coordinates.of(parsed, xSlot);
    double[] y = Coordinates.of(parsed, ySlot);
    NamedGrid.requireFinite(names, x);
    NamedGrid.requireFinite(names, y);
    double[] xs = Arrays.stream(x).sorted().distinct().toArray();
    double[] ys = Arrays.stream(y).sorted().distinct().toArray();
    if (xs.length < 2 || ys.length < 2 || (long) xs.length * ys.length >= 2L * names.size()) {
      return Optional.empty();
    }
    Grid grid = grid(parsed.get(0), xSlot, ySlot, Axis.of(xs), Axis.of(ys));
    int[] order = new int[grid.size()];
    Arrays.fill(order, -1);
    for (int i = 0; i < names.size(); i++) {
      int point = Arrays.binarySearch(xs, x[i]) * ys.length + Arrays.binarySearch(ys, y[i]);
      if (order[point] >= 0) {
        throw NamedGrid.samePosition(names.get(order[point]), names.get(i));
      }
      order[point] = i;
    }
    for (int point = 0; point < order.length; point++) {
      if (order[point] < 0) {
        throw new InvalidInputException(
            "Column names like %s describe a surface of %s by %s points, but no column stands for the point %s. Choose the columns of a full rectangle or of one curve."
                .formatted(Text.quote(names.get(0)), xs.length, ys.length, grid.describe(point)));
      }
    }
    // Only a semicolon, as in our own tables, leaves no doubt that the numbers are two positions.
    NoteKind kind = names.get(0).contains(";") ? SURFACE.asInformation() : SURFACE;
    Note note = kind.with(Text.quote(names.get(0)), xs.length, ys.length);
    return Optional.of(new NamedGrid(grid, order, List.of(note)));
  }

  private static Grid grid(NumberedName name, int xSlot, int ySlot, Axis x, Axis y) {
    String before = name.between(-1, xSlot);
    String middle = name.between(xSlot, ySlot);
    String after = name.between(ySlot, name.numbers().size());
    // The text in the middle is the first axis's unit up to a semicolon, then the second's name.
    int cut = middle.indexOf(';');
    if (cut < 0) {
      cut = before.isBlank() && !after.isBlank() ? middle.length() : 0;
    }
    String xName = AxisTitle.around(before, middle.substring(0, cut), true).axisName();
    String yName = AxisTitle.around(middle.substring(cut), after, true).axisName();
    return Grid.surface(x.withName(xName), y.withName(yName));
  }
}
