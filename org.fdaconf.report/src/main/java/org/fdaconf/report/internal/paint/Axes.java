package org.fdaconf.report.internal.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Scale.Label;

/** Draws the ticks, labels and title of an axis beside a plot area, and tells the room needed. */
final class Axes {
  private static final int TICK = 4;
  private static final int MINOR_TICK_SPACING = 6;
  private static final int GAP = 3;
  private static final int TITLE_LINES = 2;

  /** The side of the plot area that a vertical axis stands on. */
  enum Side {
    LEFT,
    RIGHT
  }

  private Axes() {}

  static int heightBelow(Scale scale, int length) {
    return TICK + Lettering.SMALL.lineHeight() + GAP + titleThickness(scale, length);
  }

  /** How far the last label of a horizontal axis may jut out. */
  static int overhang(Scale scale, int length) {
    return (int) Math.ceil(widest(Ticks.horizontal(scale, length)) / 2);
  }

  static int widthBeside(Scale scale, int length) {
    int labels = (int) Math.ceil(widest(Ticks.vertical(scale, length)));
    return TICK + GAP + labels + 2 * GAP + titleThickness(scale, length);
  }

  /** The title is wrapped to {@code titleWidth}, as it was for {@link #heightBelow}. */
  static void paintBelow(Graphics2D graphics, Scale scale, Rectangle area, int titleWidth) {
    double top = area.getMaxY() + TICK;
    Path2D ticks = new Path2D.Double();
    for (Label label : Ticks.horizontal(scale, area.width)) {
      double x = area.x + scale.share(label.at()) * area.width;
      ticks.moveTo(x, area.getMaxY());
      ticks.lineTo(x, top);
      Lettering.SMALL.draw(graphics, List.of(label.text()), x, top + 1, Lettering.CENTRE);
    }
    if (scale.labels().size() * MINOR_TICK_SPACING <= area.width) {
      for (Label label : scale.labels()) {
        double x = area.x + scale.share(label.at()) * area.width;
        ticks.moveTo(x, area.getMaxY());
        ticks.lineTo(x, area.getMaxY() + TICK / 2.0);
      }
    }
    Ink.draw(graphics, Ink.AXIS, ticks);
    top += Lettering.SMALL.lineHeight() + GAP;
    Lettering.AXIS.draw(
        graphics, title(scale, titleWidth), area.getCenterX(), top, Lettering.CENTRE);
  }

  static void paintBeside(Graphics2D graphics, Scale scale, Rectangle area, Side side) {
    boolean left = side == Side.LEFT;
    int outwards = left ? -1 : 1;
    double edge = left ? area.x : area.getMaxX();
    Path2D ticks = new Path2D.Double();
    for (Label label : Ticks.vertical(scale, area.height)) {
      double y = area.getMaxY() - scale.share(label.at()) * area.height;
      ticks.moveTo(edge, y);
      ticks.lineTo(edge + outwards * TICK, y);
      double x = edge + outwards * (TICK + GAP);
      Lettering.SMALL.draw(graphics, label.text(), x, y, left ? Lettering.RIGHT : Lettering.LEFT);
    }
    Ink.draw(graphics, Ink.AXIS, ticks);

    double outerEdge = edge + outwards * widthBeside(scale, area.height);
    AffineTransform upright = graphics.getTransform();
    graphics.translate(
        left ? outerEdge : outerEdge - titleThickness(scale, area.height), area.getCenterY());
    graphics.rotate(-Math.PI / 2);
    Lettering.AXIS.draw(graphics, title(scale, area.height), 0, 0, Lettering.CENTRE);
    graphics.setTransform(upright);
  }

  private static List<String> title(Scale scale, int length) {
    return Lettering.AXIS.wrap(scale.title(), length, TITLE_LINES);
  }

  private static int titleThickness(Scale scale, int length) {
    return title(scale, length).size() * Lettering.AXIS.lineHeight();
  }

  private static double widest(List<Label> labels) {
    return labels.stream()
        .mapToDouble(label -> Lettering.SMALL.width(label.text()))
        .max()
        .orElse(0);
  }
}
