package org.fdaconf.tests.driver;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.fdaconf.tests.protocol.Source;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** A node that gives out a test's table, for cell types and sizes that no file reader makes. */
public final class SourceNodeFactory extends DefaultNodeFactory {
  private static final Map<String, Source> TABLES = new ConcurrentHashMap<>();

  /** Names the table. */
  public static final class Parameters implements NodeParameters {
    @Widget(title = "Table", description = "The key of the table.")
    String table = "";
  }

  public SourceNodeFactory() {
    super(
        DefaultNode.create()
            .name("Test Table")
            .icon("")
            .shortDescription("A test's table.")
            .fullDescription("A test's table.")
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addOutputTable("Table", "The table."))
            .model(
                model ->
                    model
                        .parametersClass(Parameters.class)
                        .configure(SourceNodeFactory::configure)
                        .execute(SourceNodeFactory::execute)));
  }

  /** The settings that make a node give out a table. */
  static Map<String, Object> register(Source table) {
    String key = UUID.randomUUID().toString();
    TABLES.put(key, table);
    return Map.of("table", key);
  }

  private static void configure(DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out)
      throws InvalidSettingsException {
    Source source = TABLES.get(in.<Parameters>getParameters().table);
    if (source == null) {
      throw new InvalidSettingsException("No table was supplied.");
    }
    out.setOutSpecs(Cells.spec(source));
  }

  private static void execute(DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out) {
    Source source = TABLES.get(in.<Parameters>getParameters().table);
    BufferedDataContainer table = in.getExecutionContext().createDataContainer(Cells.spec(source));
    long count = 0;
    for (List<Object> row : source.rows()) {
      DataCell[] cells = row.stream().map(Cells::cell).toArray(DataCell[]::new);
      table.addRowToTable(new DefaultRow(RowKey.createRowKey(count++), cells));
    }
    table.close();
    out.setOutData(table.getTable());
  }
}
