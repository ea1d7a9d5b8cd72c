package org.knime.node;

import java.util.function.Consumer;

public interface RequirePorts {
  DefaultNode.RequireModel ports(Consumer<PortsAdder> ports);

  interface PortsAdder {}
}
