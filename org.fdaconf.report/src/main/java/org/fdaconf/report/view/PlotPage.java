package org.fdaconf.report.view;

import java.util.Map;
import org.fdaconf.report.figure.ViewData;
import org.fdaconf.report.plot.Plot;

/** The interactive view of Band Plot and Component Plot. */
public final class PlotPage {
  private PlotPage() {}

  /** One page with its script and data inside, for the stored {@link Plot#viewData}. */
  public static String html(String viewData) {
    return Templates.fill("plot.html", Map.of("data", ViewData.forPage(viewData)));
  }
}
