package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.BandPlot.NullCurve;
import org.fdaconf.report.plot.BandPlot.Settings;
import org.jspecify.annotations.Nullable;

/** Reads a band table that may have been concatenated, sorted, filtered or read from a file. */
final class BandRows {
  static final int MAX_BANDS = 35;

  /** What one row takes while it is sorted, in doubles. */
  private static final int ROW_SIZE = 26;

  /** The rows of one band share this. */
  record Identity(String comparison, String symbol, double level, String axis, String secondAxis) {}

  /**
   * One row.
   *
   * @param y the position on the second axis; NaN on a curve
   * @param lower NaN where the cell is missing, as are {@code upper} and the margins
   * @param key how a message points to the row
   * @param tags the cells of the columns that the user has added, as "name value"
   */
  record Point(
      double x,
      double y,
      @Nullable String label,
      double estimate,
      double lower,
      double upper,
      double nullValue,
      double lowerMargin,
      double upperMargin,
      String pValue,
      String key,
      List<String> tags) {}

  private final List<Column> columns;
  private final Settings settings;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final int[] tagColumns;
  private final Map<Identity, List<Point>> points = new LinkedHashMap<>();
  private List<String> lastTags = List.of();
  private String lastPValue = "";
  private long rowsRead;

  private BandRows(List<Column> columns, Settings settings) {
    this.columns = columns;
    this.settings = settings;
    IntStream.range(0, columns.size()).forEach(i -> indices.put(columns.get(i).name(), i));
    List<String> own = BandTable.TESTED_COLUMNS.stream().map(Column::name).toList();
    tagColumns =
        IntStream.range(0, columns.size())
            .filter(i -> !own.contains(columns.get(i).name()))
            .filter(
                i -> List.of(Column.Type.TEXT, Column.Type.INTEGER).contains(columns.get(i).type()))
            .toArray();
  }

  static void check(List<Column> columns, Settings settings) {
    List<String> numeric =
        List.of(
            BandTable.LEVEL,
            BandTable.POSITION,
            BandTable.ESTIMATE,
            BandTable.LOWER,
            BandTable.UPPER);
    List<String> needed = new ArrayList<>(List.of(BandTable.BAND));
    needed.addAll(numeric);
    needed.removeIf(name -> Table.find(columns, name) >= 0);
    if (!needed.isEmpty()) {
      throw new InvalidInputException(
          "The table is no band table, as it lacks %s. Connect the band table of Build Region."
              .formatted(Text.names(needed)));
    }
    numeric.forEach(name -> requireNumbers(columns.get(Table.find(columns, name))));
    if (settings.nullCurve() == NullCurve.COLUMN) {
      requireNumbers(
          columns.get(Table.require(columns, settings.nullColumn(), "null curve's column")));
    }
  }

  static List<PlottedBand> read(Table table, Settings settings, Notes notes, Progress progress) {
    Limits.requireMemory(table.rowCount() * ROW_SIZE);
    BandRows rows = new BandRows(table.columns(), settings);
    table.forEachRow(
        row -> {
          rows.add(row);
          progress.report(++rows.rowsRead / (double) table.rowCount());
        });
    if (rows.points.isEmpty()) {
      throw new InvalidInputException(
          "The band table has no rows. Choose a band in Build Region, and see that no filter removes its rows.");
    }
    List<PlottedBand> bands = new ArrayList<>();
    rows.points.forEach((key, points) -> bands.addAll(BandAssembly.of(key, points, notes)));
    requireFew(bands.size());
    return bands;
  }

  /** Finite, and so far from overflow that the span of an axis is finite too. */
  static boolean isDrawable(double value) {
    return Math.abs(value) <= 1e300;
  }

