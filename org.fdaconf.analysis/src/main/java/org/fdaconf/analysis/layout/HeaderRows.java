package org.fdaconf.analysis.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.layout.Headings.Heading;

/** Reads one or more header rows as a title, labels and a unit for each column. */
public final class HeaderRows {
  private static final String LABEL = "Header ";
  private static final Set<String> NO_UNIT = Set.of("-", "#");

  private final List<String[]> labels = new ArrayList<>();
  private final String[] units;
  private final boolean hasUnitsRow;
  private final int width;

  /** The numeric columns but for the first, which in most tables holds positions or names. */
  private final int[] values;

  private final List<String[]> naming;

  /**
   * Takes the rows from the top down.
   *
   * @param numeric whether a column holds numbers below these rows
   */
  public HeaderRows(List<String[]> rows, int width, IntPredicate numeric) {
    this.width = width;
    boolean sampled =
        rows.stream().anyMatch(row -> row.length > 0 && SamplingRate.isRate(row[0]))
            && rows.size() > 1;
    values = IntStream.range(sampled ? 0 : 1, width).filter(numeric).toArray();
    String[] found = padded(new String[0]);
    for (String[] cells : rows) {
      String[] row = padded(cells);
      if (!labels.isEmpty() && isUnits(row)) {
        found = row;
        Arrays.setAll(row, i -> NO_UNIT.contains(row[i]) ? "" : row[i]);
      } else {
        labels.add(row);
      }
    }
    units = found;
    hasUnitsRow = labels.size() < rows.size();
    labels.subList(0, labels.size() - 1).forEach(this::fillMergedCells);
    List<String[]> varying = labels.stream().filter(row -> distinct(row) > 1).toList();
    naming =
        varying.stream()
            .filter(row -> distinct(row) == values.length)
            .findFirst()
            .map(List::<String[]>of)
            .orElse(varying);
  }

  /** Empty where the column has no name. Two columns may have the same. */
  public String title(int column) {
    List<String> cells = cells(labels, column);
    if (cells.size() <= 1) {
      return cells.isEmpty() ? "" : cells.get(0);
    }
    String last = cells.get(cells.size() - 1);
    if (Arrays.binarySearch(values, column) < 0) {
      return cells.stream().filter(NameKinds::isArgument).reduce((a, b) -> b).orElse(last);
    }
    List<String> parts = cells(naming, column);
    boolean ownArgument =
        last.equals(labels.get(labels.size() - 1)[0]) && NameKinds.isArgument(last);
    return parts.isEmpty() || ownArgument ? last : String.join(" ", parts);
  }

  /** For the columns at these places, which have these names in the table. */
  public Headings headings(int[] places, List<String> names) {
    List<String[]> stacked = labels.size() > 1 ? labels : List.of();
    Map<String, Heading> columns = new HashMap<>();
    for (int i = 0; i < places.length; i++) {
      int place = places[i];
      String unit =
          units[place].matches("[(\\[].*") ? NameKinds.inBrackets(units[place]) : units[place];
      List<String> cells = stacked.stream().map(row -> row[place]).toList();
      if (!cells.isEmpty() || !unit.isEmpty()) {
        columns.put(names.get(i), new Heading(names.get(i), cells, unit));
      }
    }
    return new Headings(labelNames(stacked), columns, false);
  }

  /** Says how the rows were understood; empty for a single one. */
  public String description() {
    if (labels.size() == 1) {
      return hasUnitsRow ? "names and units" : "";
    }
    return "the labels "
        + String.join(", ", labelNames(labels))
        + (hasUnitsRow ? " and units" : "");
  }

  /** The name, or else the first of "name (#1)", "name (#2)" that is free. It is then taken. */
  public static String unique(String name, Map<String, Integer> taken) {
    String free = name;
    while (taken.containsKey(free)) {
      free = name + " (#" + taken.merge(name, 1, Integer::sum) + ")";
    }
    taken.put(free, 0);
    return free;
  }

  /** A row is named by its first cell, unless that names the first column. */
  private List<String> labelNames(List<String[]> rows) {
    Set<String> taken = new HashSet<>(List.of("", "Curve", "File", title(0)));
    List<String> names = new ArrayList<>();
    for (String[] row : rows) {
      String corner = row[0].replaceFirst(" ?:$", "");
      // Above pairs of columns, the first cell is the first pair's label.
      boolean ownLabel = values.length > 0 && row[values[0]].equals(row[0]);
      boolean usable = !ownLabel && !corner.startsWith(LABEL) && taken.add(corner);
      names.add(usable ? corner : LABEL + (names.size() + 1));
    }
    return names;
  }

  private boolean isUnits(String[] row) {
    List<String> cells =
        Arrays.stream(values).mapToObj(i -> row[i]).filter(cell -> !cell.isEmpty()).toList();
    boolean cornerIsUnit = NameKinds.isUnit(row[0]);
    boolean mostly =
        2 * cells.stream().filter(cell -> NameKinds.isUnit(cell) || NO_UNIT.contains(cell)).count()
            > cells.size();
    return cornerIsUnit
        ? mostly || distinct(row) <= 1
        : mostly && (row[0].isEmpty() || row[0].matches("(?i)units?:?|-|einheit|hh?:mm.*"));
  }

  /** A label above several columns stands only in the first of them. */
  private void fillMergedCells(String[] row) {
    long filled = Arrays.stream(values).filter(i -> !row[i].isEmpty()).count();
    if (2 * filled <= values.length + 1) {
      for (int column : values) {
        boolean corner = column == 1 && NameKinds.isArgument(row[0]);
        row[column] =
            row[column].isEmpty() && !corner && column > 0 ? row[column - 1] : row[column];
      }
    }
  }

  private int distinct(String[] row) {
    Set<String> cells = Arrays.stream(values).mapToObj(i -> row[i]).collect(Collectors.toSet());
    return cells.size() - (cells.contains("") ? 1 : 0);
  }

  private String[] padded(String[] cells) {
    return IntStream.range(0, width)
        .mapToObj(i -> i < cells.length ? cells[i] : "")
        .toArray(String[]::new);
  }

  private static List<String> cells(List<String[]> rows, int column) {
    return rows.stream().map(row -> row[column]).filter(cell -> !cell.isEmpty()).toList();
  }
}
