package org.fdaconf.core.internal.view;

import java.util.Map;
import org.fdaconf.core.internal.plot.Plot;
import org.fdaconf.core.internal.plot.figure.ViewData;

/** The interactive view of Band Plot and Component Plot. */
public final class PlotPage {
  private PlotPage() {}

  /** One page with its library and data inside, for the stored {@link Plot#viewData}. */
  public static String html(String viewData) {
    return Templates.fill("plot.html", Map.of("data", ViewData.forPage(viewData)));
  }
}
