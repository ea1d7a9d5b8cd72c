package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Stretches;
import org.fdaconf.report.figure.Thinning;

/**
 * A surface as the cells of a heat map: one for each point, or for each block of a very fine grid.
 */
public final class SurfaceCells {
  /** How many cells the heat maps and bands of one kind have together, at most. */
  private static final int CELL_BUDGET = 250_000;

  private static final int DIGITS = 6;

  /**
   * After Cynthia Brewer's RdBu and YlOrBr: safe for colour blindness, and light under black lines.
   */
  private static final List<String> DIVERGING =
      List.of(
          "#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#f7f7f7", "#fddbc7", "#f4a582", "#d6604d",
          "#b2182b");

  private static final List<String> SEQUENTIAL =
      List.of("#ffffe5", "#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02");

  private final Grid grid;
  private final int xStride;
  private final int yStride;
  private final Mark.Cells cells;

  /** The point that each cell shows. */
  private final int[] shown;

  public SurfaceCells(Grid grid, int layers) {
    this.grid = grid;
    Axis x = grid.axes().get(0);
    Axis y = grid.axes().get(1);
    int across = 1;
    int up = 1;
    while ((long) blocks(x, across) * blocks(y, up) * layers > CELL_BUDGET) {
      if (blocks(x, across) >= blocks(y, up)) {
        across++;
      } else {
        up++;
      }
    }
    xStride = across;
    yStride = up;
    int[] columns = middles(x, across);
    int[] rows = middles(y, up);
    shown =
        Arrays.stream(columns)
            .flatMap(i -> Arrays.stream(rows).map(j -> i * y.size() + j))
            .toArray();
    cells =
        new Mark.Cells(
            Thinning.pick(x.positions(), columns),
            Thinning.pick(y.positions(), rows),
            edges(x, across),
            edges(y, up));
  }

  /** In colours from light to dark. */
  public Mark.Heat heat(double[] values, Scale range) {
    return new Mark.Heat(cells, atCells(values), range, SEQUENTIAL);
  }

  /**
   * In blue below the centre and red above it. Values that all lie far to one side darken away from
   * it.
   */
  public Mark.Heat heatAround(double centre, double[] values, Scale range) {
    if (range.share(centre) < -1) {
      return heat(values, range);
    }
    if (range.share(centre) > 2) {
      List<String> darkToLight = new ArrayList<>(SEQUENTIAL);
      Collections.reverse(darkToLight);
      return new Mark.Heat(cells, atCells(values), range, darkToLight);
    }
    double reach = Math.max(range.max() - centre, centre - range.min());
    return new Mark.Heat(
        cells, atCells(values), range.between(centre - reach, centre + reach), DIVERGING);
  }

  /** The cells with any point of the given kind, so that no small area is lost. */
  public Mark.Area area(IntPredicate marked, boolean dotted, double[] lower, double[] upper) {
    char[] inside = "0".repeat(shown.length).toCharArray();
    int rows = cells.y().length;
    IntStream.range(0, grid.size())
        .filter(marked)
        .forEach(p -> inside[grid.index(p, 0) / xStride * rows + grid.index(p, 1) / yStride] = '1');
    return new Mark.Area(new String(inside), outline(inside), dotted, limit(lower), limit(upper));
  }

  private double[] limit(double[] edge) {
    return Arrays.stream(edge).anyMatch(Double::isInfinite) ? new double[0] : atCells(edge);
  }

  /** A heat map from light to dark, with nothing marked. */
  public Panel plain(String title, Appearance appearance, double[] values, Scale range) {
    return panel(title, appearance, heat(values, range), List.of(), List.of());
  }

  public Panel panel(
      String title, Appearance appearance, Mark.Heat heat, List<Series> areas, List<String> notes) {
    List<Series> series = new ArrayList<>(List.of(new Series("", Pen.ESTIMATE, heat)));
    series.addAll(areas);
    List<String> allNotes = new ArrayList<>(notes);
    if (shown.length < grid.size()) {
      allNotes.add(
          "A cell shows the middle of "
              + xStride
              + " × "
              + yStride
              + " points"
              + (areas.isEmpty() ? "." : ", and is marked if any of them is."));
    }
    Axis x = grid.axes().get(0);
    Axis y = grid.axes().get(1);
    return new Panel(
        title,
        scale(x, appearance.xLabelOr(x.name()), cells.xEdges()),
        scale(y, appearance.yLabelOr(y.name()), cells.yEdges()),
        series,
        allNotes);
  }

  private double[] atCells(double[] values) {
    return Thinning.rounded(Thinning.pick(values, shown), DIGITS);
  }

  /** The borders between inner and outer cells, each straight run as one piece. */
  private double[] outline(char[] inside) {
    DoubleStream.Builder pieces = DoubleStream.builder();
    double[] x = cells.xEdges();
    double[] y = cells.yEdges();
    for (int i = 0; i < x.length; i++) {
      int column = i;
      for (int[] run :
          Stretches.runs(
              y.length - 1, j -> isIn(inside, column - 1, j) != isIn(inside, column, j))) {
        pieces.add(x[i]).add(y[run[0]]).add(x[i]).add(y[run[1]]);
      }
    }
    for (int j = 0; j < y.length; j++) {
      int row = j;
      for (int[] run :
          Stretches.runs(x.length - 1, i -> isIn(inside, i, row - 1) != isIn(inside, i, row))) {
        pieces.add(x[run[0]]).add(y[j]).add(x[run[1]]).add(y[j]);
      }
    }
    return pieces.build().toArray();
  }

  private boolean isIn(char[] inside, int column, int row) {
    int rows = cells.y().length;
    return column >= 0
        && column < cells.x().length
        && row >= 0
        && row < rows
        && inside[column * rows + row] == '1';
  }

  private static Scale scale(Axis axis, String title, double[] edges) {
    return Scale.along(axis, title).between(edges[0], edges[edges.length - 1]);
  }

  private static int blocks(Axis axis, int stride) {
    return (axis.size() - 1) / stride + 1;
  }

  private static int[] middles(Axis axis, int stride) {
    return IntStream.range(0, blocks(axis, stride))
        .map(block -> (block * stride + Math.min((block + 1) * stride, axis.size()) - 1) / 2)
        .toArray();
  }

  /** Halfway between neighbours, and as far again beyond either end. */
  private static double[] edges(Axis axis, int stride) {
    int last = axis.size() - 1;
    double[] edges = new double[blocks(axis, stride) + 1];
    for (int block = 1; block < edges.length - 1; block++) {
      edges[block] = (axis.position(block * stride - 1) + axis.position(block * stride)) / 2;
    }
    edges[0] = axis.position(0) - (axis.position(1) - axis.position(0)) / 2;
    edges[edges.length - 1] =
        axis.position(last) + (axis.position(last) - axis.position(last - 1)) / 2;
    return edges;
  }
}
