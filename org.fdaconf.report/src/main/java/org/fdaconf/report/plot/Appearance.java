package org.fdaconf.report.plot;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.report.internal.paint.Pictures;

/**
 * The lettering and size of a picture.
 *
 * @param title above the picture; empty for none
 * @param xLabel the horizontal axis's title; empty for the one that the data gives
 * @param yLabel the vertical axis's title; empty for the one that the data gives
 * @param width in millimetres
 * @param height in millimetres
 * @param resolution of the PNG, in dots per inch
 */
public record Appearance(
    String title, String xLabel, String yLabel, int width, int height, int resolution) {
  public static final int MIN_SIDE = 60;
  public static final int MAX_SIDE = 1000;
  public static final int MIN_RESOLUTION = 50;
  public static final int MAX_RESOLUTION = 1200;

  /** The width of a journal's page, at the resolution that journals ask for. */
  public static final Appearance DEFAULTS = new Appearance("", "", "", 180, 120, 300);

  private static final long MAX_PIXELS = 50_000_000;

  public Appearance {
    requireWithin("width", width, MIN_SIDE, MAX_SIDE, "mm");
    requireWithin("height", height, MIN_SIDE, MAX_SIDE, "mm");
    requireWithin("resolution", resolution, MIN_RESOLUTION, MAX_RESOLUTION, "dpi");
    long pixels = (long) Pictures.pixels(width, resolution) * Pictures.pixels(height, resolution);
    if (pixels > MAX_PIXELS) {
      throw new InvalidInputException(
          "A picture of "
              + width
              + " by "
              + height
              + " mm at "
              + resolution
              + " dpi has more than 50 million pixels. Lower its size or its resolution.");
    }
  }

  public String xLabelOr(String fromData) {
    return xLabel.isBlank() ? fromData : xLabel;
  }

  public String yLabelOr(String fromData) {
    return yLabel.isBlank() ? fromData : yLabel;
  }

  private static void requireWithin(String name, int value, int least, int most, String unit) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          "The picture's "
              + name
              + " is "
              + value
              + " "
              + unit
              + ". Choose a value from "
              + least
              + " to "
              + most
              + ".");
    }
  }
}
