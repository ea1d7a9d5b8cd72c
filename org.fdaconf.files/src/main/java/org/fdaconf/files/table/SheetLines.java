package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;

/** The rows of one sheet of a workbook, as a stream. */
record SheetLines(Path path, String sheet, int skipped) implements Lines {
  /** The chosen sheet, or else the first visible one that holds a table. */
  static SheetLines open(Path path, FileSettings options, List<String> warnings)
      throws IOException {
    Workbooks.requireWithinLimits(path);
    List<Sheet> sheets = Workbooks.with(path, workbook -> workbook.getSheets().toList());
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (!options.sheet().isEmpty()) {
      return new SheetLines(path, chosen(options.sheet(), names), options.skipped());
    }
    List<String> visible =
        sheets.stream()
            .filter(s -> s.getVisibility() == SheetVisibility.VISIBLE)
            .map(Sheet::getName)
            .toList();
    SheetLines best = null;
    for (String name : visible) {
      SheetLines lines = new SheetLines(path, name, options.skipped());
      List<Line> sample = lines.sample(500);
      Body body = Body.of(sample);
      boolean table =
          sample.stream().filter(line -> body.isValues(line) && body.isPlain(line)).count() >= 3;
      best = table || (best == null && body.hasValues()) ? lines : best;
      if (table) {
        break;
      }
    }
    if (best == null) {
      throw new NoTable(
          "No visible sheet holds a table of numbers. Its sheets (--sheet) are "
              + Text.names(names)
              + ".");
    } else if (names.size() > 1) {
      warnings.add(
          "The sheet %s is read. The workbook's sheets (--sheet) are %s."
              .formatted(Text.quote(best.sheet), Text.names(names)));
    }
    return best;
  }

  @Override
  public void read(Predicate<Line> action) throws IOException {
    Workbooks.with(path, workbook -> read(workbook, action));
  }

  @Override
  public char delimiter() {
    return ',';
  }

  @Override
  public String describe() {
    return "the sheet " + Text.quote(sheet) + " of a workbook";
  }

  @Override
  public long roughCount() {
    return 0;
  }

  private boolean read(ReadableWorkbook workbook, Predicate<Line> action) throws IOException {
    SheetCells texts = new SheetCells(workbook.isDate1904());
    try (Stream<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream()) {
      long number = 0;
      int widest = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        number = Math.max(number + 1, row.getRowNum());
        Line line = Line.of(number, row.stream().map(texts::of).toArray(String[]::new));
        // A sheet leaves out the empty cells at a row's end, which is no fault.
        widest = Math.max(widest, line.width());
        String[] cells = Arrays.copyOf(line.cells(), line.width() == 1 ? 1 : widest);
        Arrays.fill(cells, line.width(), cells.length, "");
        if (number > skipped
            && line.width() > 0
            && !test(action, new Line(number, cells, line.width()))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean test(Predicate<Line> action, Line line) {
    try {
      return action.test(line);
    } catch (RuntimeException e) {
      throw new Workbooks.CallerFault(e);
    }
  }

  private static String chosen(String choice, List<String> names) {
    return Stream.concat(
            names.stream().filter(choice::equals), names.stream().filter(choice::equalsIgnoreCase))
        .findFirst()
        .or(
            () ->
                names.stream()
                    .filter(name -> choice.equals(String.valueOf(names.indexOf(name) + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "It has no sheet %s. Choose one of %s (--sheet)."
                        .formatted(Text.quote(choice), Text.names(names))));
  }
}
