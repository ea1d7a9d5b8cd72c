package org.fdaconf.report.view;

import static org.fdaconf.report.view.Html.element;
import static org.fdaconf.report.view.Html.escaped;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.analysis.result.MethodsText;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Wording;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.internal.paint.Pictures;

/**
 * A report, written from top to bottom: one page without scripts, which refers to nothing outside
 * it and prints on A4. All text is escaped.
 */
public final class Report {
  /** In millimetres: the text's width on A4, and a journal's. */
  private static final int WIDTH = 180;

  private static final int MOST_PANELS = 6;

  /** A line of more points needs the whole width. */
  private static final int DETAILED = 700;

  /** A table's row; a stressed one has its names in bold. */
  public record Row(List<String> cells, boolean stressed) {}

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, Integer> counts = new HashMap<>();
  private boolean folding;

  public Report(String title) {
    this.title = title;
    body.append(element("h1", title));
  }

  /** What the reader came for, in a few lines; then a line on the sample, and the warnings. */
  public Report answer(List<String> lines, String sample, List<Note> notes) {
    body.append("<div class=\"answer\">").append(Html.elements("p", lines));
    remark(sample).body.append("</div>\n");
    List<Note> warnings =
        notes.stream()
            .filter(Note::isWarning)
            .filter(note -> note.kind().trace() != NoteKind.Trace.EXCLUSION)
            .toList();
    return warnings(warnings.stream().map(Wording::forNode).distinct().toList());
  }

  Report warnings(List<String> texts) {
    return texts.isEmpty() ? this : list("warnings", texts);
  }

  public Report heading(String text) {
    body.append(element("h2", text));
    return this;
  }

  public Report subheading(String text) {
    body.append(element("h3", text));
    return this;
  }

  public Report paragraph(String text) {
    body.append(element("p", text));
    return this;
  }

  /** In small print. */
  public Report remark(String text) {
    body.append("<p class=\"note\">").append(escaped(text)).append("</p>\n");
    return this;
  }

  /** Pairs of a heading and its text. */
  public Report facts(List<List<String>> facts) {
    body.append("<dl>");
    facts.forEach(
        fact -> body.append(element("dt", fact.get(0))).append(element("dd", fact.get(1))));
    body.append("</dl>\n");
    return this;
  }

  /** A numbered table. Its first {@code names} columns hold the user's names. */
  public Report table(String caption, List<String> header, List<Row> rows, int names) {
    body.append(rows.size() <= 12 ? "<table class=\"short\">" : "<table>");
    body.append(
        "<caption><b>Table %s.</b> %s</caption>".formatted(number("table"), escaped(caption)));
    body.append("<thead><tr>")
        .append(Html.cells("th", header, names))
        .append("</tr></thead><tbody>\n");
    for (Row row : rows) {
      body.append(row.stressed() ? "<tr class=\"stressed\">" : "<tr>");
      body.append(Html.cells("td", row.cells(), names)).append("</tr>\n");
    }
    body.append("</tbody></table>\n");
    return this;
  }

  /** A numbered figure of lettered panels, which can be saved; several, where they are many. */
  public Report figure(List<Panel> panels, String caption) {
    int count = (panels.size() + MOST_PANELS - 1) / MOST_PANELS;
    for (int i = 0; i < count; i++) {
      List<Panel> own = panels.subList(i * panels.size() / count, (i + 1) * panels.size() / count);
      boolean maps =
          own.get(0).series().stream().anyMatch(series -> series.mark() instanceof Mark.Heat);
      boolean detailed =
          own.size() <= 3
              && own.get(0).series().stream()
                  .anyMatch(
                      series ->
                          series.mark() instanceof Mark.Line line && line.x().length > DETAILED);
      int columns =
          own.size() == 1 || detailed ? 1 : maps || own.size() == 2 || own.size() == 4 ? 2 : 3;
      int width = columns == 1 && !detailed ? WIDTH * 3 / 4 : WIDTH;
      String source =
          Html.source(Pictures.svg(own, width, columns, own.size() > 2 || detailed ? 33 : 42));
      String text = i == 0 ? caption : "Continued.";
      body.append(
          "<figure><img alt=\"Figure %1$s\" src=\"%2$s\"><figcaption><b>Figure %1$s.</b> %3$s <a data-screen-only download=\"figure-%1$s.svg\" href=\"%2$s\">Save as SVG</a></figcaption></figure>\n"
              .formatted(number("figure"), source, escaped(text)));
    }
    return this;
  }

  /** What {@code content} writes is folded away behind one line, and printed only when open. */
  public Report folded(String line, Runnable content) {
    body.append("<details>").append(element("summary", line));
    folding = true;
    content.run();
    folding = false;
    body.append("</details>\n");
    return this;
  }

  /** The notes that are neither warnings nor told in the methods; nothing if there are none. */
  public Report information(List<Note> notes) {
    List<String> texts =
        notes.stream()
            .filter(note -> !note.isWarning() && note.kind().trace() == NoteKind.Trace.NONE)
            .map(Wording::forNode)
            .distinct()
            .toList();
    return texts.isEmpty() ? this : heading("Notes").list("list", texts);
  }

  /** The one place that lists what was left out. */
  public Report methods(MethodsText methods) {
    heading("For a methods section");
    for (MethodsText.Paragraph paragraph : methods.paragraphs()) {
      body.append(
          "<p><b>%s.</b> %s</p>\n".formatted(paragraph.heading(), escaped(paragraph.text())));
    }
    return methods.references().isEmpty()
        ? this
        : subheading("References").list("list", methods.references());
  }

  public String html() {
    return Templates.fill("report.html", Map.of("title", escaped(title), "body", body.toString()));
  }

  /** What is folded away is numbered by itself, so that a print's numbers have no gaps. */
  private String number(String kind) {
    String prefix = folding ? "S" : "";
    return prefix + counts.merge(prefix + kind, 1, Integer::sum);
  }

  private Report list(String style, List<String> items) {
    body.append("<ul class=\"" + style + "\">")
        .append(Html.elements("li", items))
        .append("</ul>\n");
    return this;
  }
}