  private void add(Row row) {
    Identity key =
        new Identity(
            text(row, BandTable.COMPARISON, "Estimate"),
            text(row, BandTable.BAND, "unnamed"),
            number(row, BandTable.LEVEL),
            text(row, BandTable.AXIS, BandTable.POSITION),
            text(row, BandTable.AXIS_2, BandTable.POSITION_2));
    boolean surface = cell(row, BandTable.POSITION_2) != null;
    boolean untested =
        Stream.of(BandTable.ESTIMATE, BandTable.LOWER, BandTable.UPPER)
            .allMatch(column -> Double.isNaN(numberIfAny(row, column)));
    Point point =
        new Point(
            number(row, BandTable.POSITION),
            surface ? number(row, BandTable.POSITION_2) : Double.NaN,
            cell(row, BandTable.LABEL),
            untested ? Double.NaN : number(row, BandTable.ESTIMATE),
            numberIfAny(row, BandTable.LOWER),
            numberIfAny(row, BandTable.UPPER),
            switch (settings.nullCurve()) {
              case CONSTANT -> settings.nullValue();
              case COLUMN -> number(row, settings.nullColumn());
              case NONE -> Double.NaN;
            },
            numberIfAny(row, BandTable.LOWER_MARGIN),
            numberIfAny(row, BandTable.UPPER_MARGIN),
            pValue(row),
            row.key(),
            tags(row));
    if (point.lower() > point.upper()) {
      throw new InvalidInputException(
          "In %s of the band table, \"Lower\" is above \"Upper\". If the band's sign was changed, swap the two columns too."
              .formatted(row.key()));
    }
    points.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
    requireFew(points.size());
  }

  private String pValue(Row row) {
    Integer index = indices.get(BandTable.P);
    double p = index == null ? Double.NaN : row.number(index);
    if (!(p >= 0 && p <= 1)) {
      return "";
    }
    String test = cell(row, BandTable.TEST);
    String text =
        (p == 0 ? "p < 1e-300" : "p = " + Text.number(p, 3))
            + (test == null ? "" : " (" + test + ")");
    // The rows of a band then share one string.
    lastPValue = text.equals(lastPValue) ? lastPValue : text;
    return lastPValue;
  }

  private List<String> tags(Row row) {
    List<String> tags = new ArrayList<>(tagColumns.length);
    for (int column : tagColumns) {
      String value = row.text(column);
      if (value != null) {
        tags.add(
            columns.get(column).isNumeric() ? columns.get(column).name() + " " + value : value);
      }
    }
    lastTags = tags.equals(lastTags) ? lastTags : tags;
    return lastTags;
  }

  private double number(Row row, String column) {
    // Adding zero makes −0 and 0 one position.
    double value = row.number(Objects.requireNonNull(indices.get(column))) + 0.0;
    if (!isDrawable(value)) {
      throw noNumber(row.key(), column);
    }
    return value;
  }

  private double numberIfAny(Row row, String column) {
    Integer index = indices.get(column);
    return index == null || row.value(index) == null ? Double.NaN : number(row, column);
  }

  static InvalidInputException noNumber(String row, String column) {
    return new InvalidInputException(
        "In %s of the band table, the column %s holds no ordinary number. Fill that cell, or filter the row out."
            .formatted(row, Text.quote(column)));
  }

  private String text(Row row, String column, String otherwise) {
    return Objects.requireNonNullElse(cell(row, column), otherwise);
  }

  private @Nullable String cell(Row row, String column) {
    Integer index = indices.get(column);
    String text = index == null ? null : row.text(index);
    return text == null || text.isEmpty() ? null : text;
  }

  private static void requireNumbers(Column column) {
    if (!column.isNumeric()) {
      throw new InvalidInputException(
          "The band table's column %s holds no numbers. Convert it to numbers."
              .formatted(Text.quote(column.name())));
    }
  }

  private static void requireFew(int bands) {
    if (bands > MAX_BANDS) {
      throw new InvalidInputException(
          "The band table holds more than "
              + MAX_BANDS
              + " bands, which one picture cannot keep apart. Filter its rows, or draw the bands one by one in a loop.");
    }
  }
}
