package org.fdaconf.report.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import org.fdaconf.report.figure.Pen;

/** A pen in Java 2D's terms. */
final class Ink {
  static final Pen AXIS = Pen.solid(Pen.BLACK, 0.8);

  private Ink() {}

  static Color colour(Pen pen) {
    int alpha = (int) Math.round(255 * pen.opacity());
    return new Color(alpha << 24 | Integer.decode(pen.colour()), true);
  }

  static void draw(Graphics2D graphics, Pen pen, Shape shape) {
    float[] dashes = new float[pen.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pen.dashes().get(i).floatValue();
    }
    graphics.setColor(colour(pen));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  static void fill(Graphics2D graphics, Pen pen, Shape shape) {
    graphics.setColor(colour(pen));
    graphics.fill(shape);
  }
}
