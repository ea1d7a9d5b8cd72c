package org.fdaconf.knime.dialog;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.knime.bridge.InputTable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The columns that a dialog offers for a role such as the group. */
public abstract class Columns implements ColumnChoicesProvider {
  // Six lists of 100,000 columns take a minute to open, and nobody looks for a group among them.
  private static final int MOST_CURVE_COLUMNS = 500;

  private final int port;
  private final Predicate<Column> offered;

  protected Columns(int port, Predicate<Column> offered) {
    this.port = port;
    this.offered = offered;
  }

  @Override
  public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    return input.getInTableSpec(port).map(this::offeredOf).orElse(List.of());
  }

  private List<DataColumnSpec> offeredOf(DataTableSpec table) {
    Set<String> surplus = new HashSet<>();
    if (table.getNumColumns() > MOST_CURVE_COLUMNS) {
      CurveColumns.guess(InputTable.columnsOf(table), Set.of()).stream()
          .skip(MOST_CURVE_COLUMNS)
          .forEach(surplus::add);
    }
    return table.stream()
        .filter(column -> !surplus.contains(column.getName()))
        .filter(column -> offered.test(InputTable.columnOf(column)))
        .toList();
  }

  /** The numeric columns of the first input. */
  public static final class Numeric extends Columns {
    Numeric() {
      super(0, Column::isNumeric);
    }
  }

  /** The columns of the first input that can name a group or a subject, or be a covariate. */
  public static final class Scalar extends Columns {
    Scalar() {
      super(0, column -> column.type() != Column.Type.NUMBER_LIST);
    }
  }

  /** The same as {@link Scalar}, after an entry for no column, which is the empty name. */
  public static final class ScalarOrNone implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return after("(none)", new Scalar(), input);
    }
  }

  /** The same as {@link Scalar}, of the second input. */
  public static final class SecondScalar extends Columns {
    SecondScalar() {
      super(1, column -> column.type() != Column.Type.NUMBER_LIST);
    }
  }

  /** The same as {@link SecondScalar}, after an entry for a guess, which is the empty name. */
  public static final class SecondScalarOrAutomatic implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return after("(automatic)", new SecondScalar(), input);
    }
  }

  /** The columns after an entry for the empty name. */
  public static List<StringChoice> after(String empty, Columns kind, NodeParametersInput input) {
    Stream<StringChoice> columns =
        kind.columnChoices(input).stream()
            .map(column -> new StringChoice(column.getName(), column.getName()));
    return Stream.concat(Stream.of(new StringChoice("", empty)), columns).toList();
  }
}
