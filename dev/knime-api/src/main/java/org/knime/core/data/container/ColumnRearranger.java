package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.streamable.StreamableFunction;

public class ColumnRearranger {
  public ColumnRearranger(DataTableSpec spec) {}

  public final native void append(CellFactory factory);

  public final native StreamableFunction createStreamableFunction(int input, int output);
}
