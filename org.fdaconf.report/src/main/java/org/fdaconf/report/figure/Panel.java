package org.fdaconf.report.figure;

import java.util.List;

/** One pair of axes. Its series are drawn in order; its legend and notes stand below it. */
public record Panel(String title, Scale x, Scale y, List<Series> series, List<String> notes) {
  public Panel {
    title = Names.printable(title);
    series = List.copyOf(series);
    notes = notes.stream().map(Names::printable).toList();
  }
}
