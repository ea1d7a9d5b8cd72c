package org.fdaconf.study;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;

/** The complete tract profiles of the paper's two groups. */
record DtiData(Grid grid, List<double[]> cases, List<double[]> controls) {
  private static final String GROUP = "group";
  private static final int POINTS = 93;

  static DtiData of(Table table, Notes notes) {
    if (Table.find(table.columns(), GROUP) < 0) {
      throw notDti("it has no column \"group\"");
    }
    var read =
        LabelledCurves.read(
            table,
            List.of(),
            Roles.of(GROUP, ""),
            MissingValues.DROP,
            Purpose.HANDLE,
            Progress.NONE);
    Grid grid = read.scan().grid();
    if (grid.isSurface() || grid.size() != POINTS) {
      throw notDti("its curves have " + grid);
    }
    var data = new DtiData(grid, new ArrayList<>(), new ArrayList<>());
    for (LabelledCurve curve : read.list()) {
      switch (curve.label(GROUP)) {
        case "case" -> data.cases().add(curve.values());
        case "control" -> data.controls().add(curve.values());
        default -> throw notDti(curve.name() + " is in neither group");
      }
    }
    if (Math.min(data.cases().size(), data.controls().size()) < 2) {
      throw notDti("a group has fewer than 2 complete curves");
    }
    notes.addAll(read.scan().losses());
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
