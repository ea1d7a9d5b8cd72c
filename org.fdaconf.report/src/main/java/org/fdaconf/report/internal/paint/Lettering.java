package org.fdaconf.report.internal.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures, wraps and draws text, which stays text in an SVG. */
record Lettering(int style, float size, Color colour) {
  static final String FAMILIES = "Arial, 'Liberation Sans', Helvetica, sans-serif";

  static final Lettering TITLE = new Lettering(Font.BOLD, 14.5f, Color.BLACK);
  static final Lettering HEADING = new Lettering(Font.BOLD, 12, Color.BLACK);
  static final Lettering AXIS = new Lettering(Font.PLAIN, 12, Color.BLACK);
  static final Lettering SMALL = new Lettering(Font.PLAIN, 10.5f, Color.BLACK);
  static final Lettering NOTE = new Lettering(Font.PLAIN, 10.5f, new Color(0x555555));

  /** Which share of a text's width lies before the point that it is drawn at. */
  static final double LEFT = 0;

  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final Font ANY_SCRIPT = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

  /** These three have the same widths, so an SVG is laid out alike wherever it is opened. */
  private static final Font PREFERRED =
      Stream.of("Arial", "Liberation Sans", "Helvetica")
          .map(family -> new Font(family, Font.PLAIN, 1))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElse(ANY_SCRIPT);

  int lineHeight() {
    return Math.round(1.3f * size);
  }

  double width(String text) {
    return font(text).getStringBounds(text, METRICS).getWidth();
  }

  /** Draws one line with its middle at the height {@code y}. */
  void draw(Graphics2D graphics, String text, double x, double y, double alignment) {
    graphics.setFont(font(text));
    graphics.setColor(colour);
    graphics.drawString(text, (float) (x - alignment * width(text)), (float) (y + 0.35 * size));
  }

  void draw(Graphics2D graphics, List<String> lines, double x, double top, double alignment) {
    for (int i = 0; i < lines.size(); i++) {
      draw(graphics, lines.get(i), x, top + (i + 0.5) * lineHeight(), alignment);
    }
  }

  /** Lines that fit the width, the last with an ellipsis if more were needed; none for no text. */
  List<String> wrap(String text, double width, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = fitting(rest, width);
      if (end < rest.length() && lines.size() == maxLines - 1) {
        lines.add(rest.substring(0, fitting(rest, width - width("…"))) + "…");
        break;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** The length of the longest start that fits; at least one character. */
  private int fitting(String text, double width) {
    if (width(text) <= width) {
      return text.length();
    }
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    int end = characters.next();
    for (int next = characters.next();
        next != BreakIterator.DONE && width(text.substring(0, next)) <= width;
        next = characters.next()) {
      end = next;
    }
    return end;
  }

  private Font font(String text) {
    return (PREFERRED.canDisplayUpTo(text) < 0 ? PREFERRED : ANY_SCRIPT).deriveFont(style, size);
  }
}
