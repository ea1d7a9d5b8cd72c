package org.fdaconf.knime.dialog;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.knime.bridge.InputTable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * Offers the columns that can be a factor or a covariate: all but those that are plainly points.
 */
public class LabelColumns implements StringChoicesProvider {
  /** A few numbered columns, such as x1 to x3, may well be covariates. */
  private static final int LEAST_POINTS = 10;

  /** The input whose columns are offered. */
  protected int port() {
    return 0;
  }

  @Override
  public final List<String> choices(NodeParametersInput input) {
    return input.getInTableSpec(port()).map(LabelColumns::of).orElse(List.of());
  }

  private static List<String> of(DataTableSpec table) {
    List<Column> columns = InputTable.columnsOf(table);
    Set<String> points =
        CurveColumns.guess(columns, Set.of()).stream()
            .filter(name -> name.chars().anyMatch(Character::isDigit))
            .collect(Collectors.toSet());
    return columns.stream()
        .filter(column -> column.type() != Column.Type.NUMBER_LIST)
        .map(Column::name)
        .filter(name -> points.size() < LEAST_POINTS || !points.contains(name))
        .toList();
  }
}
