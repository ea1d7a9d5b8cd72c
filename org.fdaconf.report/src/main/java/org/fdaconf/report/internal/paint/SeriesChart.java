package org.fdaconf.report.internal.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Series;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A panel's plot area as an XChart chart without lettering. */
final class SeriesChart {
  static final int MARKER_SIZE = 7;

  private final Panel panel;
  private final Rectangle area;
  private final Progress progress;
  private final XYChart chart;

  private SeriesChart(Panel panel, Rectangle area, Progress progress) {
    this.progress = progress;
    this.panel = panel;
    this.area = area;
    chart = new XYChart(area.width, area.height);
    XYStyler style = chart.getStyler();
    style.setChartPadding(0).setChartTitleVisible(false).setLegendVisible(false);
    style.setChartBackgroundColor(Color.WHITE).setPlotBackgroundColor(Color.WHITE);
    style.setPlotBorderVisible(false).setPlotContentSize(1).setMarkerSize(MARKER_SIZE);
    style.setPlotMargin(0).setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false);
    // Equal labels make XChart skip its search for ticks, which it runs even for hidden axes.
    style.setxAxisTickLabelsFormattingFunction(value -> "");
    style.setyAxisTickLabelsFormattingFunction(value -> "");
    style.setErrorBarsColorSeriesColor(true);
    style.setXAxisMin(panel.x().min()).setXAxisMax(panel.x().max());
    style.setYAxisMin(panel.y().min()).setYAxisMax(panel.y().max());
  }

  static void paint(Graphics2D graphics, Panel panel, Rectangle area, Progress progress) {
    SeriesChart plot = new SeriesChart(panel, area, progress);
    // Shades and fills go first, so that none of them tints a line.
    panel.series().stream().filter(s -> s.mark() instanceof Mark.Shade).forEach(plot::addFill);
    panel.series().stream().filter(s -> !(s.mark() instanceof Mark.Shade)).forEach(plot::addFill);
    panel.series().forEach(plot::addLines);
    graphics.translate(area.x, area.y);
    plot.chart.paint(graphics, area.width, area.height);
    graphics.translate(-area.x, -area.y);
  }

  static Marker marker(Mark.Intervals intervals) {
    return intervals.stressed() ? SeriesMarkers.DIAMOND : SeriesMarkers.CIRCLE;
  }

  private void addFill(Series series) {
    Pen pen = series.pen();
    if (series.mark() instanceof Mark.Ribbon ribbon && pen.opacity() > 0) {
      polygon(pen, andBack(ribbon.x(), ribbon.x()), andBack(ribbon.lower(), ribbon.upper()));
    } else if (series.mark() instanceof Mark.Bound bound) {
      double[] edge = new double[bound.x().length];
      Arrays.fill(edge, bound.upper() ? panel.y().min() : panel.y().max());
      polygon(pen, andBack(bound.x(), bound.x()), andBack(bound.y(), edge));
    } else if (series.mark() instanceof Mark.Shade shade) {
      boxes(pen, shade.from(), shade.to(), panel.y().min(), panel.y().max());
    } else if (series.mark() instanceof Mark.Bars bars) {
      double pitch = Mark.Bars.pitch(bars.rows()) * panel.y().span();
      double bottom = panel.y().min() + (bars.row() + 0.45) * pitch;
      boxes(pen, bars.from(), bars.to(), bottom, bottom + 0.6 * pitch);
    }
  }

  private void addLines(Series series) {
    Pen pen = series.pen();
    if (series.mark() instanceof Mark.Line line) {
      line(pen, line.x(), line.y());
    } else if (series.mark() instanceof Mark.Rule rule) {
      line(pen, new double[] {panel.x().min(), panel.x().max()}, new double[] {rule.y(), rule.y()});
    } else if (series.mark() instanceof Mark.Bundle bundle) {
      bundle.curves().forEach(curve -> line(pen, bundle.x(), curve));
    } else if (series.mark() instanceof Mark.Ribbon ribbon) {
      line(pen.withOpacity(1), ribbon.x(), ribbon.lower());
      line(pen.withOpacity(1), ribbon.x(), ribbon.upper());
    } else if (series.mark() instanceof Mark.Bound bound) {
      line(pen.withOpacity(1), bound.x(), bound.y());
    } else if (series.mark() instanceof Mark.Intervals intervals) {
      XYSeries dots =
          chart.addSeries(nextName(), intervals.x(), intervals.centre(), intervals.radius());
      dots.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter).setMarker(marker(intervals));
      dots.setMarkerColor(Ink.colour(pen)).setLineColor(Ink.colour(pen));
    }
  }

  /** Each at least a pixel wide, so that no stretch is too short to see. */
  private void boxes(Pen pen, double[] from, double[] to, double bottom, double top) {
    double pixel = panel.x().span() / area.width;
    for (int i = 0; i < from.length; i++) {
      double extra = Math.max(0, pixel - (to[i] - from[i])) / 2;
      double left = from[i] - extra;
      double right = to[i] + extra;
      polygon(
          pen, new double[] {left, right, right, left}, new double[] {bottom, bottom, top, top});
    }
  }

  private void polygon(Pen pen, double[] x, double[] y) {
    XYSeries polygon = chart.addSeries(nextName(), x, y);
    polygon.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setMarker(SeriesMarkers.NONE);
    polygon.setLineStyle(SeriesLines.NONE).setFillColor(Ink.colour(pen));
  }

  private void line(Pen pen, double[] x, double[] y) {
    chart
        .addSeries(nextName(), x, y)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
        .setMarker(new Joiner(pen, x.length));
  }

  private String nextName() {
    return Integer.toString(chart.getSeriesMap().size());
  }

  private static double[] andBack(double[] forth, double[] back) {
    double[] both = Arrays.copyOf(forth, forth.length + back.length);
    for (int i = 0; i < back.length; i++) {
      both[both.length - 1 - i] = back[i];
    }
    return both;
  }

  /**
   * Joins a series' points into one path. XChart's own lines are loose segments, which restart the
   * dashes at every point and swell the SVG.
   */
  private final class Joiner extends Marker {
    private final Path2D path = new Path2D.Double();
    private final Pen pen;
    private final int points;
    private final double number = chart.getSeriesMap().size();
    private int seen;

    Joiner(Pen pen, int points) {
      this.pen = pen;
      this.points = points;
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int markerSize) {
      if (seen++ == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
      if (seen == points) {
        Ink.draw(graphics, pen, path);
        progress.report(number / chart.getSeriesMap().size());
      }
    }
  }
}
