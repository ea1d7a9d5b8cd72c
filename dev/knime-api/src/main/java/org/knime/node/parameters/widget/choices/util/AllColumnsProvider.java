package org.knime.node.parameters.widget.choices.util;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

public class AllColumnsProvider implements ColumnChoicesProvider {
  @Override
  public native List<DataColumnSpec> columnChoices(NodeParametersInput input);

  public native int getInputTableIndex();
}
