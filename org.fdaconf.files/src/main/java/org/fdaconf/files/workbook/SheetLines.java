package org.fdaconf.files.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;

/** The rows of one sheet of a workbook, as a stream. */
record SheetLines(Path path, String sheet, int skipped) implements Lines {

  @Override
  public void read(Predicate<Line> action) throws IOException {
    Workbooks.with(path, workbook -> read(workbook, action));
  }

  @Override
  public String describe() {
    return "the sheet " + Text.quote(sheet) + " of a workbook";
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
}
