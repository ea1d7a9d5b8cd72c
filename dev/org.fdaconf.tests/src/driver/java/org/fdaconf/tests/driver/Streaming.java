package org.fdaconf.tests.driver;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.tests.protocol.Table;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Calls a node as a streaming executor would, on the outputs of the executed nodes before it. */
final class Streaming {
  private Streaming() {}

  static List<Table> run(NativeNodeContainer node) throws Exception {
    NodeModel model = node.getNodeModel();
    PortInput[] inputs = new PortInput[node.getNrInPorts() - 1];
    PortObjectSpec[] specs = new PortObjectSpec[inputs.length];
    for (int port = 0; port < inputs.length; port++) {
      ConnectionContainer link = node.getParent().getIncomingConnectionFor(node.getID(), port + 1);
      PortObject object =
          node.getParent()
              .getNodeContainer(link.getSource())
              .getOutPort(link.getSourcePort())
              .getPortObject();
      specs[port] = object.getSpec();
      inputs[port] =
          model.getInputPortRoles()[port].isStreamable()
              ? new DataTableRowInput((BufferedDataTable) object)
              : new PortObjectInput(object);
    }
    Rows[] outputs = new Rows[node.getNrOutPorts() - 1];
    for (int port = 0; port < outputs.length; port++) {
      outputs[port] = new Rows((DataTableSpec) node.getOutPort(port + 1).getPortObjectSpec());
    }
    NodeContext.pushContext(node);
    try {
      model
          .createStreamableOperator(new PartitionInfo(0, 1), specs)
          .runFinal(inputs, outputs, node.createExecutionContext());
    } finally {
      NodeContext.removeLastContext();
    }
    return new ArrayList<>(List.of(outputs).stream().map(Rows::table).toList());
  }

  private static final class Rows extends RowOutput {
    private final DataTableSpec spec;
    private final List<DataRow> rows = new ArrayList<>();
    private boolean closed;

    Rows(DataTableSpec spec) {
      this.spec = spec;
    }

    @Override
    public void push(DataRow row) {
      rows.add(row);
    }

    @Override
    public void setFully(BufferedDataTable table) {
      throw new IllegalStateException("The node made a whole table, and did not stream.");
    }

    @Override
    public void close() {
      closed = true;
    }

    Table table() {
      if (!closed) {
        throw new IllegalStateException("The node left an output open.");
      }
      return Cells.table(spec, rows);
    }
  }
}
