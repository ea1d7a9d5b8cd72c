package org.fdaconf.knime.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A node's page of docs/nodes, in the pieces of XHTML that KNIME's description takes. */
final class NodePage {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final String PORT_ROW = "(?m)^\\| (Port|In|In, optional|Out|View)( \\||: ).*\n";

  private final String markdown;

  NodePage(String markdown) {
    this.markdown = markdown.replace("\r\n", "\n");
  }

  /** The page of "Build Region" is build-region.md. The build copies the pages into the bundle. */
  static NodePage of(String node) {
    String file = "/pages/" + node.toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
    try (InputStream in = Objects.requireNonNull(NodePage.class.getResourceAsStream(file), file)) {
      return new NodePage(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first sentence, without markup. */
  String summary() {
    return body().split("(?<=\\.)\\s|</p>", 2)[0].replaceAll("<[^>]*>", "").replace('\n', ' ');
  }

  /** All but the title, the ports and the settings, for which KNIME has places of its own. */
  String body() {
    return xhtml(
        markdown
            .replaceFirst("# .*\n", "")
            .replaceFirst("(?ms)^## Settings\n.*?(?=^## |\\z)", "")
            .replaceFirst("(?m)(?<=^\\| Port \\| Holds \\|\n)\\|-.*\n", "")
            .replaceAll(PORT_ROW, "")
            .replaceFirst("## Ports\n+(?=## |\\z)", ""));
  }

  /** The text of a row of the table of ports, such as "Out: Bands" or "View". */
  String port(String row) {
    Matcher cell =
        Pattern.compile("(?m)^\\| " + Pattern.quote(row) + " \\| (.*) \\|$").matcher(markdown);
    if (!cell.find()) {
      throw new IllegalStateException(
          "The page " + markdown.lines().findFirst().orElse("") + " has no row \"" + row + "\".");
    }
    return xhtml(cell.group(1)).replaceAll("</?p>", "").strip();
  }

  /** KNIME knows few tags, and can neither follow a link into the manual nor show its pictures. */
  private static String xhtml(String markdown) {
    return HtmlRenderer.builder()
        .extensions(TABLES)
        .escapeHtml(true)
        .build()
        .render(Parser.builder().extensions(TABLES).build().parse(markdown))
        .replaceAll("(?s)<a href=\"(?!https?:)[^>]*>(.*?)</a>", "$1")
        .replaceAll("<p><img [^>]*></p>|<img [^>]*>|</?t(head|body)>", "")
        .replaceAll("<(t[dh]|ol|code) [^>]*>", "<$1>")
        .replaceAll("(?s)<pre><code>(.*?)</code></pre>", "<pre>$1</pre>")
        .replaceAll("<(/?)strong>", "<$1b>")
        .replaceAll("<(/?)em>", "<$1i>")
        .replaceAll("<(/?)code>", "<$1tt>")
        .replaceAll("<(/?)h3>", "<$1h4>")
        .replaceAll("<(/?)h2>", "<$1h3>")
        .strip();
  }
}
