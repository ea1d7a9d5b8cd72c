package org.fdaconf.knime.bridge;

import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;

/** A node's ports before it runs, when only columns are known. */
public final class Configuration {
  private final ConfigureInput input;
  private final ConfigureOutput output;
  private final Warnings warnings;

  Configuration(ConfigureInput input, ConfigureOutput output, Warnings warnings) {
    this.input = input;
    this.output = output;
    this.warnings = warnings;
  }

  public boolean isConnected(int port) {
    return input.getInPortSpecs()[port] != null;
  }

  public <S extends PortObjectSpec> S spec(int port, Class<S> type) {
    return type.cast(input.getInPortSpecs()[port]);
  }

  public DataTableSpec tableSpec(int port) {
    return spec(port, DataTableSpec.class);
  }

  public @Nullable DataTableSpec optionalTableSpec(int port) {
    return isConnected(port) ? tableSpec(port) : null;
  }

  public List<Column> columns(int port) {
    return InputTable.columnsOf(tableSpec(port));
  }

  public @Nullable List<Column> optionalColumns(int port) {
    return isConnected(port) ? columns(port) : null;
  }

  public void output(int port, PortObjectSpec spec) {
    output.setOutSpec(port, spec);
  }

  public void output(int port, List<Column> columns) {
    output(port, OutputTable.specOf(columns, null));
  }

  /** A table that carries columns over from the first input. */
  public void outputCarrying(int port, List<Column> columns) {
    output(port, OutputTable.specOf(columns, tableSpec(0)));
  }

  public void warn(List<String> messages) {
    warnings.addAll(messages);
  }
}
