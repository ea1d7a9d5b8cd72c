package org.fdaconf.knime.bridge;

import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.note.Note;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;

/** A node's ports before it runs, when only columns are known. */
public final class Configuration {
  private final PortObjectSpec[] inputs;
  private final PortObjectSpec[] outputs;
  private final Warnings warnings;
  private final FlowVariables variables;

  Configuration(
      PortObjectSpec[] inputs,
      PortObjectSpec[] outputs,
      Warnings warnings,
      FlowVariables variables) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.warnings = warnings;
    this.variables = variables;
  }

  public boolean isConnected(int port) {
    return inputs[port] != null;
  }

  public <S extends PortObjectSpec> S spec(int port, Class<S> type) {
    return type.cast(inputs[port]);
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
    outputs[port] = spec;
  }

  public void output(int port, List<Column> columns) {
    output(port, OutputTable.specOf(columns, null));
  }

  /** A table that carries columns over from the first input. */
  public void outputCarrying(int port, List<Column> columns) {
    output(port, OutputTable.specOf(columns, tableSpec(0)));
  }

  /** The two outputs of a {@link RowPass}. */
  public void outputPass(int input, List<Column> appended, List<Column> details) {
    output(0, new DataTableSpec(tableSpec(input), RowPasses.appended(tableSpec(input), appended)));
    output(1, details);
  }

  public FlowVariables variables() {
    return variables;
  }

  /** The warnings among them turn the node yellow. */
  public void note(List<Note> notes) {
    warnings.addAll(notes);
  }
}
