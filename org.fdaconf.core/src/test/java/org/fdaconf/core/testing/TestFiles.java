package org.fdaconf.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.internal.table.Column;
import org.fdaconf.core.internal.table.ComputedTable;
import org.fdaconf.core.internal.table.Table;

/** The reference values in this repository, and the public data sets outside it. */
public final class TestFiles {
  private TestFiles() {}

  public static Path root() {
    return Path.of(System.getProperty("fdaconf.root", "."));
  }

  public static Path reference(String name) {
    return root().resolve("org.fdaconf.core/src/test/resources/reference").resolve(name);
  }

  /** A data set that may not be redistributed. Skips the calling test where it is absent. */
  public static Path data(String name) {
    Path file = Path.of(System.getProperty("fdaconf.shared", "../shared"), "data", name);
    boolean present = Files.exists(file);
    if (!present) {
      System.out.println("SKIPPED: a test needs the data set " + name + ", which is not here.");
    }
    assumeTrue(present, "needs the data set " + name);
    return file;
  }

  public static List<CSVRecord> records(Path file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A plain CSV file as a table; a column is numeric if every cell is a number or missing. */
  public static Table table(Path file) {
    List<CSVRecord> records = records(file);
    List<Column> columns = new ArrayList<>();
    for (String name : records.get(0).getParser().getHeaderNames()) {
      boolean numeric =
          records.stream().allMatch(r -> r.get(name).matches("|NA|-?[0-9.]+([eE][-+]?\\d+)?"));
      columns.add(numeric ? Column.number(name) : Column.text(name));
    }
    List<Object[]> rows = new ArrayList<>();
    for (CSVRecord record : records) {
      Object[] cells = new Object[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        String cell = record.get(i);
        if (!cell.isEmpty() && !cell.equals("NA")) {
          cells[i] = columns.get(i).isNumeric() ? Double.valueOf(cell) : cell;
        }
      }
      rows.add(cells);
    }
    return ComputedTable.of(columns, rows);
  }
}
