package org.fdaconf.report.view;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.report.figure.Names;

/** Pieces of a page. Every text is escaped here, so that a user's name never becomes markup. */
final class Html {
  private Html() {}

  static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }

  /** Nothing where there is no warning. */
  static String warnings(List<String> warnings) {
    return warnings.isEmpty()
        ? ""
        : "<ul class=\"warnings\" aria-label=\"Warnings\">" + elements("li", warnings) + "</ul>";
  }

  /** As an image, so that the ids inside several drawings of one page cannot clash. */
  static String image(String svg, String description) {
    return "<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">\n"
        .formatted(
            escaped(description).replace("\"", "&quot;"),
            Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
  }

  static String escaped(String text) {
    return Names.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
