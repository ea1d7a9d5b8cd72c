package org.knime.node.parameters.updates;

import java.util.function.Supplier;

public interface StateProvider {
  interface StateProviderInitializer {
    void computeBeforeOpenDialog();

    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> field);
  }
}
