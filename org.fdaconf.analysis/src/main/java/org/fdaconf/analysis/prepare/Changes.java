package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/** Each curve that was dropped or changed, and why: as a table, and counted for the warnings. */
final class Changes {
  private final List<Entry> entries = new ArrayList<>();
  private final Tally dropped = new Tally();
  private final Tally bridged = new Tally();
  private final Tally trimmed = new Tally();

  private record Entry(String curve, String action, String reason) {}

  void drop(String curve, String reason) {
    dropped.add(curve);
    entries.add(new Entry(curve, "dropped", reason));
  }

  void bridge(String curve, String reason) {
    bridged.add(curve);
    entries.add(new Entry(curve, "interpolated", reason));
  }

  void trim(String curve, String reason) {
    trimmed.add(curve);
    entries.add(new Entry(curve, "trimmed", reason));
  }

  /** A change that the settings ask for outright, and that therefore needs no warning. */
  void note(String curve, String action, String reason) {
    entries.add(new Entry(curve, action, reason));
  }

  InvalidInputException nothingLeft() {
    String example =
        entries.stream()
            .filter(entry -> entry.action().equals("dropped"))
            .findFirst()
            .map(entry -> " For example, " + Text.quote(entry.curve()) + ": " + entry.reason())
            .orElse("");
    return new InvalidInputException(
        "No curve is left, because each lacks values.%s Have gaps interpolated, normalise time, or choose a sub-range."
            .formatted(example));
  }

  void report(List<String> warnings) {
    dropped.report(warnings, "curve", "dropped for missing values");
    bridged.report(warnings, "curve", "with gaps filled by interpolation");
    trimmed.report(warnings, "curve", "with empty cells cut off an end");
  }

  Table table() {
    return new ComputedTable(
        PrepareCurves.changeColumns(),
        entries.size(),
        index -> {
          Entry entry = entries.get((int) index);
          return ComputedTable.row(entry.curve(), entry.action(), entry.reason());
        });
  }
}
