package org.fdaconf.report.view;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.report.figure.Names;

/** Pieces of a page. Every text is escaped here, so that a user's name never becomes markup. */
final class Html {
  private static final int LONGEST_UNBROKEN = 14;

  /** A table's row; a stressed one has its names in bold. */
  record Row(List<String> cells, boolean stressed) {}

  private Html() {}

  static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }

  static String note(String text) {
    return "<p class=\"note\">" + escaped(text) + "</p>\n";
  }

  /** A paragraph that stays on the page of what follows it. */
  static String lead(String text) {
    return "<p class=\"lead\">" + escaped(text) + "</p>\n";
  }

  static String list(List<String> items) {
    return "<ul class=\"list\">" + elements("li", items) + "</ul>\n";
  }

  /** Pairs of a heading and its text. */
  static String facts(List<List<String>> facts) {
    return facts.stream()
        .map(fact -> element("dt", fact.get(0)) + element("dd", fact.get(1)))
        .collect(Collectors.joining("", "<dl>", "</dl>\n"));
  }

  /** The first {@code names} columns hold the user's names, and may wrap, as may the last. */
  static String table(List<String> header, List<Row> rows, int names) {
    StringBuilder html = new StringBuilder("<table><thead><tr>");
    html.append(cells("th", header, names)).append("</tr></thead><tbody>\n");
    for (Row row : rows) {
      html.append(row.stressed() ? "<tr class=\"stressed\">" : "<tr>");
      html.append(cells("td", row.cells(), names)).append("</tr>\n");
    }
    return html.append("</tbody></table>\n").toString();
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

  /** Nothing where there is no warning. */
  static String warnings(List<String> warnings) {
    return warnings.isEmpty()
        ? ""
        : "<ul class=\"warnings\" aria-label=\"Warnings\">" + elements("li", warnings) + "</ul>";
  }

  /** As an image, so that the ids inside several drawings of one page cannot clash. */
  static String image(String svg, String description) {
    return "<img alt=\"%s\" src=\"%s\">\n"
        .formatted(escaped(description).replace("\"", "&quot;"), source(svg));
  }

  static String source(String svg) {
    return "data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
  }

  static String escaped(String text) {
    return Names.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
