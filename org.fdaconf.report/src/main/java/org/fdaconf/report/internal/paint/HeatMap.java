package org.fdaconf.report.internal.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Series;

/** A surface's cells, outlines and colour bar. */
final class HeatMap {
  private static final int BAR_GAP = 10;
  private static final int BAR_WIDTH = 11;
  private static final int DOT_SPACING = 7;

  /** Image pixels for each pixel of the layout: 288 dpi. */
  private static final int FINENESS = 3;

  private final Panel panel;
  private final Mark.Heat heat;
  private final Color[] colours;

  private HeatMap(Panel panel, Mark.Heat heat) {
    this.panel = panel;
    this.heat = heat;
    colours = heat.colours().stream().map(Color::decode).toArray(Color[]::new);
  }

  static Optional<HeatMap> of(Panel panel) {
    return panel.series().get(0).mark() instanceof Mark.Heat heat
        ? Optional.of(new HeatMap(panel, heat))
        : Optional.empty();
  }

  static void paintDot(Graphics2D graphics, double x, double y) {
    Ink.fill(graphics, Ink.AXIS, new Ellipse2D.Double(x - 0.65, y - 0.65, 1.3, 1.3));
  }

  int colourBarWidth(int height) {
    return BAR_GAP + BAR_WIDTH + Axes.widthBeside(heat.scale(), height);
  }

  void paint(Graphics2D graphics, Rectangle area) {
    paintCells(graphics, area);
    for (Series series : panel.series()) {
      if (series.mark() instanceof Mark.Area marked) {
        if (marked.dotted()) {
          paintDots(graphics, marked, area);
        }
        paintOutline(graphics, series.pen(), marked.outline(), area);
      }
    }
    paintColourBar(
        graphics, new Rectangle(area.x + area.width + BAR_GAP, area.y, BAR_WIDTH, area.height));
  }

  private void paintCells(Graphics2D graphics, Rectangle area) {
    int[] columns = cellsAlong(heat.cells().xEdges(), FINENESS * area.width);
    int[] rows = cellsAlong(heat.cells().yEdges(), FINENESS * area.height);
    int[] cellColours =
        Arrays.stream(heat.values()).mapToInt(value -> colour(heat.scale().share(value))).toArray();
    BufferedImage image =
        new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[columns.length];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < columns.length; x++) {
        line[x] = cellColours[cell(columns[x], rows[y])];
      }
      image.setRGB(0, rows.length - 1 - y, line.length, 1, line, 0, line.length);
    }
    graphics.drawImage(image, area.x, area.y, area.width, area.height, null);
  }

  private void paintDots(Graphics2D graphics, Mark.Area marked, Rectangle area) {
    int[] columns = cellsAlong(heat.cells().xEdges(), area.width / DOT_SPACING);
    int[] rows = cellsAlong(heat.cells().yEdges(), area.height / DOT_SPACING);
    for (int x = 0; x < columns.length; x++) {
      for (int y = 0; y < rows.length; y++) {
        if (marked.inside().charAt(cell(columns[x], rows[y])) == '1') {
          paintDot(
              graphics,
              area.x + (x + 0.5) / columns.length * area.width,
              area.getMaxY() - (y + 0.5) / rows.length * area.height);
        }
      }
    }
  }

  private void paintOutline(Graphics2D graphics, Pen pen, double[] outline, Rectangle area) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < outline.length; i += 2) {
      double x = area.x + panel.x().share(outline[i]) * area.width;
      double y = area.getMaxY() - panel.y().share(outline[i + 1]) * area.height;
      if (i % 4 == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    Ink.draw(graphics, pen, path);
  }

  private void paintColourBar(Graphics2D graphics, Rectangle bar) {
    BufferedImage image = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      image.setRGB(0, y, colour(1 - (y + 0.5) / image.getHeight()));
    }
    graphics.drawImage(image, bar.x, bar.y, bar.width, bar.height, null);
    Ink.draw(graphics, Ink.AXIS, bar);
    Axes.paintBeside(graphics, heat.scale(), bar, Axes.Side.RIGHT);
  }

  private int cell(int column, int row) {
    return column * heat.cells().y().length + row;
  }

  /** The cell under the middle of each of so many equal steps from the first edge to the last. */
  private static int[] cellsAlong(double[] edges, int steps) {
    double span = edges[edges.length - 1] - edges[0];
    return IntStream.range(0, steps)
        .map(step -> Arrays.binarySearch(edges, edges[0] + (step + 0.5) / steps * span))
        .map(found -> Math.min(found < 0 ? -found - 2 : found, edges.length - 2))
        .toArray();
  }

  private int colour(double share) {
    if (Double.isNaN(share)) {
      return Color.decode(Pen.GAP.colour()).getRGB();
    }
    double place = Math.max(0, Math.min(1, share)) * (colours.length - 1);
    int index = Math.min((int) place, colours.length - 2);
    float[] mixed = colours[index].getRGBColorComponents(null);
    float[] next = colours[index + 1].getRGBColorComponents(null);
    for (int channel = 0; channel < mixed.length; channel++) {
      mixed[channel] =
          (float) (mixed[channel] + (place - index) * (next[channel] - mixed[channel]));
    }
    return new Color(mixed[0], mixed[1], mixed[2]).getRGB();
  }
}
