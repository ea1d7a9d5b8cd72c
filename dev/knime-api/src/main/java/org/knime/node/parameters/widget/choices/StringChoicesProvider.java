package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

public interface StringChoicesProvider extends ChoicesStateProvider {
  default void init(StateProviderInitializer initializer) {}

  List<String> choices(NodeParametersInput input);
}
