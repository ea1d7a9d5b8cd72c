package org.fdaconf.files.table;

import java.util.List;
import org.fdaconf.analysis.table.Column;

/** Refuses a table by its size alone, before the time is spent on reading its cells. */
@FunctionalInterface
public interface SizeCheck {
  SizeCheck NONE = (columns, rows) -> {};

  /** The columns are all typed as numbers, and a row is any line that holds a digit. */
  void require(List<Column> columns, long rows);
}
