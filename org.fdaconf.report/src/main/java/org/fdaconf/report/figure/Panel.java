package org.fdaconf.report.figure;

import java.util.List;
import java.util.stream.Stream;

/** One pair of axes. Its series are drawn in order; its legend and notes stand below it. */
public record Panel(String title, Scale x, Scale y, List<Series> series, List<String> notes) {
  public Panel {
    title = Names.printable(title);
    series = List.copyOf(series);
    notes = notes.stream().map(Names::printable).toList();
  }

  public Panel withFirstNote(String note) {
    return new Panel(title, x, y, series, Stream.concat(Stream.of(note), notes.stream()).toList());
  }
}
