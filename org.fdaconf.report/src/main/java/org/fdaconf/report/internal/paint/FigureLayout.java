package org.fdaconf.report.internal.paint;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;

/** Places a figure's panels in rows and columns, all with plot areas of one height. */
final class FigureLayout {
  private static final int MARGIN = 8;
  private static final int GUTTER = 14;
  private static final int GAP = 6;
  private static final int MIN_PLOT_SIDE = 80;

  /** The least share of the picture's height that its plot areas get. */
  private static final double MIN_PLOT_SHARE = 0.4;

  private static final int RECORDING_POINTS = 5000;
  private static final double BEST_ASPECT = 1.2;

  /** A panel, with its lettering wrapped to the width of a column. */
  private record Cell(Panel panel, List<String> heading, int axisHeight, Legend legend) {
    int above() {
      return heading.size() * Lettering.HEADING.lineHeight() + GAP;
    }

    int below() {
      return axisHeight + GAP + legend.height();
    }
  }

  private final Dimension size;
  private final List<String> title;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final int cellWidth;
  private final int plotHeight;

  private FigureLayout(Figure figure, Dimension size, int columns) {
    this.size = size;
    title = Lettering.TITLE.wrap(figure.title(), size.width - 2 * MARGIN, 3);
    List<Panel> panels = figure.panels();

    cellWidth = (size.width - 2 * MARGIN - (columns - 1) * GUTTER) / columns;
    for (int i = 0; i < panels.size(); i++) {
      if (i % columns == 0) {
        rows.add(new ArrayList<>());
      }
      rows.get(i / columns).add(cell(panels.get(i), panels.size() > 1 ? letter(i) + "  " : ""));
    }
    int lettering = rows.stream().mapToInt(row -> above(row) + below(row) + GUTTER).sum() - GUTTER;
    plotHeight = (size.height - top() - MARGIN - lettering) / rows.size();
  }

  /** Where the lettering would crowd out the plots, lays out a larger page, to be shrunk. */
  static FigureLayout fit(Figure figure, int width, int height) {
    for (double zoom = 1; ; zoom *= 1.1) {
      Dimension size = new Dimension((int) (width * zoom), (int) (height * zoom));
      FigureLayout layout =
          new FigureLayout(
              figure, size, showsRecording(figure) ? 1 : columns(figure.panels().size(), size));
      if (layout.isRoomy()) {
        return layout;
      }
    }
  }

  /** A page of this width on which each plot area is {@code plotHeight} high. */
  static FigureLayout rows(Figure figure, int width, int columns, int plotHeight) {
    var square = new FigureLayout(figure, new Dimension(width, width), columns);
    int height = width + (plotHeight - square.plotHeight) * square.rows.size();
    return new FigureLayout(figure, new Dimension(width, height), columns);
  }

  Dimension size() {
    return size;
  }

  void paint(Graphics2D graphics, Progress progress) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    Lettering.TITLE.draw(graphics, title, MARGIN, MARGIN, Lettering.LEFT);
    int top = top();
    int done = 0;
    double share = 1.0 / rows.stream().mapToInt(List::size).sum();
    for (List<Cell> row : rows) {
      top += above(row);
      for (int column = 0; column < row.size(); column++) {
        int left = MARGIN + column * (cellWidth + GUTTER);
        Rectangle area = new Rectangle(left + before(column), top, plotWidth(column), plotHeight);
        paint(
            graphics, row.get(column), left, area, progress.part(done * share, (done + 1) * share));
        done++;
      }
      top += plotHeight + below(row) + GUTTER;
    }
  }

  private void paint(Graphics2D graphics, Cell cell, int left, Rectangle area, Progress progress) {
    progress.report(0);
    Panel panel = cell.panel();
    Lettering.HEADING.draw(graphics, cell.heading(), left, area.y - cell.above(), Lettering.LEFT);
    HeatMap.of(panel)
        .ifPresentOrElse(
            map -> map.paint(graphics, area),
            () -> PlotArea.paint(graphics, panel, area, progress));
    Ink.draw(graphics, Ink.AXIS, area);
    Axes.paintBelow(graphics, panel.x(), area, axisTitleWidth());
    Axes.paintBeside(graphics, panel.y(), area, Axes.Side.LEFT);
    cell.legend().paint(graphics, left, area.y + area.height + cell.axisHeight() + GAP);
  }

  private boolean isRoomy() {
    if (plotHeight < MIN_PLOT_SIDE || plotHeight * rows.size() < MIN_PLOT_SHARE * size.height) {
      return false;
    }
    for (int column = 0; column < rows.get(0).size(); column++) {
      if (plotWidth(column) < Math.max(MIN_PLOT_SIDE, cellWidth / 2)) {
        return false;
      }
    }
    return true;
  }

  private Cell cell(Panel panel, String prefix) {
    return new Cell(
        panel,
        Lettering.HEADING.wrap(prefix + panel.title(), cellWidth, 2),
        Axes.heightBelow(panel.x(), axisTitleWidth()),
        new Legend(panel, cellWidth));
  }

  private int axisTitleWidth() {
    return cellWidth * 3 / 4;
  }

  private int top() {
    return MARGIN + (title.isEmpty() ? 0 : title.size() * Lettering.TITLE.lineHeight() + GAP);
  }

  private int before(int column) {
    return panelsIn(column).stream()
        .mapToInt(panel -> Math.max(Axes.widthBeside(panel.y(), plotHeight), overhang(panel)))
        .max()
        .orElse(0);
  }

  private int plotWidth(int column) {
    int after =
        panelsIn(column).stream()
            .mapToInt(
                panel ->
                    HeatMap.of(panel)
                        .map(map -> map.colourBarWidth(plotHeight))
                        .orElseGet(() -> overhang(panel)))
            .max()
            .orElse(0);
    return cellWidth - before(column) - after;
  }

  private int overhang(Panel panel) {
    return Axes.overhang(panel.x(), cellWidth);
  }

  private List<Panel> panelsIn(int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column).panel())
        .toList();
  }

  private static int above(List<Cell> row) {
    return row.stream().mapToInt(Cell::above).max().orElse(0);
  }

  private static int below(List<Cell> row) {
    return row.stream().mapToInt(Cell::below).max().orElse(0);
  }

  /** A line that was not thinned to the usual detail needs the whole width; as in the view. */
  private static boolean showsRecording(Figure figure) {
    return figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .anyMatch(
            series ->
                series.mark() instanceof Mark.Line line && line.x().length > RECORDING_POINTS);
  }

  /** The number of columns that gives the largest panels of a pleasant shape. */
  private static int columns(int panels, Dimension size) {
    int best = 1;
    double bestSide = 0;
    for (int columns = 1; columns <= panels; columns++) {
      double rows = Math.ceil(panels / (double) columns);
      double side = Math.min(size.getWidth() / columns / BEST_ASPECT, size.height / rows);
      if (side > bestSide) {
        best = columns;
        bestSide = side;
      }
    }
    return best;
  }

  private static String letter(int panel) {
    return panel < 26 ? Character.toString('A' + panel) : Integer.toString(panel + 1);
  }
}
