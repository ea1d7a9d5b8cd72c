package org.fdaconf.knime.bridge;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;

/** Runs a {@link RowPass} on a stored table, which is not copied, or on streaming rows. */
final class RowPasses {
  /** The ports of a node that KNIME's streaming executor runs. */
  record Streams(PortInput[] inputs, PortOutput[] outputs) {
    DataTableSpec spec(int input) {
      return ((RowInput) inputs[input]).getDataTableSpec();
    }
  }

  private RowPasses() {}

  /** The appended columns, renamed where the input has their names already. */
  static DataTableSpec appended(DataTableSpec input, List<Column> columns) {
    return OutputTable.specOf(
        columns.stream()
            .map(c -> new Column(DataTableSpec.getUniqueColumnName(input, c.name()), c.type()))
            .toList(),
        null);
  }

  static List<BufferedDataTable> run(
      RowPass pass, BufferedDataTable table, ExecutionContext context) {
    BufferedDataContainer details =
        context.createDataContainer(OutputTable.specOf(pass.details(), null));
    BufferedDataTable extended;
    try {
      extended =
          context.createColumnRearrangeTable(
              table,
              rearranger(pass, table.getDataTableSpec(), row -> details.addRowToTable(row)),
              context);
    } catch (CanceledExecutionException e) {
      throw cancellation(e);
    } finally {
      details.close();
    }
    return List.of(extended, details.getTable());
  }

  static void run(RowPass pass, Streams streams, ExecutionContext context) {
    RowOutput details = (RowOutput) streams.outputs()[1];
    try {
      rearranger(pass, streams.spec(pass.input()), row -> push(row, details))
          .createStreamableFunction(pass.input(), 0)
          .runFinal(streams.inputs(), streams.outputs(), context);
      details.close();
    } catch (InterruptedException | CanceledExecutionException e) {
      throw cancellation(e);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static void push(DataRow row, RowOutput output) {
    try {
      output.push(row);
    } catch (InterruptedException e) {
      throw cancellation(e);
    } catch (RowOutput.OutputClosedException enough) {
      // The node behind this output wants no more rows, but the one behind the first may.
    }
  }

  private static ColumnRearranger rearranger(
      RowPass pass, DataTableSpec input, Consumer<DataRow> details) {
    DataTableSpec appended = appended(input, pass.appended());
    DataType[] types = OutputTable.typesOf(appended);
    DataType[] detailTypes = OutputTable.typesOf(OutputTable.specOf(pass.details(), null));
    Function<DataRow, Row> reader = InputTable.reader(input);
    AtomicLong count = new AtomicLong();
    ColumnRearranger rearranger = new ColumnRearranger(input);
    rearranger.append(
        new AbstractCellFactory(appended.stream().toArray(DataColumnSpec[]::new)) {
          @Override
          public DataCell[] getCells(DataRow row) {
            return OutputTable.cellsOf(
                pass.step()
                    .apply(
                        reader.apply(row),
                        cells ->
                            details.accept(
                                new DefaultRow(
                                    "Row" + count.getAndIncrement(),
                                    OutputTable.cellsOf(cells, detailTypes)))),
                types);
          }
        });
    return rearranger;
  }

  private static CancellationException cancellation(Exception cause) {
    if (cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    CancellationException stop = new CancellationException(cause.getMessage());
    stop.initCause(cause);
    return stop;
  }
}
