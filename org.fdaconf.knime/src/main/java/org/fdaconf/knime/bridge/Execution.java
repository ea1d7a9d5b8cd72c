package org.fdaconf.knime.bridge;

import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;

/** A node's ports while it runs. Reading and writing a table both stop on cancellation. */
public final class Execution {
  private final PortObject[] inputs;
  private final PortObject[] outputs;
  private final ExecutionContext context;
  private final StepModel<?> model;
  private final Warnings warnings;
  private final NodeProgress progress;

  Execution(
      PortObject[] inputs,
      PortObject[] outputs,
      ExecutionContext context,
      Warnings warnings,
      StepModel<?> model) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.context = context;
    this.model = model;
    this.warnings = warnings;
    progress = new NodeProgress(context);
  }

  public Progress progress() {
    return progress;
  }

  public boolean isConnected(int port) {
    return inputs[port] != null;
  }

  public <O extends PortObject> O object(int port, Class<O> type) {
    return type.cast(inputs[port]);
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
    outputs[port] = object;
  }

  /** A table that is quick to write, so that the progress bar need not move. */
  public void output(int port, Table table) {
    output(port, table, progress.part(0, 0));
  }

  public void output(int port, Table table, Progress writing) {
    output(port, OutputTable.write(table, null, context, writing));
  }

  /** A table that carries columns over from the first input. */
  public void outputCarrying(int port, Table table, Progress writing) {
    output(port, OutputTable.write(table, tableSpec(0), context, writing));
  }

  /** Keeps the text from which the node's view is made. KNIME saves it with the executed node. */
  public void keepForView(String data) {
    Table table =
        new ComputedTable(List.of(Column.text("View data")), 1, row -> ComputedTable.row(data));
    model.setInternalPortObjects(
        new PortObject[] {OutputTable.write(table, null, context, progress.part(0, 0))});
  }

  public FlowVariables variables() {
    return model.variables();
  }

  public void warn(List<String> messages) {
    warnings.addAll(messages);
  }
}
