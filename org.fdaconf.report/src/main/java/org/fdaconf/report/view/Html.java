package org.fdaconf.report.view;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.report.figure.Names;

/** Pieces of a page. Every text is escaped here, so that a user's name never becomes markup. */
final class Html {
  private static final int LONGEST_UNBROKEN = 14;

  private Html() {}

  static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }

  /** The first {@code names} hold the user's names, and may wrap, as may long texts. */
  static String cells(String tag, List<String> texts, int names) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      String kind = i < names ? "name" : text.length() > LONGEST_UNBROKEN ? "long" : "short";
      html.append("<%s class=\"%s\">%s</%s>".formatted(tag, kind, escaped(text), tag));
    }
    return html.toString();
  }

  /** For an image, so that the ids inside several drawings of one page cannot clash. */
  static String source(String svg) {
    return "data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
  }

  static String escaped(String text) {
    return Names.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
