package org.fdaconf.cli;

import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.Units;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;

/**
 * An estimate, with what led to it.
 *
 * @param curves the curve table, where a plot can show it beside the estimate
 * @param changes the second table of Prepare Curves, if that ran
 */
record Estimated(
    EstimateCovariance.Result result,
    Optional<Table> curves,
    String groupColumn,
    Optional<Table> changes,
    List<Note> notes) {

  static Estimated imported(Estimate estimate) {
    List<String> columns = GridNames.columnNames(estimate.grid());
    return new Estimated(
        new EstimateCovariance.Result(estimate, columns, columns, Units.ROWS),
        Optional.empty(),
        "",
        Optional.empty(),
        ApiNotes.ESTIMATE.of(estimate));
  }

  Estimated withoutCurves() {
    return new Estimated(result, Optional.empty(), groupColumn, changes, notes);
  }
}
