package org.fdaconf.knime.dialog;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.knime.bridge.InputTable;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Offers the values of the column that another field of the dialog names. */
public abstract class GroupNames implements StringChoicesProvider {
  private static final int MOST_NAMES = 1000;
  // The dialog waits for this, so only the start of a large table is read.
  private static final long MOST_CELLS_READ = 2_000_000;

  private final int port;
  private Supplier<String> column = () -> "";

  protected GroupNames(int port) {
    this.port = port;
  }

  /** Follows the field that names the column. */
  protected abstract Supplier<String> follow(StateProviderInitializer fields);

  @Override
  public final void init(StateProviderInitializer fields) {
    fields.computeBeforeOpenDialog();
    column = follow(fields);
  }

  @Override
  public final List<String> choices(NodeParametersInput input) {
    String name = Entries.text(column.get());
    DataColumnSpec spec =
        input.getInTableSpec(port).map(table -> table.getColumnSpec(name)).orElse(null);
    if (spec == null) {
      return List.of();
    }
    DataColumnDomain domain = spec.getDomain();
    Set<String> names = new TreeSet<>(Levels.NATURAL);
    if (domain.getValues() != null) {
      domain.getValues().forEach(cell -> add(names, cell));
    } else {
      // KNIME lists no values for numbers, or for many texts.
      add(names, domain.getLowerBound());
      add(names, domain.getUpperBound());
      input.getInTable(port).ifPresent(table -> read(table, name, names));
    }
    return List.copyOf(names);
  }

  private static void read(BufferedDataTable table, String name, Set<String> names) {
    int index = table.getDataTableSpec().findColumnIndex(name);
    long rowsLeft = MOST_CELLS_READ / table.getDataTableSpec().getNumColumns();
    try (CloseableRowIterator rows = table.iterator()) {
      while (rowsLeft-- > 0 && names.size() < MOST_NAMES && rows.hasNext()) {
        add(names, rows.next().getCell(index));
      }
    }
  }

  private static void add(Set<String> names, @Nullable DataCell cell) {
    String name = cell == null || cell.isMissing() ? null : InputTable.textOf(cell);
    if (name != null) {
      names.add(name);
    }
  }
}
