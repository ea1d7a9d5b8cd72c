package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.DesignWords;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.FactorialLayout.Factor;
import org.fdaconf.core.FactorialLayout.Subject;
import org.fdaconf.core.support.Text;

/** Who was seen when: a row for each group and pattern of missed visits. */
final class SeenPatterns {
  private static final int MOST_CELL_COLUMNS = 8;
  private static final int MOST_OPEN_ROWS = 20;

  /** Subjects of one group who lack the same cells. */
  private record Pattern(List<String> group, List<Boolean> seen) {}

  private SeenPatterns() {}

  /** Writes nothing if everybody was seen every time. */
  static void write(Report report, FactorialLayout layout) {
    if (layout.incompleteSubjects() == 0) {
      return;
    }
    List<String> cells =
        layout.repeatedCells().stream().map(levels -> String.join(", ", levels)).toList();
    List<Factor> between = layout.factors().stream().filter(factor -> !factor.repeated()).toList();
    Map<Pattern, List<String>> patterns = new LinkedHashMap<>();
    layout.seen().stream()
        .sorted(
            Comparator.<Subject, String>comparing(
                    subject -> String.join(", ", subject.group()), Text.LABEL_ORDER)
                .thenComparingInt(subject -> Collections.frequency(subject.curves(), 0)))
        .forEach(
            subject ->
                patterns
                    .computeIfAbsent(
                        new Pattern(
                            subject.group(),
                            subject.curves().stream().map(count -> count > 0).toList()),
                        key -> new ArrayList<>())
                    .add(subject.name()));
    boolean marked = cells.size() <= MOST_CELL_COLUMNS;
    List<String> header = new ArrayList<>(between.stream().map(Factor::name).toList());
    header.addAll(marked ? cells : List.of("Missed"));
    header.addAll(List.of("Subjects", "Who"));
    List<Report.Row> rows = new ArrayList<>();
    patterns.forEach(
        (pattern, names) -> {
          List<String> missed =
              IntStream.range(0, cells.size())
                  .filter(i -> !pattern.seen().get(i))
                  .mapToObj(cells::get)
                  .toList();
          List<String> row = new ArrayList<>(pattern.group());
          row.addAll(
              marked
                  ? pattern.seen().stream().map(seen -> seen ? "●" : "–").toList()
                  : List.of(missed.isEmpty() ? "none" : String.join("; ", missed)));
          row.addAll(List.of(Integer.toString(names.size()), Text.list(names, names.size())));
          rows.add(new Report.Row(row, false));
        });
    String caption =
        "Who was seen when, by %s.%s"
            .formatted(
                DesignWords.and(
                    layout.factors().stream().filter(Factor::repeated).map(Factor::name).toList()),
                marked ? " A dot is a visit that was made." : "");
    Runnable table = () -> report.table(caption, header, rows, 0);
    if (rows.size() > MOST_OPEN_ROWS) {
      report.folded("Who was seen when", table);
    } else {
      table.run();
    }
  }
}
