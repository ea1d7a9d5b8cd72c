package org.fdaconf.knime.port;

import org.fdaconf.knime.bridge.WebUi;
import org.fdaconf.report.view.EstimatePage;
import org.fdaconf.report.view.ReferencePage;
import org.fdaconf.report.view.RegionPage;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Registers the ports' views when the bundle starts, which is when KNIME first lists the port
 * types. A port's static initialiser would be too late: listing loads the class, but does not
 * initialise it.
 */
public final class PortViews implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    try {
      register();
    } catch (LinkageError e) {
      // The nodes need the bundle to start. Ports keep their classic views.
      System.getLogger(PortViews.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "This KNIME cannot show fdaconf's ports: {0}",
              e.toString());
    }
  }

  private static void register() {
    WebUi.showOnPorts(
        EstimatePortObject.class, "Estimate", port -> EstimatePage.html(port.estimate()));
    WebUi.showOnPorts(RegionPortObject.class, "Region", port -> RegionPage.html(port.regions()));
    WebUi.showOnPorts(
        ReferencePortObject.class, "Reference", port -> ReferencePage.html(port.reference()));
  }

  @Override
  public void stop(BundleContext context) {}
}
