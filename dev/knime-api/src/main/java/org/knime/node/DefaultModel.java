package org.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.parameters.NodeParameters;

public abstract class DefaultModel {
  public interface RequireModelParameters {
    RequireConfigureOrRearrangeColumns parametersClass(Class<? extends NodeParameters> type);
  }

  public interface RequireConfigureOrRearrangeColumns {
    RequireExecute configure(ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> step);
  }

  public interface ConfigureOrRearrangerConsumer<I, O> {
    void accept(I input, O output) throws InvalidSettingsException;
  }

  public interface ConfigureInput {
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <S extends NodeParameters> S getParameters();
  }

  public interface ConfigureOutput {}

  public interface RequireExecute {
    DefaultModel execute(ExecuteConsumer step);
  }

  public interface ExecuteConsumer {
    void accept(ExecuteInput input, ExecuteOutput output)
        throws CanceledExecutionException, KNIMEException;
  }

  public interface ExecuteInput {}

  public interface ExecuteOutput {}
}
