package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

public abstract class StreamableFunction extends StreamableOperator {
  protected StreamableFunction() {}

  @Override
  public native void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
      throws Exception;
}
