package org.fdaconf.knime.bridge;

import java.util.List;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** A node's ports while it runs. Reading and writing a table both stop on cancellation. */
public final class Execution {
  private final ExecuteInput input;
  private final ExecuteOutput output;
  private final Warnings warnings;
  private final NodeProgress progress;

  Execution(ExecuteInput input, ExecuteOutput output, Warnings warnings) {
    this.input = input;
    this.output = output;
    this.warnings = warnings;
    progress = new NodeProgress(input.getExecutionContext());
  }

  public Progress progress() {
    return progress;
  }

  public boolean isConnected(int port) {
    return input.getInPortObjects()[port] != null;
  }

  public <O extends PortObject> O object(int port, Class<O> type) {
    return type.cast(input.getInPortObjects()[port]);
  }

  public DataTableSpec tableSpec(int port) {
    return object(port, BufferedDataTable.class).getDataTableSpec();
  }

  public @Nullable DataTableSpec optionalTableSpec(int port) {
    return isConnected(port) ? tableSpec(port) : null;
  }

  public Table table(int port) {
    return new InputTable(object(port, BufferedDataTable.class), progress::checkCancelled);
  }

  public @Nullable Table optionalTable(int port) {
    return isConnected(port) ? table(port) : null;
  }

  public void output(int port, PortObject object) {
    output.setOutData(port, object);
  }

  /** A table that is quick to write, so that the progress bar need not move. */
  public void output(int port, Table table) {
    output(port, table, progress.part(0, 0));
  }

  public void output(int port, Table table, Progress writing) {
    output(port, OutputTable.write(table, null, input.getExecutionContext(), writing));
  }

  /** A table that carries columns over from the first input. */
  public void outputCarrying(int port, Table table, Progress writing) {
    output(port, OutputTable.write(table, tableSpec(0), input.getExecutionContext(), writing));
  }

  /** Keeps a table on no port. KNIME saves it with the executed node. */
  public void keep(Table table) {
    output.setInternalData(
        OutputTable.write(table, null, input.getExecutionContext(), progress.part(0, 0)));
  }

  public void warn(List<String> messages) {
    warnings.addAll(messages);
  }
}
