package org.fdaconf.report.figure;

import java.util.List;

/**
 * Panels under one title. The names of its parts are also those of the stored view data.
 *
 * @param findings sentences that the interactive view lists below the panels
 */
public record Figure(String title, List<Panel> panels, List<String> findings) {
  public Figure {
    title = Names.printable(title);
    panels = List.copyOf(panels);
    findings = findings.stream().map(Names::printable).toList();
  }
}
