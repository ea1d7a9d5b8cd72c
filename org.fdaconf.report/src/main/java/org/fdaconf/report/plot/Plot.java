package org.fdaconf.report.plot;

import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.ViewData;
import org.fdaconf.report.internal.paint.Pictures;

/** What a plot step gives. Each form of the picture is drawn when it is asked for. */
public record Plot(Figure figure, Appearance appearance, List<Note> notes) {
  public Plot {
    notes = List.copyOf(notes);
  }

  public List<String> warnings() {
    return Wording.warnings(notes);
  }

  public String svg() {
    return Pictures.svg(figure, appearance.width(), appearance.height());
  }

  public byte[] png() {
    return png(Progress.NONE);
  }

  public byte[] png(Progress progress) {
    return Pictures.png(
        figure, appearance.width(), appearance.height(), appearance.resolution(), progress);
  }

  /** All that the interactive view needs, for a node to store. */
  public String viewData() {
    return ViewData.of(figure, warnings());
  }
}
