package org.fdaconf.knime.bridge;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * One pass over an input, which needs no row but the present one. The first output is that input
 * with more columns; the second has any number of rows about each.
 */
public record RowPass(int input, List<Column> appended, List<Column> details, Step step) {
  /** Returns the cells to append to a row, and hands over its rows for the second output. */
  public interface Step {
    @Nullable Object[] apply(Row row, Consumer<@Nullable Object[]> details);
  }
}
