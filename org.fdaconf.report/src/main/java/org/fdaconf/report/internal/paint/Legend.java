package org.fdaconf.report.internal.paint;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Series;

/** A panel's keys, flowed into rows, and below them its notes. */
final class Legend {
  private static final int KEY_WIDTH = 22;
  private static final int KEY_HEIGHT = 9;
  private static final int INDENT = KEY_WIDTH + 5;
  private static final int GAP = 14;
  private static final int MAX_LINES = 4;

  private record Entry(Series series, List<String> lines, double x, int y) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final int keysHeight;

  Legend(Panel panel, int width) {
    Set<String> seen = new HashSet<>(Set.of(""));
    double x = 0;
    int top = 0;
    int bottom = 0;
    for (Series series : panel.series()) {
      if (!seen.add(series.name())) {
        continue;
      }
      List<String> lines = Lettering.SMALL.wrap(series.name(), width - INDENT, MAX_LINES);
      double needed = INDENT + lines.stream().mapToDouble(Lettering.SMALL::width).max().orElse(0);
      if (x > 0 && x + needed > width) {
        x = 0;
        top = bottom;
      }
      entries.add(new Entry(series, lines, x, top));
      x += needed + GAP;
      bottom = Math.max(bottom, top + lines.size() * Lettering.SMALL.lineHeight() + 1);
    }
    keysHeight = bottom;
    panel.notes().forEach(note -> notes.addAll(Lettering.NOTE.wrap(note, width, MAX_LINES)));
  }

  int height() {
    return keysHeight + notes.size() * Lettering.NOTE.lineHeight();
  }

  void paint(Graphics2D graphics, int left, int top) {
    for (Entry entry : entries) {
      double x = left + entry.x();
      double y = top + entry.y();
      double keyTop = y + (Lettering.SMALL.lineHeight() - KEY_HEIGHT) / 2.0;
      paintKey(graphics, entry.series(), new Rectangle2D.Double(x, keyTop, KEY_WIDTH, KEY_HEIGHT));
      Lettering.SMALL.draw(graphics, entry.lines(), x + INDENT, y, Lettering.LEFT);
    }
    Lettering.NOTE.draw(graphics, notes, left, top + keysHeight, Lettering.LEFT);
  }

  private static void paintKey(Graphics2D graphics, Series series, Rectangle2D box) {
    Pen pen = series.pen();
    Pen opaque = pen.withOpacity(1);
    Mark mark = series.mark();
    if (mark instanceof Mark.Ribbon) {
      Ink.fill(graphics, pen, box);
      if (pen.width() > 0) {
        Ink.draw(graphics, opaque, across(box, box.getMinY()));
        Ink.draw(graphics, opaque, across(box, box.getMaxY()));
      }
    } else if (mark instanceof Mark.Bound bound) {
      Ink.fill(graphics, pen, box);
      Ink.draw(graphics, opaque, across(box, bound.upper() ? box.getMinY() : box.getMaxY()));
    } else if (mark instanceof Mark.Shade) {
      Ink.fill(graphics, pen, box);
      if (pen.equals(Pen.SHADE)) {
        Ink.draw(graphics, Pen.solid(Pen.GREY, 3), across(box, box.getMaxY() - 1));
      }
    } else if (mark instanceof Mark.Area area) {
      Ink.draw(graphics, pen, box);
      for (int dot = -1; area.dotted() && dot <= 1; dot++) {
        HeatMap.paintDot(graphics, box.getCenterX() + 6 * dot, box.getCenterY());
      }
    } else if (mark instanceof Mark.Intervals intervals) {
      Ink.draw(graphics, pen, across(box, box.getCenterY()));
      Ink.fill(graphics, pen, PlotArea.marker(intervals, box.getCenterX(), box.getCenterY()));
    } else {
      Pen visible = pen.withOpacity(Math.max(pen.opacity(), 0.5));
      Ink.draw(graphics, visible, across(box, box.getCenterY()));
    }
  }

  private static Line2D across(Rectangle2D box, double y) {
    return new Line2D.Double(box.getMinX(), y, box.getMaxX(), y);
  }
}
