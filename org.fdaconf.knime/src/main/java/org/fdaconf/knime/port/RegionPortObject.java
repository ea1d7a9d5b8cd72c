package org.fdaconf.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.swing.JComponent;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.report.view.RegionPage;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** The regions and bands around one estimate. */
public record RegionPortObject(RegionSet regions) implements PortObject {
  public static final PortType TYPE =
      PortTypeRegistry.getInstance().getPortType(RegionPortObject.class, false);

  @Override
  public String getSummary() {
    return "Regions and bands for " + regions.estimate().label();
  }

  @Override
  public RegionSpec getSpec() {
    return new RegionSpec();
  }

  @Override
  public JComponent[] getViews() {
    return TextPanel.of("Region", RegionPage.text(regions));
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredForm<RegionPortObject> {
    @Override
    void write(RegionPortObject port, OutputStream out) throws IOException {
      port.regions().writeTo(out);
    }

    @Override
    RegionPortObject read(InputStream in) throws IOException {
      return new RegionPortObject(RegionSet.readFrom(in));
    }
  }
}
