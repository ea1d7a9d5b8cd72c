package org.fdaconf.report.view;

import static org.fdaconf.report.view.Html.element;

import java.util.List;
import java.util.Map;
import org.fdaconf.report.figure.Names;
import org.fdaconf.report.plot.Plot;

/** What a port's view says, as a page without scripts or as plain lines. */
record Summary(String title, List<String> warnings, List<Section> sections) {
  record Section(String heading, List<Fact> facts) {}

  record Fact(String name, String value) {}

  String html(Plot picture) {
    return html(picture, "The estimate, and each component's share of the variance");
  }

  String html(Plot picture, String description) {
    StringBuilder body = new StringBuilder(element("h1", title));
    body.append(Html.warnings(warnings));
    for (Section section : sections) {
      body.append(element("h2", section.heading())).append("<dl>");
      section
          .facts()
          .forEach(f -> body.append(element("dt", f.name())).append(element("dd", f.value())));
      body.append("</dl>");
    }
    body.append(Html.image(picture.svg(), description));
    return Templates.fill("summary.html", Map.of("body", body.toString()));
  }

  String text() {
    StringBuilder text = new StringBuilder(Names.printable(title)).append('\n');
    warnings.forEach(w -> text.append("Warning: ").append(Names.printable(w)).append('\n'));
    for (Section section : sections) {
      text.append('\n').append(section.heading()).append('\n');
      for (Fact fact : section.facts()) {
        text.append(Names.printable("  " + fact.name() + ": " + fact.value())).append('\n');
      }
    }
    return text.toString();
  }
}
