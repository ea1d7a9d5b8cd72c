package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.FactorialLayout;
import org.jspecify.annotations.Nullable;

/** Who was seen when. */
public final class SeenTable {
  private SeenTable() {}

  /** A row for each subject and repeated cell, with its number of curves: 0 for a missed visit. */
  public static Table of(FactorialLayout layout) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (FactorialLayout.Subject subject : layout.seen()) {
      for (int cell = 0; cell < subject.curves().size(); cell++) {
        rows.add(
            ComputedTable.row(
                subject.name(),
                subject.cluster().orElse(null),
                String.join(", ", subject.group()),
                String.join(", ", layout.repeatedCells().get(cell)),
                (long) subject.curves().get(cell)));
      }
    }
    return ComputedTable.of(
        List.of(
            Column.text("Subject"),
            Column.text("Cluster"),
            Column.text("Group"),
            Column.text("Visit"),
            Column.integer("Curves")),
        rows);
  }
}
