package org.fdaconf.files.eyelink;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.files.format.FileFaults;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;
import org.jspecify.annotations.Nullable;

/** The text export of an EyeLink eye tracker: samples between lines of events and messages. */
public final class EyeLink implements Format {
  private static final List<Column> COLUMNS =
      List.of(
          Column.integer("Block"),
          Column.text("Trial"),
          Column.text("Eye"),
          Column.number("Time (ms)"),
          Column.number("Gaze x"),
          Column.number("Gaze y"),
          Column.number("Pupil"));
  private static final Pattern GAP = Pattern.compile("\\s++");
  private static final NoteKind READ =
      NoteKind.information(
              "eyelink",
              "Each recording block of each eye is a curve of pupil sizes, timed from the block's start. A pupil size of 0 counts as missing.")
          .remedy("For the gaze, choose it as the value of one value a row (--long).")
          .method();

  @Override
  public boolean recognises(Opening file) {
    return new String(file.start(), StandardCharsets.ISO_8859_1).startsWith("** CONVERTED FROM ");
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    long[] rows = {0};
    long most = file.preview() ? 1_000 : Long.MAX_VALUE;
    read(file.path(), most, row -> rows[0]++);
    if (rows[0] == 0) {
      throw new NoTable(
          "It is an EyeLink export without samples. Convert the recording again, with its samples.");
    }
    Source layout = Source.longForm(List.of("Block", "Eye"), "Time (ms)", "Pupil");
    return List.of(
        new Section.Stated(
            "",
            "an EyeLink export",
            new Samples(file.path(), rows[0]),
            layout,
            List.of(READ.with())));
  }

  private static void read(Path path, long most, Consumer<Row> action) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
      long number = 0;
      long rows = 0;
      long block = 0;
      double start = 0;
      String trial = null;
      List<String> eyes = List.of();
      for (String line = lines.readLine(); line != null && rows < most; line = lines.readLine()) {
        number++;
        List<String> cells = List.of(GAP.split(line.strip(), -1));
        int id = cells.indexOf("TRIALID");
        if (cells.get(0).equals("MSG") && id > 0) {
          trial = String.join(" ", cells.subList(id + 1, cells.size()));
        } else if (cells.get(0).equals("START")) {
          block++;
          start = value(cells, 1, number);
          eyes = Stream.of("LEFT", "RIGHT").filter(cells::contains).toList();
        } else if (cells.get(0).equals("END")) {
          eyes = List.of();
        } else if (!line.isEmpty() && Character.isDigit(line.charAt(0))) {
          for (int eye = 0; eye < eyes.size(); eye++, rows++) {
            double pupil = value(cells, 3 * eye + 3, number);
            action.accept(
                new Sample(
                    number,
                    ComputedTable.row(
                        block,
                        trial,
                        eyes.get(eye).toLowerCase(Locale.ROOT),
                        value(cells, 0, number) - start,
                        value(cells, 3 * eye + 1, number),
                        value(cells, 3 * eye + 2, number),
                        pupil == 0 ? Double.NaN : pupil)));
          }
        }
      }
    }
  }

  /** A lone point stands for a lost signal. */
  private static double value(List<String> cells, int index, long line) {
    String cell = index < cells.size() ? cells.get(index).replace(',', '.') : "";
    if (!Cells.isNumber(cell) && !cell.equals(".")) {
      throw new InvalidInputException(
          "It is an EyeLink export, but line %s lacks a number. Convert the recording again."
              .formatted(line));
    }
    return cell.equals(".") ? Double.NaN : Double.parseDouble(cell);
  }

  private record Samples(Path path, long rowCount) implements Table {
    @Override
    public List<Column> columns() {
      return COLUMNS;
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      try {
        read(path, rowCount, action);
      } catch (IOException e) {
        throw FileFaults.reading(path, e);
      }
    }
  }

  private record Sample(long line, @Nullable Object[] cells) implements Row {
    @Override
    public String key() {
      return "line " + line;
    }

    @Override
    public @Nullable Object value(int column) {
      return cells[column] instanceof Double number && number.isNaN() ? null : cells[column];
    }
  }
}
