package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;

public interface ColumnChoicesProvider extends ChoicesStateProvider<Object> {
  @Override
  default void init(StateProviderInitializer initializer) {}

  @Override
  default List<Object> computeState(NodeParametersInput input) {
    throw new UnsupportedOperationException();
  }

  List<DataColumnSpec> columnChoices(NodeParametersInput input);
}
