package org.fdaconf.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;

/** The complete tract profiles of the paper's two groups. */
record DtiData(Grid grid, List<double[]> cases, List<double[]> controls) {
  private static final String GROUP = "group";
  private static final int POINTS = 93;

  static DtiData of(Table table, Notes notes) {
    int group = Table.find(table.columns(), GROUP);
    if (group < 0) {
      throw notDti("it has no column \"group\"");
    }
    var columns = CurveColumns.of(table.columns(), List.of(), Set.of(GROUP));
    if (columns.grid().isSurface() || columns.grid().size() != POINTS) {
      throw notDti("its curves have " + columns.grid());
    }
    var names = CurveNames.of(table.columns(), Set.of(GROUP));
    var data = new DtiData(columns.grid(), new ArrayList<>(), new ArrayList<>());
    var dropped = new Tally();
    table.forEachRow(
        row -> {
          String name = names.name(row);
          double[] curve = columns.read(row, name);
          if (Gaps.first(curve) >= 0) {
            dropped.add(name);
          } else if ("case".equals(row.text(group))) {
            data.cases().add(curve);
          } else if ("control".equals(row.text(group))) {
            data.controls().add(curve);
          } else {
            throw notDti(name + " is in neither group");
          }
        });
    if (Math.min(data.cases().size(), data.controls().size()) < 2) {
      throw notDti("a group has fewer than 2 complete curves");
    }
    dropped.report(
        notes,
        NoteKind.warning(
            "dti-dropped", "{count DTI curve} had missing values and went unused: {names}."));
    return data;
  }

  Axis axis() {
    return grid.axes().get(0);
  }

  private static InvalidInputException notDti(String reason) {
    return new InvalidInputException(
        "The DTI file is not the paper's: %s. Give one profile a row in columns named 1 to %s, and a column \"group\" that holds \"case\" or \"control\"."
            .formatted(reason, POINTS));
  }
}
