package org.fdaconf.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.swing.JComponent;
import org.fdaconf.core.Estimate;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.report.view.EstimatePage;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** An estimated curve with its covariance, on its way to Build Region. */
public record EstimatePortObject(Estimate estimate) implements PortObject {
  public static final PortType TYPE =
      PortTypeRegistry.getInstance().getPortType(EstimatePortObject.class, false);
  public static final PortType TYPE_OPTIONAL =
      PortTypeRegistry.getInstance().getPortType(EstimatePortObject.class, true);

  /** The estimate on an optional input, or null. */
  public static @Nullable Estimate optional(Execution node, int port) {
    return node.isConnected(port) ? node.object(port, EstimatePortObject.class).estimate() : null;
  }

  @Override
  public String getSummary() {
    return estimate.label() + " on " + estimate.grid();
  }

  @Override
  public EstimateSpec getSpec() {
    return new EstimateSpec(estimate.grid());
  }

  @Override
  public JComponent[] getViews() {
    return TextPanel.of("Estimate", EstimatePage.text(estimate));
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredForm<EstimatePortObject> {
    @Override
    void write(EstimatePortObject port, OutputStream out) throws IOException {
      port.estimate().writeTo(out);
    }

    @Override
    EstimatePortObject read(InputStream in) throws IOException {
      return new EstimatePortObject(Estimate.readFrom(in));
    }
  }
}
