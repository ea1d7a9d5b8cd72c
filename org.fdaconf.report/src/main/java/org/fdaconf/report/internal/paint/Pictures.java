package org.fdaconf.report.internal.paint;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;

/** A figure at a size in millimetres, as a file's content. */
public final class Pictures {
  private static final double MILLIMETRES_PER_INCH = 25.4;
  private static final int LAYOUT_PIXELS_PER_INCH = 96;

  private Pictures() {}

  public static int pixels(int millimetres, int dotsPerInch) {
    return (int) Math.round(millimetres / MILLIMETRES_PER_INCH * dotsPerInch);
  }

  public static String svg(Figure figure, int width, int height) {
    return svg(figure, layout(figure, width, height), new Dimension(width, height));
  }

  private static String svg(Figure figure, FigureLayout layout, Dimension millimetres) {
    SvgCanvas canvas = new SvgCanvas();
    layout.paint(smooth(canvas.graphics()), Progress.NONE);
    return canvas.finish(layout.size(), millimetres, figure);
  }

  /** Panels in rows whose plot areas have the given height, however long their legends are. */
  public static String svg(List<Panel> panels, int width, int columns, int plotHeight) {
    requireFonts();
    var figure = new Figure("", panels, List.of());
    FigureLayout layout =
        FigureLayout.rows(
            figure,
            pixels(width, LAYOUT_PIXELS_PER_INCH),
            columns,
            pixels(plotHeight, LAYOUT_PIXELS_PER_INCH));
    return svg(
        figure,
        layout,
        new Dimension(
            width,
            (int) Math.ceil(layout.size().height * MILLIMETRES_PER_INCH / LAYOUT_PIXELS_PER_INCH)));
  }

  public static byte[] png(
      Figure figure, int width, int height, int dotsPerInch, Progress progress) {
    FigureLayout layout = layout(figure, width, height);
    BufferedImage image =
        new BufferedImage(
            pixels(width, dotsPerInch), pixels(height, dotsPerInch), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = smooth(image.createGraphics());
    graphics.scale(
        image.getWidth() / layout.size().getWidth(), image.getHeight() / layout.size().getHeight());
    layout.paint(graphics, progress.part(0, 0.5));
    graphics.dispose();
    return PngFile.of(image, dotsPerInch / MILLIMETRES_PER_INCH, progress.part(0.5, 1));
  }

  private static FigureLayout layout(Figure figure, int width, int height) {
    requireFonts();
    return FigureLayout.fit(
        figure, pixels(width, LAYOUT_PIXELS_PER_INCH), pixels(height, LAYOUT_PIXELS_PER_INCH));
  }

  /** A bare server may have no fonts, and Java then fails with errors that do not say so. */
  private static void requireFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1).getNumGlyphs();
    } catch (InternalError | LinkageError | RuntimeException e) {
      throw new InvalidInputException(
          "The picture cannot be drawn, because Java finds no fonts on this computer. Install some; on Debian or Ubuntu, the packages fontconfig and fonts-liberation.",
          e);
    }
  }

  private static Graphics2D smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return graphics;
  }
}
