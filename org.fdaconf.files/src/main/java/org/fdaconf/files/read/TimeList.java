package org.fdaconf.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.files.format.FileFaults;

/** A file with one time a line, as events are often kept. Tables need two columns to be found. */
public final class TimeList {
  private static final long MOST_BYTES = 10 << 20;

  private TimeList() {}

  /** Empty for any other file. The first line may name the column. */
  public static Optional<Table> read(Path path) {
    List<String> lines;
    try {
      if (!Files.isRegularFile(path) || Files.size(path) > MOST_BYTES) {
        return Optional.empty();
      }
      String text = new String(Files.readAllBytes(path), UTF_8).replaceAll("[\\uFEFF\"]", "");
      lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
    boolean named = lines.size() > 1 && !isTime(lines.get(0));
    List<String> times = lines.subList(named ? 1 : 0, lines.size());
    if (times.isEmpty() || !times.stream().allMatch(TimeList::isTime)) {
      return Optional.empty();
    }
    return Optional.of(
        new ComputedTable(
            List.of(Column.text(named ? lines.get(0) : "time")),
            times.size(),
            row -> ComputedTable.row(times.get((int) row))));
  }

  private static boolean isTime(String line) {
    return Cells.isNumber(line) || !Double.isNaN(Clocks.secondsOrMoment(line));
  }
}
