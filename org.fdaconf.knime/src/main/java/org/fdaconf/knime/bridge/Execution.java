package org.fdaconf.knime.bridge;

import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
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
  private final RowPasses.@Nullable Streams streams;

  Execution(
      PortObject[] inputs,
      PortObject[] outputs,
      ExecutionContext context,
      Warnings warnings,
      StepModel<?> model,
      RowPasses.@Nullable Streams streams) {
    this.streams = streams;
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
    return streams != null && inputs[port] == null
        ? streams.spec(port)
        : object(port, BufferedDataTable.class).getDataTableSpec();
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

  /** Fills the first two outputs. A node that does nothing else with its table may stream it. */
  public void pass(RowPass pass) {
    if (streams != null) {
      RowPasses.run(pass, streams, context);
      return;
    }
    List<BufferedDataTable> tables =
        RowPasses.run(pass, object(pass.input(), BufferedDataTable.class), context);
    output(0, tables.get(0));
    output(1, tables.get(1));
  }

  /** A node that streams keeps no tables, and so has no view. */
  public boolean isStreaming() {
    return streams != null;
  }

  /** Keeps the text from which the node's view is made. KNIME saves it with the executed node. */
  public void keepForView(String data) {
    Table table =
        new ComputedTable(List.of(Column.text("View data")), 1, row -> ComputedTable.row(data));
    model.setInternalPortObjects(
        new PortObject[] {OutputTable.write(table, null, context, progress.part(0, 0))});
  }

  public Loop loop() {
    return model.loop;
  }

  public FlowVariables variables() {
    return model.variables();
  }

  /** The warnings among them turn the node yellow. */
  public void note(List<Note> notes) {
    warnings.addAll(notes);
  }
}
