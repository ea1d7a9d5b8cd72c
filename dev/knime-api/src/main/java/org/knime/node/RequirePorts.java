package org.knime.node;

import java.util.function.Consumer;
import org.knime.core.node.port.PortType;

public interface RequirePorts {
  DefaultNode.RequireModel ports(Consumer<PortsAdder> ports);

  interface PortsAdder {
    PortsAdder addInputPort(String name, String description, PortType type);

    PortsAdder addOutputPort(String name, String description, PortType type);

    PortsAdder addInputTable(String name, String description);

    PortsAdder addOutputTable(String name, String description);
  }
}
