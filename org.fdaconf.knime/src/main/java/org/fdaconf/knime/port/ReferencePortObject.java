package org.fdaconf.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.swing.JComponent;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.view.ReferencePage;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A reference band, or one for each group. */
public record ReferencePortObject(ReferenceSet reference) implements PortObject {
  public static final PortType TYPE =
      PortTypeRegistry.getInstance().getPortType(ReferencePortObject.class, false);

  @Override
  public String getSummary() {
    return Text.percent(reference.level())
        + " reference band"
        + (reference.isGrouped() ? " for each " + reference.groupedBy() : "");
  }

  @Override
  public ReferenceSpec getSpec() {
    return new ReferenceSpec(reference.groupedBy());
  }

  @Override
  public JComponent[] getViews() {
    return TextPanel.of("Reference", ReferencePage.text(reference));
  }

  /** Named in plugin.xml. */
  public static final class Serializer extends StoredForm<ReferencePortObject> {
    @Override
    void write(ReferencePortObject port, OutputStream out) throws IOException {
      port.reference().writeTo(out);
    }

    @Override
    ReferencePortObject read(InputStream in) throws IOException {
      return new ReferencePortObject(ReferenceSet.readFrom(in));
    }
  }
}
