package org.fdaconf.knime.port;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** An estimate's grid, from which Simulate Curves knows its columns before anything has run. */
public final class EstimateSpec extends AbstractSimplePortObjectSpec {
  private static final String POINTS = "points";
  // KNIME reads every spec, as XML, whenever it opens a workflow.
  private static final int MOST_POINTS = 10_000;

  private List<String> pointNames = List.of();

  /** For KNIME, which then calls {@link #load}. */
  public EstimateSpec() {}

  public EstimateSpec(Grid grid) {
    if (grid.size() <= MOST_POINTS) {
      pointNames = GridNames.columnNames(grid);
    }
  }

  /** Empty for a very large grid. */
  public Optional<Grid> grid() {
    List<Column> columns = pointNames.stream().map(Column::number).toList();
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(CurveColumns.of(columns, pointNames, Set.of()).grid());
  }

  @Override
  protected void save(ModelContentWO model) {
    model.addStringArray(POINTS, pointNames.toArray(String[]::new));
  }

  @Override
  protected void load(ModelContentRO model) throws InvalidSettingsException {
    pointNames = List.of(model.getStringArray(POINTS));
  }

  /** Named in plugin.xml. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<EstimateSpec> {}
}
