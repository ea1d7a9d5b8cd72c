package org.fdaconf.report.internal.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Stretches;

/** Draws a panel's marks between its axes. */
record PlotArea(Graphics2D graphics, Panel panel, Rectangle area) {
  private static final double MARKER_RADIUS = 3.5;

  static void paint(Graphics2D graphics, Panel panel, Rectangle area, Progress progress) {
    Graphics2D clipped = (Graphics2D) graphics.create();
    clipped.clip(area);
    var plot = new PlotArea(clipped, panel, area);
    // Shades and fills go first, so that none of them tints a line.
    panel.series().stream()
        .sorted(Comparator.comparing(series -> !(series.mark() instanceof Mark.Shade)))
        .forEach(series -> plot.fill(series.mark(), series.pen()));
    for (int i = 0; i < panel.series().size(); i++) {
      double done = (double) i / panel.series().size();
      plot.draw(panel.series().get(i), () -> progress.report(done));
    }
    clipped.dispose();
  }

  static Shape marker(Mark.Intervals intervals, double x, double y) {
    double r = MARKER_RADIUS;
    return intervals.stressed()
        ? AffineTransform.getRotateInstance(Math.PI / 4, x, y)
            .createTransformedShape(new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r))
        : new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
  }

  private void fill(Mark mark, Pen pen) {
    if (mark instanceof Mark.Ribbon ribbon && pen.opacity() > 0) {
      between(pen, ribbon.x(), ribbon.lower(), ribbon.upper());
    } else if (mark instanceof Mark.Bound bound) {
      double[] edge = new double[bound.x().length];
      Arrays.fill(edge, bound.upper() ? panel.y().min() : panel.y().max());
      between(pen, bound.x(), bound.y(), edge);
    } else if (mark instanceof Mark.Shade shade) {
      boxes(pen, shade.from(), shade.to(), panel.y().min(), panel.y().max());
    } else if (mark instanceof Mark.Bars bars) {
      double pitch = Mark.Bars.pitch(bars.rows()) * panel.y().span();
      double bottom = panel.y().min() + (bars.row() + 0.45) * pitch;
      boxes(pen, bars.from(), bars.to(), bottom, bottom + 0.6 * pitch);
    }
  }

  private void draw(Series series, Runnable checkCancelled) {
    checkCancelled.run();
    Pen pen = series.pen();
    if (series.mark() instanceof Mark.Line line) {
      line(pen, line.x(), line.y());
    } else if (series.mark() instanceof Mark.Rule rule) {
      line(pen, new double[] {panel.x().min(), panel.x().max()}, new double[] {rule.y(), rule.y()});
    } else if (series.mark() instanceof Mark.Bundle bundle) {
      for (double[] curve : bundle.curves()) {
        checkCancelled.run();
        line(pen, bundle.x(), curve);
      }
    } else if (series.mark() instanceof Mark.Ribbon ribbon && pen.width() > 0) {
      line(pen.withOpacity(1), ribbon.x(), ribbon.lower());
      line(pen.withOpacity(1), ribbon.x(), ribbon.upper());
    } else if (series.mark() instanceof Mark.Bound bound) {
      line(pen.withOpacity(1), bound.x(), bound.y());
    } else if (series.mark() instanceof Mark.Intervals intervals) {
      for (int i = 0; i < intervals.x().length; i++) {
        double x = across(intervals.x()[i]);
        double low = up(intervals.centre()[i] - intervals.radius()[i]);
        double high = up(intervals.centre()[i] + intervals.radius()[i]);
        Path2D whisker = new Path2D.Double(new Line2D.Double(x, low, x, high));
        whisker.append(new Line2D.Double(x - 3, low, x + 3, low), false);
        whisker.append(new Line2D.Double(x - 3, high, x + 3, high), false);
        Ink.draw(graphics, pen, whisker);
        Ink.fill(graphics, pen, marker(intervals, x, up(intervals.centre()[i])));
      }
    }
  }

  /** Each at least a pixel wide, so that no stretch is too short to see. */
  private void boxes(Pen pen, double[] from, double[] to, double bottom, double top) {
    double pixel = panel.x().span() / area.width;
    for (int i = 0; i < from.length; i++) {
      double extra = Math.max(0, pixel - (to[i] - from[i])) / 2;
      double[] ends = {from[i] - extra, to[i] + extra};
      between(pen, ends, new double[] {bottom, bottom}, new double[] {top, top});
    }
  }

  private void between(Pen pen, double[] x, double[] lower, double[] upper) {
    for (int[] run : Stretches.runs(x.length, i -> !Double.isNaN(lower[i] + upper[i]))) {
      Path2D outline = path(x, lower, run);
      outline.append(path(x, upper, run[1] - 1, run[0] - 1), true);
      outline.closePath();
      Ink.fill(graphics, pen, outline);
    }
  }

  private void line(Pen pen, double[] x, double[] y) {
    Path2D line = new Path2D.Double();
    Stretches.runs(x.length, i -> !Double.isNaN(y[i]))
        .forEach(run -> line.append(path(x, y, run), false));
    Ink.draw(graphics, pen, line);
  }

  /** From the first index to before the second. A value between two gaps becomes a short dash. */
  private Path2D path(double[] x, double[] y, int... run) {
    int step = run[1] > run[0] ? 1 : -1;
    double dash = run[0] + step == run[1] ? 1.5 * step : 0;
    Path2D path = new Path2D.Double();
    path.moveTo(across(x[run[0]]) - dash, up(y[run[0]]));
    for (int i = dash == 0 ? run[0] + step : run[0]; i != run[1]; i += step) {
      path.lineTo(across(x[i]) + dash, up(y[i]));
    }
    return path;
  }

  private double across(double x) {
    return area.x + panel.x().share(x) * area.width;
  }

  private double up(double y) {
    return area.getMaxY() - panel.y().share(y) * area.height;
  }
}
