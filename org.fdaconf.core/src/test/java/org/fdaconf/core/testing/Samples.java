package org.fdaconf.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.core.internal.table.Column;
import org.fdaconf.core.internal.table.ComputedTable;
import org.fdaconf.core.internal.table.Table;

/** Seeded curves, and small tables. */
public final class Samples {
  private Samples() {}

  /** Random walks with standard normal steps. */
  public static double[][] walks(long seed, int curves, int points) {
    Random random = new Random(seed);
    double[][] walks = new double[curves][points];
    for (double[] walk : walks) {
      double value = 0;
      for (int i = 0; i < points; i++) {
        value += random.nextGaussian();
        walk[i] = value;
      }
    }
    return walks;
  }

  /** 1, 2, …, points. */
  public static double[] evenPositions(int points) {
    double[] positions = new double[points];
    Arrays.setAll(positions, i -> i + 1);
    return positions;
  }

  public static double[] unevenPositions(int points) {
    return map(evenPositions(points), t -> Math.pow(t, 1.5));
  }

  public static double[] map(double[] curve, DoubleUnaryOperator change) {
    return Arrays.stream(curve).map(change).toArray();
  }

  public static double[][] map(double[][] curves, DoubleUnaryOperator change) {
    return Arrays.stream(curves).map(curve -> map(curve, change)).toArray(double[][]::new);
  }

  /** A table from lines of comma-separated cells, the first the header; "?" is missing. */
  public static Table table(String... lines) {
    return separatedBy(",", lines);
  }

  /** Types its columns as KNIME's readers do: one cell that is no number makes a column text. */
  public static Table separatedBy(String separator, String... lines) {
    String[] names = lines[0].split(separator, -1);
    List<String[]> cells =
        Arrays.stream(lines).skip(1).map(line -> line.split(separator, -1)).toList();
    List<Column> columns = new ArrayList<>();
    List<Object[]> rows = cells.stream().map(row -> new Object[names.length]).toList();
    for (int c = 0; c < names.length; c++) {
      int column = c;
      boolean numeric =
          cells.stream()
              .allMatch(row -> row[column].matches("\\?|-?(\\d+\\.?\\d*(E-?\\d+)?|Infinity)"));
      columns.add(numeric ? Column.number(names[c]) : Column.text(names[c]));
      for (int r = 0; r < rows.size(); r++) {
        String cell = cells.get(r)[c];
        if (!cell.equals("?")) {
          rows.get(r)[c] = numeric ? Double.valueOf(cell) : cell;
        }
      }
    }
    return ComputedTable.of(columns, rows);
  }

  /** Each row's cells by column name. */
  public static List<Map<String, Object>> rows(Table table) {
    List<Map<String, Object>> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          Map<String, Object> cells = new HashMap<>();
          for (int c = 0; c < table.columns().size(); c++) {
            cells.put(table.columns().get(c).name(), row.value(c));
          }
          rows.add(cells);
        });
    return rows;
  }

  public static double[] numbers(Table table, String column) {
    return rows(table).stream().mapToDouble(r -> ((Number) r.get(column)).doubleValue()).toArray();
  }
}
