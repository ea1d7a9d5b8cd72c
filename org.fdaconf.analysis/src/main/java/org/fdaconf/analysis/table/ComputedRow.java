package org.fdaconf.analysis.table;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A row whose cells are made as they are read, mostly from those of another row. */
public record ComputedRow(String key, IntFunction<@Nullable Object> cells) implements Row {
  @Override
  public @Nullable Object value(int column) {
    return cells.apply(column);
  }
}
