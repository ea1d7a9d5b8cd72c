package org.fdaconf.analysis.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Recognises a table with one value a row, by positions that run anew for each curve. */
record LongTableCheck(List<Column> columns, Set<String> reserved, TableHead head) {
  /** Refuses the table if one of these columns holds the positions of a long one. */
  void refuse(IntPredicate mayHoldPositions) {
    if (columns.size() > 100) {
      return;
    }
    for (int argument = 0; argument < columns.size(); argument++) {
      int id = mayHoldPositions.test(argument) ? identifierFor(argument) : -1;
      int value =
          IntStream.concat(
                  IntStream.range(argument + 1, columns.size()),
                  IntStream.range(0, argument).filter(i -> Series.hasFractions(head.column(i))))
              .filter(i -> i != id && columns.get(i).isNumeric())
              .filter(i -> !reserved.contains(columns.get(i).name()))
              .findFirst()
              .orElse(-1);
      if (id >= 0 && isSubdivision(id, argument)) {
        throw new InvalidInputException(
            "The columns %s and %s count the rows together, so neither holds positions. If each column is a curve, take the rows' numbers as positions (--transpose). If each row is a curve, choose the curve columns (--columns)."
                .formatted(
                    Text.quote(columns.get(argument).name()), Text.quote(columns.get(id).name())));
      } else if (id >= 0 && value >= 0) {
        List<String> names =
            IntStream.of(id, argument, value).mapToObj(i -> columns.get(i).name()).toList();
        throw new InvalidInputException(
            "This looks like a long table, with one value a row: the column %s runs through the same positions for each %s. Choose that layout, and its value column (--long %s). If each row is a curve, choose the curve columns (--columns)."
                .formatted(
                    Text.quote(names.get(1)), Text.quote(names.get(0)), String.join(",", names)));
      }
    }
  }

  /** "Sub Frame", which counts anew within each "Frame". */
  private boolean isSubdivision(int part, int whole) {
    String name = columns.get(part).name();
    return NameKinds.isOnlyArgument(name)
        && NameKinds.form(name).contains(NameKinds.form(columns.get(whole).name()));
  }

  /** The column for each of whose values the argument runs anew; or -1. */
  private int identifierFor(int argument) {
    double[] x = head.column(argument);
    if (Series.present(x).length < 0.9 * x.length) {
      return -1;
    }
    long positions = Arrays.stream(x).distinct().count();
    for (int id = 0; id < columns.size(); id++) {
      Map<String, Integer> lastRows = new HashMap<>();
      Map<List<Object>, Integer> cells = new HashMap<>();
      int rising = 0;
      for (int row = 0; row < x.length; row++) {
        Integer before = lastRows.put(head.text(row, id), row);
        rising += before != null && x[row] > x[before] ? 1 : 0;
        cells.merge(List.of(head.text(row, id), x[row]), 1, Integer::sum);
      }
      int ids = lastRows.size();
      boolean inRuns = rising >= 0.75 * x.length - 1 && rising >= 0.9 * (x.length - ids);
      boolean crossed =
          positions >= LayoutGuess.SHORTEST_CURVE
              && cells.size() >= 0.9 * ids * positions
              && (cells.size() == x.length || Set.copyOf(cells.values()).size() == 1);
      boolean restarts = !Series.runsOneWay(x);
      if (id != argument && ids > 1 && ((inRuns && restarts) || crossed)) {
        return id;
      }
    }
    return -1;
  }
}
