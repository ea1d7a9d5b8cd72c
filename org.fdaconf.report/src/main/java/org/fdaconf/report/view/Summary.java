package org.fdaconf.report.view;

import java.util.List;
import org.fdaconf.report.figure.Names;
import org.fdaconf.report.figure.Panel;

/** What a port's view says, as a page without scripts or as plain lines. */
record Summary(String title, List<String> warnings, List<Section> sections) {
  /** Its facts are pairs of a name and its text. */
  record Section(String heading, List<List<String>> facts) {}

  String html(List<Panel> panels, String caption) {
    Report report = new Report(title).warnings(warnings);
    sections.forEach(section -> report.heading(section.heading()).facts(section.facts()));
    return report.figure(panels, caption).html();
  }

  String text() {
    StringBuilder text = new StringBuilder(Names.printable(title)).append('\n');
    warnings.forEach(w -> text.append("Warning: ").append(Names.printable(w)).append('\n'));
    for (Section section : sections) {
      text.append('\n').append(section.heading()).append('\n');
      for (List<String> fact : section.facts()) {
        text.append(Names.printable("  " + String.join(": ", fact))).append('\n');
      }
    }
    return text.toString();
  }
}
