package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.PaperWords;
import org.fdaconf.analysis.compare.SeenTable;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.report.compare.ComparisonPlot;
import org.fdaconf.report.view.ComparisonReport;

/** Where the results of compare go. */
final class CompareOutput extends ReportOutput {
  CompareOutput() {
    height = ComparisonPlot.HEIGHT;
  }

  /** Writes files first, so that standard output stays empty if one cannot be written. */
  void write(StudyResult result, Terminal terminal) {
    List<Note> before = terminal.notes();

    writeTables(ComparisonTables.values(), table -> table.of(result), terminal);
    writePlots(result.parts(), ComparisonPlot::of, terminal);
    if (tables != null) {
      terminal.write(
          result.parts().table(part -> SeenTable.of(part.comparison().layout())),
          tables.resolve("seen.csv"));
      terminal.write(
          ComparisonTables.bands(result, Effect::interactionContrasts),
          tables.resolve("interaction-bands.csv"));
    }
    if (report != null) {

      String html = ComparisonReport.html(result, appearance(), before, Progress.NONE);
      terminal.write(html.getBytes(UTF_8), report);
    }

    terminal.note(result.notes());
    if (json) {
      CompareJson.write(result, before, terminal.out());
    } else {
      CompareSummary.write(new PaperWords(result, xLabel, yLabel), before, terminal.out());
    }
  }
}
