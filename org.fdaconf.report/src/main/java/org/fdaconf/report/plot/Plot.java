package org.fdaconf.report.plot;

import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.ViewData;
import org.fdaconf.report.internal.paint.Pictures;

/** What a plot step gives. Each form of the picture is drawn when it is asked for. */
public record Plot(Figure figure, Appearance appearance, List<String> warnings) {
  public Plot {
    warnings = List.copyOf(warnings);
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
    return ViewData.of(figure, warnings);
  }
}
