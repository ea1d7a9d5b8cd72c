package org.fdaconf.report.figure;

import java.util.List;

/**
 * How a series is drawn. Lengths are in CSS pixels, 96 to the inch.
 *
 * @param colour as "#rrggbb"
 * @param dashes the lengths of ink and gap in turn; empty for a solid line
 * @param opacity of a line or a shade, or of the fill between a ribbon's edges
 */
public record Pen(String colour, double width, List<Double> dashes, double opacity) {
  public static final String BLACK = "#000000";
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String PURPLE = "#cc79a7";
  public static final String ORANGE = "#e69f00";
  public static final String SKY = "#56b4e9";

  public static final String GREY = "#555555";

  /** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
  private static final List<String> COLOURS =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, GREY);

  public static final int COLOUR_COUNT = COLOURS.size();

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(7.0, 2.5),
          List.of(3.0, 3.0),
          List.of(1.2, 2.0),
          List.of(7.0, 2.0, 1.5, 2.0));

  public static final Pen ESTIMATE = solid(BLACK, 1.6);
  public static final Pen NULL_CURVE = solid(GREY, 1).withDashes(2);

  public static final Pen BAND = solid(BLUE, 0.8).withOpacity(0.25);

  /** Behind a marked stretch. */
  public static final Pen SHADE = solid("#ededed", 0);

  /** Where there is no result. */
  public static final Pen GAP = solid("#e4e0f0", 0);

  public static Pen solid(String colour, double width) {
    return new Pen(colour, width, List.of(), 1);
  }

  /** The pen for one of several like things; dashes tell them apart once the colours run out. */
  public static Pen numbered(int index, double width) {
    return solid(COLOURS.get(index % COLOURS.size()), width).withDashes(index / COLOURS.size());
  }

  /** Thin, and the paler the more curves are drawn with it. */
  public Pen among(int curves) {
    return withWidth(0.6).withOpacity(Math.max(0.08, Math.min(0.5, 2.4 / Math.sqrt(curves))));
  }

  /** With one of a few dash patterns, of which 0 is solid. */
  public Pen withDashes(int pattern) {
    return new Pen(colour, width, DASHES.get(pattern % DASHES.size()), opacity);
  }

  public Pen withWidth(double newWidth) {
    return new Pen(colour, newWidth, dashes, opacity);
  }

  public Pen withOpacity(double newOpacity) {
    return new Pen(colour, width, dashes, newOpacity);
  }
}
