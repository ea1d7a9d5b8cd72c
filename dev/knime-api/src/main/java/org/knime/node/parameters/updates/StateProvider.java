package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.core.webui.node.dialog.defaultdialog.util.updates.StateComputationFailureException;
import org.knime.node.parameters.NodeParametersInput;

public interface StateProvider<S> {
  void init(StateProviderInitializer initializer);

  S computeState(NodeParametersInput input) throws StateComputationFailureException;

  interface StateProviderInitializer {
    void computeBeforeOpenDialog();

    void computeAfterOpenDialog();

    <T> Supplier<T> computeFromProvidedState(Class<? extends StateProvider<T>> provider);

    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> field);
  }
}
