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
    WebUi.showOnPorts(
        EstimatePortObject.class, "Estimate", port -> EstimatePage.html(port.estimate()));
    WebUi.showOnPorts(RegionPortObject.class, "Region", port -> RegionPage.html(port.regions()));
    WebUi.showOnPorts(
        ReferencePortObject.class, "Reference", port -> ReferencePage.html(port.reference()));
  }

  @Override
  public void stop(BundleContext context) {}
}
